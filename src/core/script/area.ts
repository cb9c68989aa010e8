import { at } from '../../util/lists.ts';
import { magnitude, rotatedX, rotatedY } from '../body/angles.ts';
import { collectHurtboxes, leftOf, rightOf } from '../body/boxes.ts';
import type { Box } from '../definitions/attack.ts';
import { type Body, kindOf } from '../match.ts';
import { clamp, divide } from '../units.ts';

export type Shape = 'none' | 'line' | 'circle' | 'cone' | 'cleave';

/**
 * A selector's area on one tick. `x` and `y` are its origin in the world; the other fields are relative to `facing`.
 */
export class Area {
  shape: Shape = 'none';
  x = 0;
  y = 0;
  facing = 1;
  towardX = 1;
  towardY = 0;
  range = 0;
  /** A length for a line, degrees for a sector. */
  width = 0;
}

const boxes: Box[] = [];
/** The box being tested, from the area's origin. */
const box = { back: 0, front: 0, bottom: 0, top: 0 };

/** Whether the ray from the origin along (x, y) meets the box, grown by `margin`, within `range`. */
function rayMeets(x: number, y: number, range: number, margin: number): boolean {
  const size = magnitude(x, y) || 1;
  const dx = divide(x * range, size);
  const dy = divide(y * range, size);
  const back = box.back - margin;
  const front = box.front + margin;
  const bottom = box.bottom - margin;
  const top = box.top + margin;
  if (Math.max(0, dx) < box.back - (dy === 0 ? 0 : margin) || Math.min(0, dx) > box.front + (dy === 0 ? 0 : margin))
    return false;
  if (Math.max(0, dy) < box.bottom - (dx === 0 ? 0 : margin) || Math.min(0, dy) > box.top + (dx === 0 ? 0 : margin))
    return false;
  const lowest = Math.min(dx * bottom, dx * top) - Math.max(dy * back, dy * front);
  const highest = Math.max(dx * bottom, dx * top) - Math.min(dy * back, dy * front);
  return lowest <= 0 && highest >= 0;
}

/** A box that crosses neither edge of a sector touches it only if its nearest point lies inside. */
function sectorMeets(area: Area, from: number, nearX: number, nearY: number): boolean {
  const { towardX, towardY, range, width } = area;
  if (width >= 360) return true;
  const firstX = rotatedX(towardX, towardY, from);
  const firstY = rotatedY(towardX, towardY, from);
  const lastX = rotatedX(towardX, towardY, from + width);
  const lastY = rotatedY(towardX, towardY, from + width);
  const afterFirst = firstX * nearY - firstY * nearX >= 0;
  const beforeLast = nearX * lastY - nearY * lastX >= 0;
  const isInside = width > 180 ? afterFirst || beforeLast : width > 0 && afterFirst && beforeLast;
  return isInside || rayMeets(firstX, firstY, range, 0) || rayMeets(lastX, lastY, range, 0);
}

function boxMeets(area: Area): boolean {
  if (area.shape === 'line') return rayMeets(area.towardX, area.towardY, area.range, divide(area.width, 2));
  const nearX = clamp(0, box.back, box.front);
  const nearY = clamp(0, box.bottom, box.top);
  if (magnitude(nearX, nearY) > area.range) return false;
  if (area.shape === 'circle') return true;
  // A cleave sweeps upwards, which is clockwise from a vector that points backwards.
  const from = area.shape === 'cone' ? -divide(area.width, 2) : area.towardX < 0 ? -area.width : 0;
  return sectorMeets(area, from, nearX, nearY);
}

/** Whether the area touches a body's hurtboxes, or a projectile's hitboxes. */
export function covers(area: Area, body: Body): boolean {
  let count = collectHurtboxes(body, boxes);
  if (count === 0 && !body.isFighter) for (const hitbox of kindOf(body).boxes) boxes[count++] = hitbox;
  for (let index = 0; index < count; index++) {
    const own = at(boxes, index);
    // A plain product could be -0, and V8 would then store the fields of every box in the game as floats.
    const left = Math.imul(leftOf(body, own) - area.x, area.facing);
    const right = Math.imul(rightOf(body, own) - area.x, area.facing);
    box.back = Math.min(left, right);
    box.front = Math.max(left, right);
    box.bottom = body.y + own.bottom - area.y;
    box.top = body.y + own.top - area.y;
    if (boxMeets(area)) return true;
  }
  return false;
}
