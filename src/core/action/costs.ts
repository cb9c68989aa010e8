import { at } from '../../util/lists.ts';
import { gainMeter } from '../combat/gauges.ts';
import type { Move } from '../definitions/move.ts';
import { canSpend, spend } from '../effect/limited-uses.ts';
import { hasRoomFor } from '../entity/lifecycle.ts';
import type { Fighter } from '../match.ts';
import { State } from '../state/fighter.ts';

/** Pays a move's costs. `times` of -1 refunds them. */
export function pay(fighter: Fighter, move: Move, times: number): void {
  gainMeter(fighter, Math.imul(-times, move.cost), false);
  fighter.repairs = Math.max(0, Math.min(fighter.character.repairs, fighter.repairs - times * move.repairCost));
  spend(fighter.owner, move.frequency, times);
  spend(fighter.owner, move.uses, times * move.useCost);
}

/** Drops the change of state that a script asked for, and refunds the free move that paid for it. */
export function dropTransition(fighter: Fighter): void {
  if (fighter.nextMove !== 0 && fighter.nextPaidBy !== 0)
    pay(fighter, at(fighter.character.moves, fighter.nextPaidBy - 1), -1);
  fighter.nextMove = fighter.nextPaidBy = 0;
}

/** If this fails, the input's next best move is tried. The cost of `replacing` counts as refunded. */
export function canStart(fighter: Fighter, move: Move, replacing?: Move): boolean {
  const side = fighter.owner;
  if (move.cost > fighter.meter + (replacing?.cost ?? 0)) return false;
  if (move.repairCost > fighter.repairs + (replacing?.repairCost ?? 0)) return false;
  if (move.buysTransition && fighter.state === State.Thrown) return false;
  if (fighter.locks & move.lock || (move.forms & (1 << fighter.form)) === 0) return false;
  if (!canSpend(side, move.frequency, replacing?.frequency === move.frequency ? 0 : 1)) return false;
  if (!canSpend(side, move.uses, move.useCost - (replacing?.uses === move.uses ? replacing.useCost : 0))) return false;
  for (const shot of move.shots) if (!hasRoomFor(side, at(fighter.character.entities, shot.entity))) return false;
  return side.runner.holds(move.condition);
}
