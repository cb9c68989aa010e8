import type { LoadedCharacter } from '../character/load.ts';
import { paletteCount } from '../look/palette-count.ts';
import type { Stage } from '../stage/load.ts';

/** What a menu shows of a fighter or a stage before it has loaded. */
export interface Summary {
  readonly name: string;
  readonly order?: number | undefined;
  /** How many palettes a fighter has. */
  readonly palettes?: number | undefined;
  /** Left out for all but a boss. */
  readonly boss?: boolean | undefined;
  /** The id of a fighter's home stage. */
  readonly stage?: string | undefined;
}

export function summaryOf(loaded: LoadedCharacter | Stage): Summary {
  const { order } = loaded;
  if ('layers' in loaded) return { name: loaded.name, order };
  const { character, boss, stage } = loaded;
  return { name: character.name, order, palettes: paletteCount(loaded), boss: boss || undefined, stage };
}

/** The order of character select and stage select. */
export function byPlace(a: Summary, b: Summary): number {
  const last = Number.MAX_SAFE_INTEGER;
  return (a.order ?? last) - (b.order ?? last) || a.name.localeCompare(b.name);
}
