import type { HueShift } from './hue-shift.ts';
import type { PuppetModel } from './puppet.ts';

// Colours here are numbers, as 0xrrggbb.

/** What one palette does to a sprite sheet's colours. The steps apply in the order of the fields. */
export interface Recoloring {
  /** The colours of its palette file, and those of the first palette's. Both are empty without one. */
  readonly listed: readonly number[];
  readonly usual: readonly number[];
  /** Whether `listed` is in the order of an indexed image's own colours. Otherwise it replaces those of `usual`. */
  readonly isByIndex: boolean;
  readonly swaps: ReadonlyMap<number, number>;
  readonly shift: HueShift | undefined;
  /** A partner's `tint`. */
  readonly tint: number | undefined;
}

export const AS_DRAWN: Recoloring = {
  listed: [],
  usual: [],
  isByIndex: false,
  swaps: new Map(),
  shift: undefined,
  tint: undefined,
};

/** How much of each colour a partner's `tint` makes up. */
export const TINT_SHARE = 0.68;

/** What a palette, by its number, does to the frames of anything that has a list of recolorings. */
export function recoloringOf(wearer: Pick<PuppetModel, 'recolorings'>, palette: number): Recoloring {
  return wearer.recolorings[palette % wearer.recolorings.length] ?? AS_DRAWN;
}

/** Whether a palette's key is a colour of the sheet, and not a name. */
export function isColorKey(key: string): boolean {
  return /^#([0-9a-f]{3}|[0-9a-f]{6})$/i.test(key);
}
