import { at } from '../../util/lists.ts';
import { gainMeter } from '../combat/gauges.ts';
import type { Move } from '../definitions/move.ts';
import { canSpend, spend } from '../effect/allowances.ts';
import { hasRoomFor } from '../entity/life.ts';
import type { Fighter } from '../match.ts';
import { State } from '../state/fighter.ts';

/** `times` of -1 gives it all back. */
export function pay(fighter: Fighter, move: Move, times: number): void {
  gainMeter(fighter, Math.imul(-times, move.cost), false);
  fighter.repairs = Math.max(0, Math.min(fighter.character.repairs, fighter.repairs - times * move.repairCost));
  spend(fighter.owner, move.frequency, times);
  spend(fighter.owner, move.uses, times * move.useCost);
}

/** Drops the change of state that a script asked for. A free move that bought it is paid back. */
export function dropTransition(fighter: Fighter): void {
  if (fighter.nextMove !== 0 && fighter.nextBoughtBy !== 0)
    pay(fighter, at(fighter.character.moves, fighter.nextBoughtBy - 1), -1);
  fighter.nextMove = fighter.nextBoughtBy = 0;
}

/** A move that fails here gives way to the next match for the input. What `replacing` cost is about to come back. */
export function canStart(fighter: Fighter, move: Move, replacing?: Move): boolean {
  const side = fighter.owner;
  if (move.cost > fighter.meter + (replacing?.cost ?? 0)) return false;
  if (move.repairCost > fighter.repairs + (replacing?.repairCost ?? 0)) return false;
  if (move.buysTransition && fighter.state === State.Thrown) return false;
  if (fighter.locks & move.lock || (move.forms & (1 << fighter.form)) === 0) return false;
  if (!canSpend(side, move.frequency, replacing?.frequency === move.frequency ? 0 : 1)) return false;
  if (!canSpend(side, move.uses, move.useCost - (replacing?.uses === move.uses ? replacing.useCost : 0))) return false;
  for (const shot of move.shots) if (!hasRoomFor(side, at(fighter.character.entities, shot.entity))) return false;
  return side.run.holds(move.condition);
}
