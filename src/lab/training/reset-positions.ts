import { createMatch } from '../../core/create.ts';
import type { Match } from '../../core/match.ts';
import { horizontal, Input } from '../../core/motion/buttons.ts';
import type { Snapshot } from '../../core/snapshot.ts';
import { CM } from '../../core/units.ts';
import type { TrainingSettings } from './settings.ts';

/** Distance from the wall to the fighter who is not cornered. */
const CORNER_DISTANCE = 190 * CM;

/** The start of a round at the place that the settings name. In a corner it is the dummy who has the wall behind it. */
export function startAt({ setup, rules }: Match, { place, swap }: TrainingSettings, seed: number): Snapshot {
  const { wall, start } = rules.arena;
  const way = place === 'left' ? -1 : 1;
  const [player, dummy] = place === 'centre' ? [-start, start] : [way * (wall - CORNER_DISTANCE), way * wall];
  return createMatch({ ...setup, seed, starts: [{ x: swap ? dummy : player }, { x: swap ? player : dummy }] }).words;
}

/**
 * The position chosen by a direction held during a reset: left or right for a corner, down for centre, up to swap
 * sides.
 */
export function placeAskedBy(word: number): Partial<TrainingSettings> {
  const across = horizontal(word);
  if (across === 0 && (word & (Input.Up | Input.Down)) === 0) return {};
  return { place: across === 0 ? 'centre' : across < 0 ? 'left' : 'right', swap: (word & Input.Up) !== 0 };
}
