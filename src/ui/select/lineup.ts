import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Stage } from '../../content/stage/load.ts';
import type { Lineup } from '../../render/fight-view.ts';
import { paletteCount } from '../../render/puppet/portrait.ts';
import type { NonEmpty } from '../../util/lists.ts';

export type { Lineup };
export type Pairing = Pick<Lineup, 'fighters' | 'palettes'>;

/** Any stage but the training grid, unless that is all there is. */
export function randomStage(stages: NonEmpty<Stage>): Stage {
  const [first = stages[0], ...rest] = stages.filter(({ id }) => id !== 'training');
  return randomOf([first, ...rest]);
}

/** Two fighters in their usual colours, or in different ones for a mirror match. */
export function pair(one: LoadedCharacter, two: LoadedCharacter): Pairing {
  return { fighters: [one, two], palettes: [0, one === two ? 1 % paletteCount(two) : 0] };
}

/** Two different fighters, when there are two. */
export function randomPair(roster: NonEmpty<LoadedCharacter>): Pairing {
  const one = randomOf(roster);
  const [other = one, ...rest] = roster.filter((fighter) => fighter !== one);
  return pair(one, randomOf([other, ...rest]));
}

export function randomOf<T>(list: NonEmpty<T>): T {
  return list[Math.floor(Math.random() * list.length)] ?? list[0];
}
