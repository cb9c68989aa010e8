import type { LoadedCharacter } from '../../content/character/load.ts';
import { paletteCount } from '../../content/look/palette-count.ts';

/** A fighter or a stage that a menu can offer before it has loaded. The screens are redrawn when it does. */
export interface Listed<T> {
  readonly id: string;
  readonly name: string;
  /** Undefined until it has loaded. */
  readonly value: T | undefined;
  /** Whether loading it has found errors. */
  readonly isBroken: boolean;
  /** Resolves to undefined when it has errors, and rejects when it cannot be downloaded. */
  load(): Promise<T | undefined>;
}

export interface ListedFighter extends Listed<LoadedCharacter> {
  /** How many it has. */
  readonly palettes: number;
  /** A picture of its face for while it has not loaded, if the site was built with one. */
  readonly faceUrl: string | undefined;
  /** Whether it was shared with the player, and so may look just like one of the site's. */
  readonly isReceived?: boolean;
}

/** Lists a fighter that has loaded already. */
export function listLoaded(value: LoadedCharacter): ListedFighter {
  const { id, character } = value;
  return {
    id,
    name: character.name,
    value,
    isBroken: false,
    palettes: paletteCount(value),
    faceUrl: undefined,
    load: async () => value,
  };
}
