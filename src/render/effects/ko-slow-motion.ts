import type { Match } from '../../core/match.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { clamp } from '../../core/units.ts';

const SLOWEST = 0.28;
/** Slow motion is at its slowest for `SLOW_FOR` ticks after a KO, and is over by `SLOW_UNTIL`. */
const SLOW_FOR = 26;
const SLOW_UNTIL = 46;

/** The strength of the slow motion: 1 at a KO, falling to 0 as normal speed returns. */
export function slowMotionOf({ round, fighters }: Match): number {
  if (round.phase !== RoundPhase.Finish || fighters.every((fighter) => fighter.health > 0)) return 0;
  return clamp((SLOW_UNTIL - round.frame) / (SLOW_UNTIL - SLOW_FOR), 0, 1);
}

/** What to multiply the tick rate by. `after` holds the slow motion off for that many ticks from the KO. */
export function paceOf(match: Match, after = 0): number {
  return match.round.frame < after ? 1 : 1 - (1 - SLOWEST) * slowMotionOf(match);
}
