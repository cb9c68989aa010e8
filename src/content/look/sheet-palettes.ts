import { at } from '../../util/lists.ts';
import { forEachPixel, rgbAt } from '../png/raster.ts';
import type { Place } from '../source/diagnostics.ts';
import type { Loading } from '../source/read.ts';
import { entriesOf, placeOf } from '../source/source-map.ts';
import { cutOut } from './cut-out.ts';
import { regionOf } from './frame-list.ts';
import { skinnessOf } from './hue-shift.ts';
import { loadPicture } from './pictures.ts';
import type { ImageRegion, Palette, Puppet, PuppetModel } from './puppet.ts';
import { decodePicture } from './rasters.ts';
import { AS_DRAWN, isColorKey, type Recoloring } from './recoloring.ts';
import { hsvOf, rgbOfHex } from './rgb.ts';
import type { BodyLookData } from './schema.ts';

const MOST_LISTED = 256;
/** A sheet with a single palette is given this many in all. */
const MADE_UP_COUNT = 4;
/** How far each made-up palette turns the hues, with the most different first. */
const HUE_SHIFTS = [180, 95, 270, 140, 225, 50, 315];
/** A body with more than this share of skin colours would hardly change if they were kept. */
const MOSTLY_SKIN = 0.6;

/** A named colour stands for its value in the first palette. */
function swapsOf(palette: Palette, first: Palette): Map<number, number> {
  const swaps = new Map<number, number>();
  for (const [key, color] of palette) {
    const drawn = isColorKey(key) ? key : first.get(key);
    if (drawn && (drawn !== color || isColorKey(key))) swaps.set(rgbOfHex(drawn), rgbOfHex(color));
  }
  return swaps;
}

/** An indexed image's own colours, or else the image's pixels in reading order. */
async function loadPaletteFile(loading: Loading, name: string, place: Place): Promise<number[]> {
  const picture = await loadPicture(loading, name, place, false);
  const raster = picture && decodePicture(picture);
  if (raster && !raster.ok) loading.report.error(place, `${name} cannot be read: ${raster.reason}`, 'export it again');
  const bytes = raster?.ok ? (raster.value.colors ?? raster.value.data) : new Uint8Array();
  const count = bytes.length / 4;
  if (count <= MOST_LISTED) return Array.from({ length: count }, (_, index) => rgbAt(bytes, index * 4));
  const fix = 'export the palette with one pixel for each colour, or as an indexed PNG';
  loading.report.error(place, `${name} has ${count} pixels, and a palette has ${MOST_LISTED} colours at most`, fix);
  return [];
}

/** What each of a look's `palettes` does to its sheet. */
export async function loadRecolorings(
  loading: Loading,
  { palettes: written = {} }: BodyLookData,
  palettes: readonly Palette[],
): Promise<Recoloring[]> {
  const files = await Promise.all(
    entriesOf(written).map(([name, file]) =>
      typeof file === 'string' ? loadPaletteFile(loading, file, placeOf(written, name)) : undefined,
    ),
  );
  const usual = files[0] ?? [];
  return palettes.map((palette, index) => {
    const swaps = swapsOf(palette, at(palettes, 0));
    return { ...AS_DRAWN, listed: files[index] ?? usual, usual, isByIndex: true, swaps };
  });
}

/**
 * What `palettes`, which came from `owner`, do to a sheet. Unless it is the owner's own sheet, its indexes mean something
 * else, so its colours are matched by value.
 */
export function inheritedRecolorings(
  owner: PuppetModel,
  palettes: readonly Palette[],
  isOwnersSheet: boolean,
): Recoloring[] {
  return palettes.map((palette, index) => {
    const recoloring = owner.recolorings[index] ?? AS_DRAWN;
    return { ...recoloring, isByIndex: isOwnersSheet, swaps: swapsOf(palette, at(palettes, 0)) };
  });
}

function colorsOf(region: ImageRegion, recoloring: Recoloring): number[] {
  const colors: number[] = [];
  forEachPixel(cutOut(region, recoloring), (rgb) => colors.push(rgb));
  return colors;
}

/** Makes up colours for each palette in which a sheet's fighter would stand just as it does in the first. */
export function withDistinctPalettes(puppet: Puppet): Puppet {
  const frame = puppet.isSheet ? puppet.parts[0]?.variants[puppet.restFrame] : undefined;
  const region = frame && regionOf(frame);
  if (!region) return puppet;
  const count = puppet.palettes.length > 1 ? puppet.palettes.length : MADE_UP_COUNT;
  const usual = colorsOf(region, at(puppet.recolorings, 0));
  const keepsSkin = usual.reduce((sum, rgb) => sum + skinnessOf(hsvOf(rgb)), 0) <= usual.length * MOSTLY_SKIN;
  let madeUp = 0;
  const recolorings = Array.from({ length: count }, (_, index): Recoloring => {
    const own = puppet.recolorings[index] ?? at(puppet.recolorings, 0);
    if (index === 0 || colorsOf(region, own).some((rgb, pixel) => rgb !== usual[pixel])) return own;
    const degrees = at(HUE_SHIFTS, madeUp++ % HUE_SHIFTS.length);
    return { ...own, shift: { degrees, keepsSkin, isForced: !region.picture.isSwappable } };
  });
  const palettes = recolorings.map((_, index) => puppet.palettes[index] ?? at(puppet.palettes, 0));
  return { ...puppet, palettes, recolorings };
}
