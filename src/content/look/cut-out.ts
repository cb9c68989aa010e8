import { type Raster, rgbAt } from '../png/raster.ts';
import { shifted } from './hue-shift.ts';
import type { ImageRegion } from './puppet.ts';
import { rasterOf } from './rasters.ts';
import { type Recoloring, TINT_SHARE } from './recoloring.ts';
import { mixRgb } from './rgb.ts';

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
