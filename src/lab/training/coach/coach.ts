import type { Match } from '../../../core/match.ts';
import type { Seat } from '../../../core/seat.ts';
import { RoundPhase } from '../../../core/state/match.ts';
import { TICKS_PER_SECOND } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { explainEarly, explainLate, followPressure, type Pressure } from './links.ts';
import { explainMisses } from './misses.ts';
import { explainMotion } from './motions.ts';
import { explainRulings } from './rulings.ts';
import type { Remark } from './wording.ts';

const KEPT = 2;
const SHOWN_FOR = 5 * TICKS_PER_SECOND;

export interface Note extends Remark {
  /** When it was last true. */
  readonly tick: number;
}

export interface Coaching {
  /** Newest first. */
  readonly notes: readonly Note[];
  readonly pressure: Pressure | undefined;
}

export const NO_COACHING: Coaching = { notes: [], pressure: undefined };

/** Explains the tick that took the match from `before`. Timing and inputs are explained only for the player's `seat`. */
export function coach(last: Coaching, before: Match, match: Match, seat: Seat): Coaching {
  const { tick } = match;
  const [player, was] = [at(match.fighters, seat), at(before.fighters, seat)];
  const isJudged = before.freeze === 0 && before.round.phase === RoundPhase.Fight;
  const remarks = [
    ...explainMotion(player, was),
    ...explainEarly(player, was),
    ...(isJudged ? [...match.fighters.flatMap(explainMisses), ...explainRulings(before, match)] : []),
    ...explainLate(last.pressure, player, was.opponent),
  ];
  let { notes } = last;
  if (notes.some((note) => tick - note.tick > SHOWN_FOR)) notes = notes.filter((note) => tick - note.tick <= SHOWN_FOR);
  for (const remark of remarks)
    notes = [{ ...remark, tick }, ...notes.filter(({ text }) => text !== remark.text)].slice(0, KEPT);
  return { notes, pressure: followPressure(last.pressure, player, was) };
}
