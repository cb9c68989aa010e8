import { assertNever } from '../util/assert-never.ts';
import { at } from '../util/lists.ts';
import { becomeFree, endCombo, enterState, isGroundNeutral } from './action/states.ts';
import { keepInside } from './body/walls.ts';
import { knockOut } from './combat/reactions.ts';
import { hasOldBehaviour } from './definitions/edition.ts';
import { Expiry, Period, TRIGGERS } from './definitions/effect.ts';
import { runEffects } from './effect/effects.ts';
import { refill } from './effect/limited-uses.ts';
import { expire, recomputeStatusTotals } from './effect/statuses.ts';
import type { EventType } from './events.ts';
import { writeGauge } from './gauge/gauges.ts';
import { type Fighter, isAirborne, type Match, moveOf, type Side } from './match.ts';
import { State } from './state/fighter.ts';
import { RoundPhase } from './state/match.ts';
import { NONE } from './units.ts';

/** Timeout for the Finish phase, so that a script or an endless state cannot hold up the result. */
const MAX_FINISH_TICKS = 480;

function emitRoundEvent(match: Match, type: EventType, player: 0 | 1 | 2 = 0): void {
  match.events.add(match.tick, type, player).value = match.round.number;
}

function enterPhase(match: Match, phase: RoundPhase): void {
  match.round.phase = phase;
  match.round.frame = 0;
}

/** Resets a side for a new round, keeping what carries across rounds. */
function resetSide(side: Side, x: number): void {
  const { fighter, character, random } = side;
  const { meter, wins, repairs, statusCount } = fighter;
  const kept = [fighter.controls.words, side.used, ...fighter.statuses.map(({ words }) => words)];
  const copies = kept.map((words) => words.slice());
  const gauges = fighter.gauges.map(({ value }) => value);
  side.words.fill(0);
  for (const [index, words] of kept.entries()) words.set(at(copies, index));
  Object.assign(fighter, { meter, wins, repairs, statusCount });
  for (const { index, store, carries, start } of character.gauges) {
    if (store === 'own')
      at(fighter.gauges, index).value = carries && side.match.round.number > 0 ? at(gauges, index) : start;
  }
  side.random = random;
  side.variables.set(character.variables);
  refill(side, Period.Round);
  recomputeStatusTotals(fighter);
  expire(fighter, Expiry.Form, 0);
  expire(fighter, Expiry.Ticks, Number.MAX_SAFE_INTEGER);
  expire(fighter, Expiry.RoundStart, side.match.round.number + 1);
  fighter.health = character.health;
  fighter.guard = character.guard;
  fighter.move = fighter.given = fighter.taken = NONE;
  fighter.x = x;
  endCombo(fighter);
  enterState(fighter, State.Stand);
}

function faceEachOther(match: Match): void {
  const [one, two] = match.fighters;
  // Set before clamping to the walls, which may put both fighters at the same x.
  one.side = one.facing = one.x <= two.x ? 1 : -1;
  two.side = two.facing = -one.side;
  for (const fighter of match.fighters) {
    keepInside(fighter);
    fighter.previousX = fighter.x;
  }
}

function startRound(match: Match): void {
  const { round, rules, setup } = match;
  // Every round starts on the sides that the first did.
  const [first, second] = [setup.starts?.[0].x ?? -1, setup.starts?.[1].x ?? 1];
  const left = first <= second ? -rules.arena.start : rules.arena.start;
  resetSide(match.sides[0], left);
  resetSide(match.sides[1], -left);
  faceEachOther(match);
  match.freeze = 0;
  round.number++;
  round.timer = rules.rounds.time;
  enterPhase(match, RoundPhase.Intro);
}

function startFight(match: Match): void {
  enterPhase(match, RoundPhase.Fight);
  for (const fighter of match.fighters) fighter.triggered = TRIGGERS.round_start | TRIGGERS.form_start;
  runEffects(match, match.events.count);
}

export function startMatch(match: Match): void {
  const { setup, rules } = match;
  startRound(match);
  match.fighters.forEach((fighter, index) => {
    const start = setup.starts && at(setup.starts, index);
    fighter.owner.random = setup.seed;
    fighter.x = start?.x ?? fighter.x;
    fighter.health = start?.health ?? fighter.health;
    fighter.meter = start?.meter ?? 0;
    fighter.repairs = fighter.character.repairs;
    fighter.owner.used.set(start?.mission?.slice(0, fighter.character.allowances.length) ?? []);
    if (!setup.sparring && rules.rounds.entrance > 0) enterState(fighter, State.Intro, rules.rounds.entrance);
  });
  faceEachOther(match);
  const writeStarts = (isCounted: boolean): void => {
    for (const [seat, fighter] of match.fighters.entries()) {
      for (const gauge of fighter.character.gauges.filter(({ store }) => (store !== 'own') === isCounted)) {
        const values = setup.starts?.[seat]?.gauges ?? {};
        if (Object.hasOwn(values, gauge.id)) writeGauge(fighter, gauge, values[gauge.id] ?? 0);
      }
    }
  };
  writeStarts(false);
  if (setup.sparring) startFight(match);
  // What a gauge counts, such as a partner's health, may exist only once the round's effects have fired.
  writeStarts(true);
}

function leaderBy(difference: number): 0 | 1 | 2 {
  return difference > 0 ? 1 : difference < 0 ? 2 : 0;
}

/** The player with the greater share of health, or 0 for a draw. */
export function roundWinner(match: Match): 0 | 1 | 2 {
  const [one, two] = match.fighters;
  return leaderBy(one.health * two.character.health - two.health * one.character.health);
}

/** The player with more rounds, or 0 for a draw. */
export function matchWinner(match: Match): 0 | 1 | 2 {
  return leaderBy(match.fighters[0].wins - match.fighters[1].wins);
}

/** The ticks from the start of the present round to its fight. */
export function introLength({ round, rules }: Match): number {
  return (round.number === 1 ? rules.rounds.entrance : 0) + rules.rounds.announce;
}

function runIntro(match: Match): void {
  const { round, rules } = match;
  const length = introLength(match);
  if (round.frame === length - rules.rounds.announce + 1) emitRoundEvent(match, 'round');
  if (round.frame < length) return;
  emitRoundEvent(match, 'fight');
  startFight(match);
}

function runFight(match: Match): void {
  const { round, fighters } = match;
  const timed = !match.setup.sparring && match.rules.rounds.time > 0;
  if (timed) round.timer--;
  if (fighters[0].health === 0 || fighters[1].health === 0) {
    for (const fighter of fighters) if (fighter.health === 0) knockOut(fighter);
    enterPhase(match, RoundPhase.Finish);
  } else if (timed && round.timer === 0) {
    emitRoundEvent(match, 'time_up');
    enterPhase(match, RoundPhase.Finish);
  }
}

function isSettled(fighter: Fighter): boolean {
  return fighter.health === 0
    ? fighter.state === State.Down
    : isGroundNeutral(fighter.state) || !!moveOf(fighter)?.isState;
}

/** Ends an author's state that holds a survivor in the air, so that the pose starts on the floor. */
function bringDown(fighter: Fighter): void {
  const { round, rules } = fighter.owner.match;
  if (fighter.health === 0 || !isAirborne(fighter) || hasOldBehaviour(rules, 'poseStartsInAir')) return;
  if (round.frame >= MAX_FINISH_TICKS) fighter.y = fighter.previousY = fighter.vy = 0;
  else if (moveOf(fighter)?.isState) becomeFree(fighter);
}

function runFinish(match: Match): void {
  const { round, fighters } = match;
  if (match.setup.sparring || round.frame < Math.min(match.rules.rounds.finish, MAX_FINISH_TICKS)) return;
  for (const fighter of fighters) bringDown(fighter);
  const settled = isSettled(fighters[0]) && isSettled(fighters[1]);
  if (round.frame < (settled ? match.rules.rounds.finish : MAX_FINISH_TICKS)) return;
  const winner = roundWinner(match);
  for (const fighter of fighters) {
    const won = winner === fighter.owner.player;
    // A draw counts for both, so that draws cannot go on for ever.
    if (won || winner === 0) fighter.wins++;
    expire(fighter, Expiry.RoundEnd, round.number);
    if (fighter.health > 0) enterState(fighter, won ? State.Win : State.Lose);
  }
  emitRoundEvent(match, 'round_end', winner);
  enterPhase(match, RoundPhase.Result);
}

function runResult(match: Match): void {
  const { round, rules, fighters } = match;
  if (round.frame < rules.rounds.result) return;
  const winner = matchWinner(match);
  const reached = Math.max(fighters[0].wins, fighters[1].wins) >= rules.rounds.toWin;
  if (reached && (winner !== 0 || round.tieBreaks >= rules.rounds.tieBreaks)) {
    emitRoundEvent(match, 'match_end', winner);
    enterPhase(match, RoundPhase.MatchOver);
    return;
  }
  if (reached) round.tieBreaks++;
  startRound(match);
}

export function advanceRound(match: Match): void {
  match.round.frame++;
  const { phase } = match.round;
  switch (phase) {
    case RoundPhase.Fight:
      runFight(match);
      return;
    case RoundPhase.Intro:
      runIntro(match);
      return;
    case RoundPhase.Finish:
      runFinish(match);
      return;
    case RoundPhase.Result:
      runResult(match);
      return;
    case RoundPhase.MatchOver:
      return;
    default:
      assertNever(phase);
  }
}
