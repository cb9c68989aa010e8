import { gainMeter } from '../combat/gauges.ts';
import type { Move } from '../definitions/move.ts';
import { canSpend, spend } from '../effect/allowances.ts';
import { hasRoomFor } from '../entity/life.ts';
import type { Fighter } from '../match.ts';
import { at } from '../state/record.ts';

/** `times` of -1 gives it all back. */
export function pay(fighter: Fighter, move: Move, times: number): void {
  gainMeter(fighter, -times * move.cost, false);
  fighter.repairs = Math.max(0, Math.min(fighter.character.repairs, fighter.repairs - times * move.repairCost));
  spend(fighter.owner, move.frequency, times);
  spend(fighter.owner, move.uses, times * move.useCost);
}

/** A move that fails here gives way to the next match for the input. `refund` is meter about to come back. */
export function canStart(fighter: Fighter, move: Move, refund: number): boolean {
  const side = fighter.owner;
  if (move.cost > fighter.meter + refund || move.repairCost > fighter.repairs) return false;
  if (fighter.locks & move.lock || (move.forms & (1 << fighter.form)) === 0) return false;
  if (!canSpend(side, move.frequency, 1) || !canSpend(side, move.uses, move.useCost)) return false;
  for (const shot of move.shots) if (!hasRoomFor(side, at(fighter.character.entities, shot.entity))) return false;
  return side.run.holds(move.condition);
}
