import { createMatch } from '../../core/create.ts';
import type { Match } from '../../core/match.ts';
import { horizontal, Input } from '../../core/motion/buttons.ts';
import type { Snapshot } from '../../core/snapshot.ts';
import { CM } from '../../core/units.ts';
import type { Settings } from './settings.ts';

/** From the wall to whoever is not in the corner. */
const CORNER_ROOM = 190 * CM;

/** The start of a round at the place that the settings name. In a corner it is the dummy who has the wall behind it. */
export function startAt({ setup, rules }: Match, { place, swap }: Settings, seed: number): Snapshot {
  const { wall, start } = rules.arena;
  const way = place === 'left' ? -1 : 1;
  const [player, dummy] = place === 'centre' ? [-start, start] : [way * (wall - CORNER_ROOM), way * wall];
  return createMatch({ ...setup, seed, starts: [{ x: swap ? dummy : player }, { x: swap ? player : dummy }] }).words;
}

/** What a direction held with the reset asks for: a corner to either side, the centre below, and up swaps. */
export function placeAskedBy(word: number): Partial<Settings> {
  const across = horizontal(word);
  if (across === 0 && (word & (Input.Up | Input.Down)) === 0) return {};
  return { place: across === 0 ? 'centre' : across < 0 ? 'left' : 'right', swap: (word & Input.Up) !== 0 };
}
