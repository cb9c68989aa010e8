import { type Raster, rgbAt } from '../png/raster.ts';
import type { ImageRegion, PuppetModel } from './puppet.ts';
import { rasterOf } from './rasters.ts';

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

/** The colours that the game makes up, to tell apart two fighters who would look the same. */
export interface HueShift {
  readonly degrees: number;
  readonly keepsSkin: boolean;
  /** Whether it changes sheets with `recolor: false` too, because the fighter's body is on one. */
  readonly isForced: boolean;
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
/** Below this saturation a colour has no hue worth turning, and is dyed instead. */
const GREY = 0.15;
/** The hue that greys are dyed, before the shift. */
const DYE_HUE = 35;

/** What a palette, by its number, does to the frames of anything that has a list of recolorings. */
export function recoloringOf(wearer: Pick<PuppetModel, 'recolorings'>, palette: number): Recoloring {
  return wearer.recolorings[palette % wearer.recolorings.length] ?? AS_DRAWN;
}

/** Whether a palette's key is a colour of the sheet, and not a name. */
export function isColorKey(key: string): boolean {
  return /^#([0-9a-f]{3}|[0-9a-f]{6})$/i.test(key);
}

export function rgbOfHex(hex: string): number {
  return Number.parseInt((hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex).slice(1), 16);
}

export function hexOfRgb(rgb: number): string {
  return `#${rgb.toString(16).padStart(6, '0')}`;
}

export function channelsOf(rgb: number): [red: number, green: number, blue: number] {
  return [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
}

export function mixRgb(from: number, to: number, share: number): number {
  const channel = (bits: number): number =>
    Math.round(((from >> bits) & 255) * (1 - share) + ((to >> bits) & 255) * share) << bits;
  return channel(16) | channel(8) | channel(0);
}

/** Hue in degrees, and saturation and value from 0 to 1. */
type Hsv = readonly [hue: number, saturation: number, value: number];

export function hsvOf(rgb: number): Hsv {
  const [red, green, blue] = channelsOf(rgb);
  const most = Math.max(red, green, blue);
  const range = most - Math.min(red, green, blue);
  if (range === 0) return [0, 0, most / 255];
  const sixth = most === red ? green - blue : most === green ? blue - red + 2 * range : red - green + 4 * range;
  return [((sixth / range + 6) % 6) * 60, range / most, most / 255];
}

function rgbOfHsv([hue, saturation, value]: Hsv): number {
  const channel = (offset: number): number => {
    const sixth = (offset + hue / 60) % 6;
    return Math.round(255 * value * (1 - saturation * Math.max(0, Math.min(sixth, 4 - sixth, 1))));
  };
  return (channel(5) << 16) | (channel(3) << 8) | channel(1);
}

export function isSkin([hue, saturation]: Hsv): boolean {
  return hue >= 10 && hue <= 45 && saturation >= GREY && saturation <= 0.75;
}

function shifted(rgb: number, { degrees, keepsSkin }: HueShift): number {
  const hsv = hsvOf(rgb);
  const [hue, saturation, value] = hsv;
  if (keepsSkin && isSkin(hsv)) return rgb;
  // Black is lifted a little, or it could take no dye.
  if (saturation < GREY || value < GREY) return rgbOfHsv([DYE_HUE + degrees, 0.8 - 0.4 * value, 0.22 + 0.78 * value]);
  return rgbOfHsv([hue + degrees, saturation, value]);
}

/** Gives the new colour of a pixel from its old one, and from its index if it has one. */
type Recolor = (rgb: number, index?: number) => number;

function recolorerOf({ listed, usual, isByIndex, swaps, shift, tint }: Recoloring, isSwappable: boolean): Recolor {
  const places = new Map(usual.map((rgb, index) => [rgb, index] as const).reverse());
  return (drawn, index) => {
    let rgb = drawn;
    if (isSwappable) {
      rgb = listed[(isByIndex ? index : undefined) ?? places.get(rgb) ?? -1] ?? rgb;
      rgb = swaps.get(rgb) ?? rgb;
    }
    if (shift && (isSwappable || shift.isForced)) rgb = shifted(rgb, shift);
    return tint === undefined ? rgb : mixRgb(rgb, tint, TINT_SHARE);
  };
}

/** Recolours red, green, blue and alpha in place. With `isTable`, each colour's place is its index. */
function recolorAll(bytes: Uint8Array, recolor: Recolor, isTable: boolean): Uint8Array {
  const known = new Map<number, number>();
  for (let start = 0; start < bytes.length; start += 4) {
    if (bytes[start + 3] === 0) continue;
    const drawn = rgbAt(bytes, start);
    let rgb = isTable ? recolor(drawn, start / 4) : known.get(drawn);
    if (rgb === undefined) {
      rgb = recolor(drawn);
      known.set(drawn, rgb);
    }
    bytes[start] = rgb >> 16;
    bytes[start + 1] = rgb >> 8;
    bytes[start + 2] = rgb;
  }
  return bytes;
}

/** A frame's own pixels in a palette, as they lie in the picture. `source` is the picture, decoded. */
export function cutOut(
  { picture, from }: ImageRegion,
  recoloring: Recoloring,
  source: Raster = rasterOf(picture),
): Raster {
  const [left, top] = [Math.round(from.left), Math.round(from.top)];
  const width = Math.max(1, Math.round(from.right) - left);
  const height = Math.max(1, Math.round(from.bottom) - top);
  // A sprite packer may write an empty frame with no size.
  if (from.right === from.left || from.bottom === from.top)
    return { width, height, data: new Uint8Array(width * height * 4) };
  const step = source.colors ? 1 : 4;
  const data = new Uint8Array(width * height * step);
  for (let y = 0; y < height; y++) {
    const start = ((top + y) * source.width + left) * step;
    data.set(source.data.subarray(start, start + width * step), y * width * step);
  }
  const recolor = recolorerOf(recoloring, picture.isSwappable);
  if (source.colors) return { width, height, data, colors: recolorAll(source.colors.slice(), recolor, true) };
  const changes = recoloring.shift || recoloring.tint !== undefined || picture.isSwappable;
  return { width, height, data: changes ? recolorAll(data, recolor, false) : data };
}
