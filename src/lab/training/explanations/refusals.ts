import { busyStartOf, isOpen } from '../../../core/action/routes.ts';
import { isFree, isInHitReaction } from '../../../core/action/states.ts';
import { AttackKind } from '../../../core/definitions/attack.ts';
import { type CancelWindow, type Move, StartsFrom, Window, within } from '../../../core/definitions/move.ts';
import { gaugeValue } from '../../../core/gauge/gauges.ts';
import { type Fighter, formOf, isAirborne, type Match, moveOf } from '../../../core/match.ts';
import { commandTick } from '../../../core/motion/presses.ts';
import { snapshotForChoice } from '../../../core/script/run-scripts.ts';
import { seatOf } from '../../../core/seat.ts';
import { restore } from '../../../core/snapshot.ts';
import { Outcome, State } from '../../../core/state/fighter.ts';
import { NONE, TICKS_PER_SECOND } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { amountText, shownAmount } from '../gauge-amounts.ts';
import { breakRoutes, burstRoutes, neutralSystemRoutes, type SystemRoute, systemRoutes } from '../system-moves.ts';
import type { Explanation } from './wording.ts';

// Why one of the system's moves did not come out. Expressions may roll dice, so they are worked out on a copy.

/** What the fighter lacks of a move's price, if anything. */
export function shortfallOf(fighter: Fighter, { spend }: Move): string | undefined {
  for (const cost of spend) {
    const gauge = at(fighter.character.gauges, cost.gauge);
    const price = fighter.owner.runner.evaluate(cost.amount);
    const lack = price - gaugeValue(fighter, gauge);
    if (lack > 0)
      return `It cost ${amountText(gauge, shownAmount(gauge, price))}, and you were ${shownAmount(gauge, lack, Math.ceil)} short.`;
  }
  return undefined;
}

/** A condition is opaque, so the usual causes are taken away one at a time until it holds. */
function unmetCondition(copy: Fighter, { condition }: Move): string | undefined {
  const holds = (): boolean => copy.owner.runner.holds(condition);
  if (holds()) return undefined;
  if (isInHitReaction(copy)) {
    copy.combo.since -= TICKS_PER_SECOND;
    if (holds()) return 'It came too soon after the first hit.';
    copy.takenInSuper = 0;
    if (holds()) return 'It cannot be used while a super is hitting you.';
    if (copy.takenKind === AttackKind.Throw) return 'It cannot be used after a throw.';
  }
  return 'Its conditions were not met.';
}

function closedCancel(copy: Fighter, move: Move, window: CancelWindow): string | undefined {
  if (copy.state === State.Throwing) return 'It cannot cancel a throw that has caught.';
  if (isOpen(copy, window, copy)) return undefined;
  if (window.after & (copy.outcome | copy.fired)) {
    if (within(window, copy.frame)) return `It could not cancel ${move.name} just then.`;
    return `It cancels ${move.name} only on ticks ${window.from} to ${window.to}.`;
  }
  if (copy.outcome !== Outcome.Whiff)
    return `It cannot cancel ${move.name} on ${copy.outcome === Outcome.Hit ? 'hit' : 'block'}.`;
  if (copy.spentHits !== 0) return `${move.name} was parried, so it cannot be cancelled.`;
  if (copy.frame > move.ends[Window.Active]) return `${move.name} touched nothing, so it cannot be cancelled.`;
  return `${move.name} had not ${move.shots.length > 0 ? 'fired' : 'made contact'} yet.`;
}

function wrongState(copy: Fighter, { target, window }: SystemRoute): string | undefined {
  const move = moveOf(copy);
  if (window && move) return closedCancel(copy, move, window);
  if (isFree(copy) || target.startsFrom & busyStartOf(copy, copy)) return undefined;
  return copy.state === State.Thrown
    ? 'It cannot be used while you are being thrown.'
    : 'It cannot be used on the floor.';
}

/** The system's moves that a press may have been meant for, given what the fighter is doing. */
function candidatesOf(fighter: Fighter): SystemRoute[] {
  const { character } = fighter;
  if (isFree(fighter)) return neutralSystemRoutes(fighter);
  const move = fighter.inOpponentState ? undefined : moveOf(fighter);
  if (move) return breakRoutes(character, move);
  const start = busyStartOf(fighter, fighter);
  const busy = systemRoutes(character, formOf(fighter).busyRoutes.all).filter(
    ({ target }) => target.startsFrom & start,
  );
  const isHeldDown = fighter.state === State.Thrown || start === StartsFrom.knockdown;
  return isHeldDown ? [...busy, ...burstRoutes(fighter)] : busy;
}

export interface Refusal {
  readonly explanation: Explanation;
  /** The match tick of the press. */
  readonly pressTick: number;
}

/** Explains a press for one of the system's moves that has just spent its last tick in the input buffer unused. */
export function explainRefusal(fighter: Fighter, scratch: Match): Refusal | undefined {
  const { presses, clock } = fighter.controls;
  const press = fighter.frozen ? undefined : presses.find(({ expires }) => expires === clock);
  if (!press) return undefined;
  const typed = candidatesOf(fighter).filter(({ command, move }) => {
    const tick = commandTick(fighter, command, move, 0);
    return tick !== NONE && tick === press.tick && command.air === isAirborne(fighter);
  });
  if (typed.length === 0) return undefined;
  restore(scratch, fighter.owner.match.words);
  snapshotForChoice(scratch);
  const copy = scratch.fighters[seatOf(fighter.owner.player)];
  const route = typed.find((each) => wrongState(copy, each) === undefined) ?? at(typed, 0);
  const { target } = route;
  const text = wrongState(copy, route) ?? unmetCondition(copy, target) ?? shortfallOf(copy, target);
  if (text === undefined) return undefined;
  return { explanation: { topic: 'input', heading: `No ${target.name}`, text, move: target }, pressTick: press.tick };
}
