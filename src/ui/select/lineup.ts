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

/** Whether two puppets wear the same, as a fighter and an edited copy of it do. A sheet's colours are not listed. */
function isDressedAlike(...fighters: readonly [LoadedCharacter, LoadedCharacter]): boolean {
  const [one, two] = fighters.map(
    ({
      look: {
        puppets: [puppet],
      },
    }) => (puppet?.isSheet ? undefined : puppet?.palettes[0]),
  );
  return one !== undefined && [...one].every(([name, color]) => two?.get(name) === color);
}

/** Two fighters in their usual colours, or in different ones if they could not be told apart. */
export function pair(one: LoadedCharacter, two: LoadedCharacter): Pairing {
  return { fighters: [one, two], palettes: [0, one === two || isDressedAlike(one, two) ? 1 % paletteCount(two) : 0] };
}

export function randomOf<T>(list: NonEmpty<T>): T {
  return list[Math.floor(Math.random() * list.length)] ?? list[0];
}
