import { clamp } from '../../core/units.ts';
import { LEVELS } from '../cpu/levels.ts';
import { SeededRandom } from '../seeded-random.ts';
import { type Entrant, type Field, type Meeting, Opponents, type Venue } from './opponents.ts';

export interface LadderFight<Fighter, Stage> extends Meeting<Fighter, Stage> {
  readonly level: number;
}

const MOST_FIGHTS = 7;

/** A fight with each rival, as far as they fit, and then the final one. The level rises from the lowest to the highest. */
export function planLadder<Fighter extends Entrant, Stage extends Venue>(
  field: Field<Fighter, Stage>,
  seed: number,
): LadderFight<Fighter, Stage>[] {
  const opponents = new Opponents(field, new SeededRandom(seed));
  const last = clamp(opponents.rivalCount + 1, LEVELS.length, MOST_FIGHTS) - 1;
  return Array.from({ length: last + 1 }, (_, index) => ({
    ...(index < last ? opponents.nextRival() : opponents.final()),
    level: 1 + Math.floor(((LEVELS.length - 1) * index) / last),
  }));
}
