import type { LoadedCharacter } from '../../content/character/load.ts';
import { paletteCount } from '../../content/look/palette-count.ts';
import type { Lineup } from '../../render/fight-view.ts';
import type { NonEmpty } from '../../util/lists.ts';

export type { Lineup };
export type Pairing = Pick<Lineup, 'fighters' | 'palettes'>;

/** Whether a stage may be drawn at random: any but the training grid. */
export function isScenic({ id }: { readonly id: string }): boolean {
  return id !== 'training';
}

/** Two fighters in their usual colours, or in different ones for a mirror match. */
export function pair(one: LoadedCharacter, two: LoadedCharacter): Pairing {
  return { fighters: [one, two], palettes: [0, one === two ? 1 % paletteCount(two) : 0] };
}

export function randomOf<T>(list: NonEmpty<T>): T {
  return list[Math.floor(Math.random() * list.length)] ?? list[0];
}
