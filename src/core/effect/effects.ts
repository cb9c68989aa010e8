import { at } from '../../util/lists.ts';
import { applyContacts } from '../combat/apply.ts';
import { judge } from '../combat/judge.ts';
import { addScriptedBlows } from '../combat/scripted.ts';
import { TRIGGERS } from '../definitions/effect.ts';
import type { Move } from '../definitions/move.ts';
import { hasFarewells, runFarewells } from '../entity/life.ts';
import { type Fighter, type Match, moveOf, type Side } from '../match.ts';
import { reportLimit } from '../script/report.ts';
import { deliverOrders, observe } from '../script/threads.ts';
import { LIMITS } from '../state/limits.ts';
import { RoundPhase } from '../state/match.ts';
import { NONE } from '../units.ts';
import { fire } from './fire.ts';
import { kindOfStatus } from './statuses.ts';
import { raiseTriggers } from './triggers.ts';
import { passTurns } from './turns.ts';

/** A move's effects for these were fired with the contact, so that its projectiles count too. */
const OF_CONTACTS = TRIGGERS.hit | TRIGGERS.was_blocked;

/** These can end a move, whose effects hear them all the same. */
const OF_ENDINGS = TRIGGERS.land | TRIGGERS.whiff;

function triggeringMove({ triggeredIn, character }: Fighter): Move | undefined {
  return triggeredIn === 0 ? undefined : character.moves[triggeredIn - 1];
}

/** Runs the statuses that `side` has put on `bearer`, such as damage over time. */
function pulse(side: Side, bearer: Fighter): void {
  const seen = side.run.see(bearer) as Fighter;
  for (let slot = 0; slot < seen.statusCount; slot++) {
    const status = at(seen.statuses, slot);
    const isOurs = (status.borrowed === 1) !== (bearer.owner === side);
    if (isOurs && isPulseDue(bearer, seen, slot))
      side.run.begin(kindOfStatus(bearer, status).onPulse, bearer, bearer, NONE);
  }
}

function fireSide(side: Side): void {
  const { fighter } = side;
  const { opponent, triggered } = fighter;
  fighter.triggered = 0;
  if (triggered & side.character.triggers) fire(side, side.character.effects, triggered, fighter, opponent, NONE);
  const move = fighter.borrowed || fighter.rollFailed ? undefined : moveOf(fighter);
  const ending = triggeringMove(fighter);
  if (ending) fire(side, ending.effects, triggered & OF_ENDINGS, fighter, opponent, ending.index);
  if (move) fire(side, move.effects, triggered & ~(OF_CONTACTS | OF_ENDINGS), fighter, opponent, move.index);
  runFarewells(side);
}

/** Most ticks trigger nothing that anyone waits for. */
function hasWork(side: Side): boolean {
  const { fighter } = side;
  const move = fighter.borrowed ? undefined : moveOf(fighter);
  const awaited = side.character.triggers | (move?.triggers ?? 0) | (triggeringMove(fighter)?.triggers ?? 0);
  return (fighter.triggered & awaited) !== 0 || side.run.blows.count > 0 || hasFarewells(side);
}

function isPulseDue(bearer: Fighter, seen: Fighter, slot: number): boolean {
  const status = at(seen.statuses, slot);
  const { every } = kindOfStatus(bearer, status);
  return every > 0 && !seen.frozen && status.age > 0 && status.age % every === 0;
}

function hasPulse(bearer: Fighter): boolean {
  for (let slot = 0; slot < bearer.statusCount; slot++) if (isPulseDue(bearer, bearer, slot)) return true;
  return false;
}

function chain(match: Match, pulses: boolean): void {
  observe(match);
  for (const side of match.sides) {
    if (!side.character.reads) {
      side.fighter.triggered = 0;
      continue;
    }
    if (pulses) {
      pulse(side, side.fighter);
      pulse(side, side.other.fighter);
    }
    fireSide(side);
  }
  deliverOrders(match);
  match.contacts.count = 0;
  addScriptedBlows(match);
  judge(match);
  applyContacts(match);
}

/** Fires what this tick's events trigger, and then what that triggers in turn, up to a limit. */
export function runEffects(match: Match, firstEvent = 0): void {
  const one = match.sides[0];
  const two = match.sides[1];
  let heard = firstEvent;
  for (let link = 0; match.round.phase === RoundPhase.Fight; link++) {
    passTurns(match);
    raiseTriggers(match, heard);
    heard = match.events.count;
    const pulses = link === 0 && (hasPulse(one.fighter) || hasPulse(two.fighter));
    if (!pulses && !hasWork(one) && !hasWork(two)) break;
    if (link === LIMITS.effectChain) {
      for (const side of match.sides) if (hasWork(side)) reportLimit(side.fighter, 'effectChain');
      break;
    }
    chain(match, pulses);
  }
  one.run.blows.count = two.run.blows.count = one.fighter.triggered = two.fighter.triggered = 0;
  one.fighter.triggeredIn = two.fighter.triggeredIn = 0;
}
