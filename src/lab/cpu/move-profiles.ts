import { MoveSimulator, type StartPositions } from '../../content/measure/move-simulator.ts';
import type { Character } from '../../core/definitions/character.ts';
import { type Move, Window } from '../../core/definitions/move.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import { Outcome } from '../../core/state/fighter.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';

/** A move's frame data, damage and reach, measured against one opponent's hurtboxes. */
export interface MoveProfile {
  readonly move: Move;
  /** Frames to contact from close by. */
  readonly startup: number;
  readonly damage: number;
  readonly onHit: number;
  readonly onBlock: number;
  readonly knockdown: boolean;
  /** The greatest distance between the fighters' centres at which it connects; 0 if it never does. */
  readonly reach: number;
  /** It connects only with someone in the air. */
  readonly isAntiAir: boolean;
  /** For a move that touches nothing: the frames until the fighter is free, and how far forward it has gone by then. */
  readonly length: number;
  readonly advance: number;
  /** Its damage, and a share of what can follow it. */
  worth: number;
  /** The greatest reach of the attacks that a press can cancel it into, as from a stance. */
  nextReach: number;
}

/** The least advantage on block that is seldom punished. */
export const SAFE_ON_BLOCK = -4;

const NO_ROUTES = { all: [], pressless: [] };
const REACH_PRECISION = 8 * CM;
/** How long a projectile or a trap is given to land, after its move. */
const WAIT = 70;
const FOLLOW_UP_SHARE = 0.75;

/** A dummy with the opponent's body and none of their moves or effects. */
function standIn(opponent: Character): Character {
  const form = at(opponent.forms, 0);
  const forms = [
    { ...form, physique: { ...form.physique, walkBack: 0 }, routes: NO_ROUTES, freeRoutes: NO_ROUTES, busyStarts: 0 },
  ];
  return { ...opponent, health: 10_000_000, guard: 10_000_000, forms, effects: [], triggers: 0, gauges: [] };
}

function measureHarmless(rehearsal: MoveSimulator, move: Move): MoveProfile {
  let [from, to] = [Number.NaN, 0];
  const length = rehearsal.whiff(move, ({ previousX, x }, frame) => {
    if (frame === 1) from = previousX;
    to = x;
  });
  return {
    move,
    startup: move.ends[Window.Commit] + 1,
    damage: 0,
    onHit: 0,
    onBlock: 0,
    knockdown: false,
    reach: 0,
    isAntiAir: false,
    length: length ?? Number.POSITIVE_INFINITY,
    advance: to - from || 0,
    worth: 0,
    nextReach: 0,
  };
}

function* measureMove(rehearsal: MoveSimulator, move: Move, farthest: number): Generator<void, MoveProfile> {
  const attackerY = move.stance === 'air' ? 70 * CM : 0;
  const deadline = move.duration + (move.shots.length > 0 || move.script !== 0 ? WAIT : 0);
  const near = rehearsal.touchingDistance(move);
  const tries = [0, 120 * CM].flatMap((dummyY) =>
    [0, 90 * CM, 200 * CM].map((gap) => ({ distance: near + gap, attackerY, dummyY })),
  );
  let spot: StartPositions | undefined;
  for (const positions of tries)
    if (!spot && (yield* rehearsal.touchesGradually(move, positions, deadline))) spot = positions;
  if (!spot) return measureHarmless(rehearsal, move);
  const startup = move.ends[Window.Commit] + 1;

  let [reach, beyond] = [spot.distance, farthest];
  while (beyond - reach > REACH_PRECISION) {
    const distance = (reach + beyond) >> 1;
    if (yield* rehearsal.touchesGradually(move, { ...spot, distance }, deadline)) reach = distance;
    else beyond = distance;
  }
  const { contact = startup, damage, advantage, knockdown } = yield* rehearsal.playGradually(move, spot, false);
  const onBlock = (yield* rehearsal.playGradually(move, spot, true)).advantage ?? 0;
  return {
    move,
    startup: contact,
    damage,
    onHit: advantage ?? 0,
    onBlock,
    knockdown,
    reach,
    isAntiAir: spot.dummyY > 0,
    length: move.duration,
    advance: 0,
    worth: damage,
    nextReach: 0,
  };
}

function followersOf(profile: MoveProfile, profiles: readonly MoveProfile[]): MoveProfile[] {
  // What follows by itself is already in the move's measured damage.
  const cancels = profile.move.cancels.all.flatMap((route) => (route.command ? at(profiles, route.move) : []));
  const canLink = (next: MoveProfile): boolean =>
    !profile.knockdown && next.startup <= profile.onHit && next.move.stance !== 'air' && next.move.inputs.length > 0;
  return [...cancels, ...profiles.filter(canLink)].filter(
    ({ move }) => move.cost === 0 && move.spend.length === 0 && !move.grab && move !== profile.move,
  );
}

function nextReachOf({ move }: MoveProfile, profiles: readonly MoveProfile[]): number {
  const reaches = move.cancels.all.map(({ move: index, command, window }) => {
    const next = at(profiles, index);
    if (next.move.isSystem || !window || (window.after & Outcome.Whiff) === 0) return 0;
    return command ? next.reach : next.nextReach;
  });
  return Math.max(0, ...reaches);
}

/** Measures one character's moves against another, a few simulated ticks at a time. */
export class MoveProfiler {
  /** Complete only when `movesLeft` is 0. */
  readonly profiles: MoveProfile[] = [];
  movesLeft: number;
  private readonly job: Generator<void, void>;
  private rehearsal: MoveSimulator | undefined;

  constructor(rules: Rules, character: Character, opponent: Character) {
    this.movesLeft = character.moves.length;
    this.job = this.measure(rules, character, opponent);
  }

  /** Goes on for about `budget` simulated ticks, and returns how many of them it did not need. */
  advance(budget: number): number {
    const end = (this.rehearsal?.ticks ?? 0) + budget;
    let left = budget;
    while (left > 0 && !this.job.next().done) left = end - (this.rehearsal?.ticks ?? 0);
    return left;
  }

  private *measure(rules: Rules, character: Character, opponent: Character): Generator<void, void> {
    const { profiles } = this;
    this.rehearsal = new MoveSimulator(rules, character, standIn(opponent));
    for (const move of character.moves) {
      profiles.push(yield* measureMove(this.rehearsal, move, rules.arena.maxDistance));
      this.movesLeft--;
    }
    this.rehearsal = undefined;
    // Two passes look two moves ahead.
    for (let pass = 0; pass < 2; pass++) {
      const best = profiles.map((profile) => Math.max(0, ...followersOf(profile, profiles).map(({ worth }) => worth)));
      for (const [index, profile] of profiles.entries())
        profile.worth = profile.damage && profile.damage + FOLLOW_UP_SHARE * at(best, index);
      for (const profile of profiles) profile.nextReach = nextReachOf(profile, profiles);
    }
  }
}

const profilers = new WeakMap<Character, WeakMap<Character, MoveProfiler>>();

/** There is one for each pairing, so no move is measured twice. */
export function profilerOf(rules: Rules, character: Character, opponent: Character): MoveProfiler {
  const byOpponent = profilers.get(character) ?? new WeakMap<Character, MoveProfiler>();
  const profiler = byOpponent.get(opponent) ?? new MoveProfiler(rules, character, opponent);
  profilers.set(character, byOpponent.set(opponent, profiler));
  return profiler;
}

/** One profile for each of the character's moves and states, in their order. It measures any that are left. */
export function profileMoves(rules: Rules, character: Character, opponent: Character): readonly MoveProfile[] {
  const profiler = profilerOf(rules, character, opponent);
  profiler.advance(Number.POSITIVE_INFINITY);
  return profiler.profiles;
}
