import { at } from '../../util/lists.ts';
import type { Move } from '../definitions/move.ts';
import { canSpend, spend } from '../effect/limited-uses.ts';
import { hasRoomFor } from '../entity/lifecycle.ts';
import { readyPartner } from '../entity/partner.ts';
import { changeGauge, gaugeValue, writeGauge } from '../gauge/gauges.ts';
import { gainMeter } from '../gauge/meter-and-guard.ts';
import type { Fighter } from '../match.ts';
import { State } from '../state/fighter.ts';
import { clamp, NONE } from '../units.ts';

function paidFor(fighter: Fighter, move: Move, gauge: number): number {
  const { paid, paidFree } = at(fighter.gauges, gauge);
  return move.activation === 'free' ? paidFree : paid;
}

/** Call before the move begins, since its price may depend on what the fighter is doing. */
export function payGauges(fighter: Fighter, move: Move): void {
  for (const cost of move.spend) {
    const gauge = at(fighter.character.gauges, cost.gauge);
    const amount = clamp(fighter.owner.runner.evaluate(cost.amount), 0, gaugeValue(fighter, gauge));
    at(fighter.gauges, cost.gauge)[move.activation === 'free' ? 'paidFree' : 'paid'] = amount;
    changeGauge(fighter, gauge, -amount);
  }
}

/** Whether the gauges hold the move's price. What `replacing` paid counts as refunded. */
export function canAffordGauges(fighter: Fighter, move: Move, replacing?: Move): boolean {
  for (const { gauge, amount } of move.spend) {
    let held = gaugeValue(fighter, at(fighter.character.gauges, gauge));
    if (replacing)
      for (const cost of replacing.spend) if (cost.gauge === gauge) held += paidFor(fighter, replacing, gauge);
    if (fighter.owner.runner.evaluate(amount) > held) return false;
  }
  return true;
}

export function refund(fighter: Fighter, move: Move): void {
  pay(fighter, move, -1);
  for (const cost of move.spend) {
    const gauge = at(fighter.character.gauges, cost.gauge);
    writeGauge(fighter, gauge, gaugeValue(fighter, gauge) + paidFor(fighter, move, cost.gauge));
  }
}

/** Pays a move's other costs. */
export function pay(fighter: Fighter, move: Move, times = 1): void {
  gainMeter(fighter, Math.imul(-times, move.cost), false);
  fighter.repairs = Math.max(0, Math.min(fighter.character.repairs, fighter.repairs - times * move.repairCost));
  spend(fighter.owner, move.frequency, times);
  spend(fighter.owner, move.uses, times * move.useCost);
}

/** Drops the change of state that a script asked for, and refunds the free move that paid for it. */
export function dropTransition(fighter: Fighter): void {
  if (fighter.nextMove !== 0 && fighter.nextPaidBy !== 0)
    refund(fighter, at(fighter.character.moves, fighter.nextPaidBy - 1));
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
  if (move.performer !== NONE && !readyPartner(side, move.performer)) return false;
  return side.runner.holds(move.condition) && canAffordGauges(fighter, move, replacing);
}
