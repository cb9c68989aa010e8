import type { Match } from '../../../core/match.ts';
import type { Seat } from '../../../core/seat.ts';
import { RoundPhase } from '../../../core/state/match.ts';
import { TICKS_PER_SECOND } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { explainContacts } from './contacts.ts';
import { explainEarly, explainLate, followPressure, type Pressure } from './links.ts';
import { explainMisses } from './misses.ts';
import { explainMotion } from './motions.ts';
import { explainSystem, NO_SYSTEM_NOTES, type SystemNotes } from './system.ts';
import type { Explanation } from './wording.ts';

const MAX_SHOWN = 2;
const SHOWN_FOR = 5 * TICKS_PER_SECOND;

export interface TimedExplanation extends Explanation {
  /** The last tick on which it applied. */
  readonly tick: number;
}

export interface Explanations {
  /** Newest first. */
  readonly notes: readonly TimedExplanation[];
  readonly pressure: Pressure | undefined;
  readonly system: SystemNotes;
}

export const NO_EXPLANATIONS: Explanations = { notes: [], pressure: undefined, system: NO_SYSTEM_NOTES };

/** Explains the tick that took the match from `before`. Timing and inputs are explained only for the player's `seat`. */
export function explainTick(last: Explanations, before: Match, match: Match, scratch: Match, seat: Seat): Explanations {
  const { tick } = match;
  const [player, was] = [at(match.fighters, seat), at(before.fighters, seat)];
  const isJudged = before.freeze === 0 && before.round.phase === RoundPhase.Fight;
  const system = explainSystem(last.system, player, was, scratch);
  const found = [
    ...explainMotion(player, was),
    ...explainEarly(player, was, system.explainedPress),
    ...(isJudged ? [...match.fighters.flatMap(explainMisses), ...explainContacts(before, match)] : []),
    ...explainLate(last.pressure, player, was.opponent),
    ...system.found,
  ];
  let { notes } = last;
  if (notes.some((note) => tick - note.tick > SHOWN_FOR)) notes = notes.filter((note) => tick - note.tick <= SHOWN_FOR);
  for (const explanation of found)
    notes = [{ ...explanation, tick }, ...notes.filter(({ text }) => text !== explanation.text)].slice(0, MAX_SHOWN);
  return { notes, pressure: followPressure(last.pressure, player, was), system };
}
