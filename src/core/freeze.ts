import { at } from '../util/lists.ts';
import type { Body, Fighter, Match } from './match.ts';
import { hasEntities, teamOf } from './match.ts';
import { PERMILLE } from './units.ts';

function advanceHitstop(body: Body, worldIsFrozen: boolean, skipsTick: boolean): void {
  body.previousX = body.x;
  body.previousY = body.y;
  body.frozen = worldIsFrozen || skipsTick || body.hitstop > 0 ? 1 : 0;
  if (!worldIsFrozen && body.hitstop > 0) body.hitstop--;
}

/** A slowed side lives only some ticks, and is frozen for the rest. Returns whether this is one of the rest. */
function advanceSlowTime(fighter: Fighter): boolean {
  if (fighter.slowTicks === 0) return false;
  fighter.slowTicks--;
  fighter.slowProgress += fighter.slowSpeed;
  if (fighter.slowProgress < PERMILLE) return true;
  fighter.slowProgress -= PERMILLE;
  return false;
}

/** Counts down hitstop, slowed time and the super freeze, and sets `frozen`. Returns whether a super freeze is on. */
export function advanceFreezes(match: Match): boolean {
  const worldIsFrozen = match.freeze > 0;
  if (worldIsFrozen) match.freeze--;
  const oneSkips = !worldIsFrozen && advanceSlowTime(match.fighters[0]);
  const twoSkips = !worldIsFrozen && advanceSlowTime(match.fighters[1]);
  advanceHitstop(match.fighters[0], worldIsFrozen, oneSkips);
  advanceHitstop(match.fighters[1], worldIsFrozen, twoSkips);
  if (!hasEntities(match)) return worldIsFrozen;
  for (const side of match.sides) {
    for (let slot = 0; slot < side.entityCount; slot++) {
      const entity = at(side.entities, slot);
      if (entity.alive) advanceHitstop(entity, worldIsFrozen, teamOf(entity).player === 1 ? oneSkips : twoSkips);
    }
  }
  return worldIsFrozen;
}

/** The longer hitstop wins, so the order of a tick's contacts does not matter. */
export function addHitstop(body: Body, ticks: number): void {
  body.hitstop = Math.max(body.hitstop, ticks);
}
