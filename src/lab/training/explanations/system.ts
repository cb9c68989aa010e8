import type { Fighter, Match } from '../../../core/match.ts';
import { explainParries, type ParryWatch } from './parries.ts';
import { explainRefusal } from './refusals.ts';
import type { Explanation } from './wording.ts';

export interface SystemNotes {
  /** What there is to say about this tick. */
  readonly found: readonly Explanation[];
  readonly watch: ParryWatch;
  /** The match tick of the last press that was explained, so that no press gets two explanations. */
  readonly explainedPress: number;
}

export const NO_SYSTEM_NOTES: SystemNotes = { found: [], watch: {}, explainedPress: 0 };

/** Explains parries and the system's moves, for training and the tutorial. `was` is the player's fighter a tick ago. */
export function explainSystem(last: SystemNotes, fighter: Fighter, was: Fighter, scratch: Match): SystemNotes {
  const { found, watch, isLatePress } = explainParries(last.watch, fighter, was, scratch);
  const explainedPress = isLatePress ? fighter.owner.match.tick : last.explainedPress;
  const refusal = explainRefusal(fighter, scratch);
  if (!refusal || refusal.pressTick === explainedPress) return { found, watch, explainedPress };
  return { found: [...found, refusal.explanation], watch, explainedPress: refusal.pressTick };
}
