import type { Character } from '../../core/definitions/character.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import type { Match } from '../../core/match.ts';
import { introLength } from '../../core/round.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { type MoveProfiler, profilerOf } from './move-profiles.ts';

// A CPU needs both fighters' moves measured before its first decision. This spreads that work out.

type Pair = readonly [Character, Character];

/** The simulated ticks that measuring a move usually takes. */
const TICKS_A_MOVE = 450;
/** The work is planned to end this many ticks early, since the last moves may take longer than usual. */
const SPARE_TICKS = 12;
/** The work builds up over this many ticks, because the core runs slowly until it has been optimised. */
const RAMP_TICKS = 45;

function profilersOf(rules: Rules, [one, two]: Pair): MoveProfiler[] {
  return [...new Set([profilerOf(rules, one, two), profilerOf(rules, two, one)])];
}

/** Measures for about `budget` simulated ticks, and returns whether all of both fighters' moves are measured. */
export function measurePairing(rules: Rules, characters: Pair, budget: number): boolean {
  const profilers = profilersOf(rules, characters);
  profilers.reduce((left, profiler) => profiler.advance(left), budget);
  return profilers.every(({ movesLeft }) => movesLeft === 0);
}

/** The tick on which each match last did its share, which two CPUs must not both do. */
const measuredAt = new WeakMap<Match, number>();

/** Does one tick's share of the measuring, so that it ends within the round's intro. */
export function measureDuringIntro(match: Match): void {
  const { rules, round, setup } = match;
  if (round.phase !== RoundPhase.Intro || measuredAt.get(match) === match.tick) return;
  measuredAt.set(match, match.tick);
  const moves = profilersOf(rules, setup.characters).reduce((sum, { movesLeft }) => sum + movesLeft, 0);
  const ticksLeft = Math.max(1, introLength(match) - SPARE_TICKS - round.frame);
  const ramp = Math.min(1, round.frame / Math.min(RAMP_TICKS, ticksLeft));
  measurePairing(rules, setup.characters, (ramp * moves * TICKS_A_MOVE) / ticksLeft);
}
