import { at } from '../util/lists.ts';
import type { Body, Match } from './match.ts';

function ageHitstop(body: Body, worldIsFrozen: boolean): void {
  body.previousX = body.x;
  body.previousY = body.y;
  body.frozen = worldIsFrozen || body.hitstop > 0 ? 1 : 0;
  if (!worldIsFrozen && body.hitstop > 0) body.hitstop--;
}

/** Marks who stands still on this tick. Returns whether a super has stopped the whole world. */
export function ageFreezes(match: Match): boolean {
  const worldIsFrozen = match.freeze > 0;
  if (worldIsFrozen) match.freeze--;
  for (const side of match.sides) {
    ageHitstop(side.fighter, worldIsFrozen);
    for (let slot = 0; slot < side.entityCount; slot++) {
      const entity = at(side.entities, slot);
      if (entity.alive) ageHitstop(entity, worldIsFrozen);
    }
  }
  return worldIsFrozen;
}

/** The longer stop wins, so the order of a tick's contacts does not matter. */
export function addHitstop(body: Body, ticks: number): void {
  body.hitstop = Math.max(body.hitstop, ticks);
}
