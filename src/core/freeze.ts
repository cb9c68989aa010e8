import { at } from '../util/lists.ts';
import type { Body, Match } from './match.ts';

function advanceHitstop(body: Body, worldIsFrozen: boolean): void {
  body.previousX = body.x;
  body.previousY = body.y;
  body.frozen = worldIsFrozen || body.hitstop > 0 ? 1 : 0;
  if (!worldIsFrozen && body.hitstop > 0) body.hitstop--;
}

/** Counts down hitstop and the super freeze, and sets `frozen`. Returns whether a super freeze is on. */
export function advanceFreezes(match: Match): boolean {
  const worldIsFrozen = match.freeze > 0;
  if (worldIsFrozen) match.freeze--;
  for (const side of match.sides) {
    advanceHitstop(side.fighter, worldIsFrozen);
    for (let slot = 0; slot < side.entityCount; slot++) {
      const entity = at(side.entities, slot);
      if (entity.alive) advanceHitstop(entity, worldIsFrozen);
    }
  }
  return worldIsFrozen;
}

/** The longer hitstop wins, so the order of a tick's contacts does not matter. */
export function addHitstop(body: Body, ticks: number): void {
  body.hitstop = Math.max(body.hitstop, ticks);
}
