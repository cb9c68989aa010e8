import type { Box } from '../definitions/attack.ts';
import { hitboxesAt } from '../definitions/attack.ts';
import { type Pushbox, type Span, type Stance, within } from '../definitions/move.ts';
import {
  type Body,
  type Fighter,
  isAirborne,
  kindOf,
  moveFrameOf,
  moveOf,
  performedMoveOf,
  physiqueOf,
} from '../match.ts';
import { State } from '../state/fighter.ts';

const NO_BOXES: readonly Box[] = [];

export function anyWithin(spans: readonly Span[], frame: number): boolean {
  for (const span of spans) if (within(span, frame)) return true;
  return false;
}

function postureOf(fighter: Fighter): Stance | 'down' {
  if (isAirborne(fighter)) return 'air';
  if (fighter.state === State.Down) return 'down';
  return fighter.crouching ? 'crouch' : 'stand';
}

/** Fills `boxes` with a body's hurtboxes on this tick and returns how many there are. */
export function collectHurtboxes(body: Body, boxes: Box[]): number {
  let count = 0;
  const move = performedMoveOf(body);
  const frame = moveFrameOf(body);
  if (move) for (const part of move.body) if (within(part, frame)) boxes[count++] = part.box;
  if (count === 0) {
    for (const box of body.isFighter ? physiqueOf(body).hurtboxes[postureOf(body)] : kindOf(body).hurtboxes)
      boxes[count++] = box;
  }
  if (move) for (const limb of move.hurtboxes) if (within(limb, frame)) boxes[count++] = limb.box;
  return count;
}

/** The hitboxes that are out on this tick, used up or not. For drawing and measuring. */
export function hitboxesOf(body: Body): readonly Box[] {
  const own = body.isFighter || body.stuck ? NO_BOXES : kindOf(body).boxes;
  const frame = moveFrameOf(body);
  const hits = performedMoveOf(body)?.hits.filter((hit) => within(hit, frame));
  return hits ? [...own, ...hits.flatMap((hit) => hitboxesAt(hit, frame))] : own;
}

export function hurtboxesOf(body: Body): readonly Box[] {
  const boxes: Box[] = [];
  collectHurtboxes(body, boxes);
  return boxes;
}

export function pushboxOf(fighter: Fighter): Pushbox {
  const move = fighter.state === State.Move ? moveOf(fighter) : undefined;
  if (move)
    for (const custom of move.pushbox) if (within(custom, fighter.frame)) return custom.boxes[postureOf(fighter)];
  return physiqueOf(fighter).pushboxes[postureOf(fighter)];
}

export function leftOf(body: Body, box: Box): number {
  return body.facing > 0 ? body.x + box.back : body.x - box.front;
}

export function rightOf(body: Body, box: Box): number {
  return body.facing > 0 ? body.x + box.front : body.x - box.back;
}

/** Boxes that only touch along an edge do not overlap. */
export function overlaps(one: Body, a: Box, two: Body, b: Box): boolean {
  return (
    leftOf(one, a) < rightOf(two, b) &&
    leftOf(two, b) < rightOf(one, a) &&
    one.y + a.bottom < two.y + b.top &&
    two.y + b.bottom < one.y + a.top
  );
}

/** Swept test: whether the boxes were apart as the tick began and met on the way to where they are now. */
export function crossed(one: Body, a: Box, two: Body, b: Box): boolean {
  // Relative to `two`, the path (dx, dy) back to a's last position must enter the offsets at which they overlap.
  const dx = one.previousX - one.x - (two.previousX - two.x);
  const dy = one.previousY - one.y - (two.previousY - two.y);
  const left = leftOf(two, b) - rightOf(one, a);
  const right = rightOf(two, b) - leftOf(one, a);
  const bottom = two.y + b.bottom - (one.y + a.top);
  const top = two.y + b.top - (one.y + a.bottom);
  if (Math.max(0, dx) <= left || Math.min(0, dx) >= right) return false;
  if (Math.max(0, dy) <= bottom || Math.min(0, dy) >= top) return false;
  if (left < dx && dx < right && bottom < dy && dy < top) return false;
  // The path's line passes between the corners when they lie on both sides of it.
  const lowest = Math.min(dx * bottom, dx * top) - Math.max(dy * left, dy * right);
  const highest = Math.max(dx * bottom, dx * top) - Math.min(dy * left, dy * right);
  return lowest < 0 && highest > 0;
}
