import { at } from '../../util/lists.ts';
import { applyContacts } from '../combat/apply-contacts.ts';
import { judgeContacts } from '../combat/judge-contacts.ts';
import { addScriptedDamage } from '../combat/scripted-damage.ts';
import { TRIGGERS } from '../definitions/effect.ts';
import type { Move } from '../definitions/move.ts';
import { hasVanishScripts, runVanishScripts } from '../entity/lifecycle.ts';
import { runGaugeScripts } from '../gauge/gauges.ts';
import { type Fighter, type Match, moveOf, type Side } from '../match.ts';
import { reportLimit } from '../script/report-limit.ts';
import { applyDeferred, snapshotOpponents } from '../script/run-scripts.ts';
import { LIMITS } from '../state/limits.ts';
import { RoundPhase } from '../state/match.ts';
import { NONE } from '../units.ts';
import { fireEffects } from './fire-effects.ts';
import { kindOfStatus } from './statuses.ts';
import { raiseTriggers } from './triggers.ts';
import { processTurnChanges } from './turns.ts';

/** A move's effects for these triggers fire with the contact instead, so that its projectiles count too. */
const CONTACT_TRIGGERS = TRIGGERS.hit | TRIGGERS.was_blocked;

/** These triggers can end a move, but its effects must still fire for them. */
const MOVE_END_TRIGGERS = TRIGGERS.land | TRIGGERS.whiff;

function triggeringMove({ triggeredIn, character }: Fighter): Move | undefined {
  return triggeredIn === 0 ? undefined : character.moves[triggeredIn - 1];
}

/** Runs the periodic scripts, such as damage over time, of the statuses that `side` has put on `bearer`. */
function runPulses(side: Side, bearer: Fighter): void {
  const view = side.runner.viewOf(bearer) as Fighter;
  for (let slot = 0; slot < view.statusCount; slot++) {
    const status = at(view.statuses, slot);
    const isOurs = (status.fromOpponent === 1) !== (bearer.owner === side);
    if (isOurs && isPulseDue(bearer, view, slot))
      side.runner.begin(kindOfStatus(bearer, status).onPulse, bearer, bearer, NONE);
  }
}

function fireSide(side: Side): void {
  const { fighter } = side;
  const { opponent, triggered } = fighter;
  fighter.triggered = 0;
  if (triggered & side.character.triggers)
    fireEffects(side, side.character.effects, triggered, fighter, opponent, NONE);
  const move = fighter.inOpponentState || fighter.rollFailed ? undefined : moveOf(fighter);
  const ending = triggeringMove(fighter);
  if (ending) fireEffects(side, ending.effects, triggered & MOVE_END_TRIGGERS, fighter, opponent, ending.index);
  if (move)
    fireEffects(side, move.effects, triggered & ~(CONTACT_TRIGGERS | MOVE_END_TRIGGERS), fighter, opponent, move.index);
  runGaugeScripts(side);
  runVanishScripts(side);
}

/** Most ticks trigger nothing that anyone waits for. */
function hasWork(side: Side): boolean {
  const { fighter } = side;
  const move = fighter.inOpponentState ? undefined : moveOf(fighter);
  const awaited = side.character.triggers | (move?.triggers ?? 0) | (triggeringMove(fighter)?.triggers ?? 0);
  const isDue = (fighter.triggered & awaited) | fighter.gaugesFilled | fighter.gaugesEmptied;
  return isDue !== 0 || side.runner.damageRequests.count > 0 || hasVanishScripts(side);
}

function isPulseDue(bearer: Fighter, view: Fighter, slot: number): boolean {
  const status = at(view.statuses, slot);
  const { every } = kindOfStatus(bearer, status);
  return every > 0 && !view.frozen && status.age > 0 && status.age % every === 0;
}

function hasPulse(bearer: Fighter): boolean {
  if (!bearer.pulses) return false;
  for (let slot = 0; slot < bearer.statusCount; slot++) if (isPulseDue(bearer, bearer, slot)) return true;
  return false;
}

function runPass(match: Match, pulses: boolean): void {
  snapshotOpponents(match);
  for (const side of match.sides) {
    if (!side.character.isScripted) {
      side.fighter.triggered = 0;
      continue;
    }
    if (pulses) {
      runPulses(side, side.fighter);
      runPulses(side, side.other.fighter);
    }
    fireSide(side);
  }
  applyDeferred(match);
  match.contacts.count = 0;
  addScriptedDamage(match);
  judgeContacts(match);
  applyContacts(match);
}

/** Fires what this tick's events trigger, and then what that triggers in turn, up to a limit. */
export function runEffects(match: Match, firstEvent = 0): void {
  const one = match.sides[0];
  const two = match.sides[1];
  let nextEvent = firstEvent;
  for (let pass = 0; match.round.phase === RoundPhase.Fight; pass++) {
    processTurnChanges(match);
    raiseTriggers(match, nextEvent);
    nextEvent = match.events.count;
    const pulses = pass === 0 && (hasPulse(one.fighter) || hasPulse(two.fighter));
    if (!pulses && !hasWork(one) && !hasWork(two)) break;
    if (pass === LIMITS.effectChain) {
      for (const side of match.sides) if (hasWork(side)) reportLimit(side.fighter, 'effectChain');
      break;
    }
    runPass(match, pulses);
  }
  one.runner.damageRequests.count = two.runner.damageRequests.count = one.fighter.triggered = two.fighter.triggered = 0;
  one.fighter.triggeredIn = two.fighter.triggeredIn = 0;
}
