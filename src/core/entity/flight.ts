import type { Entity, Match } from '../match.ts';
import { kindOf } from '../match.ts';
import { at } from '../state/record.ts';
import { CM } from '../units.ts';

/** How far past a wall, or past both fighters' view, an entity flies before it is gone. */
const MARGIN = 120 * CM;

function isOutOfPlay(entity: Entity): boolean {
  const { fighter, match } = entity.owner;
  const { wall, maxDistance } = match.rules.arena;
  const nearest = Math.min(Math.abs(entity.x - fighter.x), Math.abs(entity.x - fighter.opponent.x));
  const isBetween = (entity.x - fighter.x) * (entity.x - fighter.opponent.x) <= 0;
  return entity.y < 0 || Math.abs(entity.x) > wall + MARGIN || (!isBetween && nearest > maxDistance + MARGIN);
}

function fly(entity: Entity): void {
  entity.x += entity.stepX;
  entity.y += entity.stepY;
  entity.stepX = entity.stepY = 0;
  if (entity.frame === 1) return;
  entity.x += entity.vx;
  entity.y += entity.vy;
  entity.vy -= kindOf(entity).gravity;
  if (isOutOfPlay(entity)) entity.spent = 1;
}

export function moveEntities(match: Match): void {
  for (const side of match.sides) {
    for (let slot = 0; slot < side.entityCount; slot++) {
      const entity = at(side.entities, slot);
      if (entity.alive && !entity.frozen) fly(entity);
    }
  }
}
