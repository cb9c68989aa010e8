import { at } from '../../util/lists.ts';
import { magnitude, rotatedX, rotatedY } from '../body/angles.ts';
import { collectHurtboxes } from '../body/boxes.ts';
import type { Box } from '../definitions/attack.ts';
import { type Body, type Entity, kindOf, teamOf } from '../match.ts';
import { divide } from '../units.ts';

const boxes: Box[] = [];

/** The opponent, or one of its summons if that is nearer. */
export function closestEnemy(entity: Entity): Body {
  const { other } = teamOf(entity);
  let closest: Body = other.fighter;
  for (let slot = 0; slot < other.entityCount; slot++) {
    const summon = at(other.entities, slot);
    if (summon.health > 0 && Math.abs(summon.x - entity.x) < Math.abs(closest.x - entity.x)) closest = summon;
  }
  return closest;
}

function aimAt(entity: Entity, enemy: Body): void {
  const box = collectHurtboxes(enemy, boxes) > 0 ? at(boxes, 0) : undefined;
  const dx = enemy.x - entity.x;
  const dy = enemy.y + (box ? divide(box.bottom + box.top, 2) : 0) - entity.y;
  const speed = magnitude(entity.vx, entity.vy);
  const distance = magnitude(dx, dy);
  if (distance === 0) return;
  entity.vx = divide(dx * speed, distance);
  entity.vy = divide(dy * speed, distance);
  entity.facing = Math.sign(dx) || entity.facing;
}

/** Points a new entity at the closest enemy if its kind aims, then rotates it by its spread angle. */
export function takeAim(entity: Entity): void {
  entity.aimDue = 0;
  if (kindOf(entity).aims) aimAt(entity, closestEnemy(entity));
  if (entity.angle === 0) return;
  const forwards = entity.vx * entity.facing;
  entity.vx = entity.facing * rotatedX(forwards, entity.vy, entity.angle);
  entity.vy = rotatedY(forwards, entity.vy, entity.angle);
}
