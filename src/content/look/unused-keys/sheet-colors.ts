import { at } from '../../../util/lists.ts';
import { forEachPixel, type Raster } from '../../png/raster.ts';
import { entriesOf, placeOf, placeOfKey } from '../../source/source-map.ts';
import type { EntityLook } from '../entity-look.ts';
import type { Look } from '../load.ts';
import { colorMapsOf } from '../palettes.ts';
import { rasterOf } from '../rasters.ts';
import { isColorKey } from '../recoloring.ts';
import { channelsOf, hexOfRgb, rgbOfHex } from '../rgb.ts';
import type { BodyLookData } from '../schema.ts';
import { sheetPicturesOf } from '../sheet-pictures.ts';
import { colorsOfEntities } from './entities.ts';
import type { Warn } from './warn.ts';

/** Kept because the Workshop checks the same images after each edit. */
const colorSets = new WeakMap<Raster, ReadonlySet<number>>();

function colorsIn(raster: Raster): ReadonlySet<number> {
  const known = colorSets.get(raster);
  if (known) return known;
  const colors = new Set<number>();
  forEachPixel(raster, (rgb) => colors.add(rgb));
  colorSets.set(raster, colors);
  return colors;
}

function nearestTo(rgb: number, colors: Iterable<number>): number | undefined {
  const wanted = channelsOf(rgb);
  const gapTo = (other: number): number =>
    Math.hypot(...channelsOf(other).map((value, each) => value - at(wanted, each)));
  let nearest: number | undefined;
  for (const color of colors) if (nearest === undefined || gapTo(color) < gapTo(nearest)) nearest = color;
  return nearest;
}

/** Warns of the palettes and colours of a sheet's look that change nothing. */
export function warnOfSheetColors(
  written: BodyLookData,
  look: Look,
  entityLooks: readonly EntityLook[],
  warn: Warn,
): void {
  const pictures = sheetPicturesOf(look).filter(({ isSwappable }) => isSwappable);
  const { palettes = {} } = written;
  const [first, ...others] = entriesOf(palettes);
  for (const [name, file] of typeof first?.[1] === 'string' ? [] : others) {
    if (typeof file !== 'string' || pictures.some((picture) => rasterOf(picture).colors)) continue;
    const fix = "make the first palette a file of the sheet's own colours, in the same order";
    warn(placeOf(palettes, name), 'this palette has no effect: the sheet is not an indexed PNG', fix);
  }

  const maps = [written.colors ?? {}, ...colorMapsOf(written)];
  if (maps.every((colors) => Object.keys(colors).length === 0)) return;
  const listed = look.puppets.flatMap(({ recolorings }) => recolorings[0]?.usual ?? []);
  const drawn = new Set([...listed, ...pictures.flatMap((picture) => [...colorsIn(rasterOf(picture))])]);
  const shared = new Set([...colorsOfEntities(entityLooks)].map(rgbOfHex));
  for (const [index, colors] of maps.entries()) {
    for (const [key, color] of entriesOf(colors)) {
      // A name stands for the colour that the first palette gives it, and `glow` lights a partner as it appears.
      if (!isColorKey(key) && (index > 1 || (key === 'glow' && look.partners.some(Boolean)))) continue;
      const rgb = rgbOfHex(isColorKey(key) ? key : color);
      if (shared.has(rgb) || (drawn.has(rgb) && (isColorKey(key) || index === 1))) continue;
      const nearest = nearestTo(rgb, drawn);
      const fix = nearest === undefined ? 'give a sheet recolor: true' : `the nearest is "${hexOfRgb(nearest)}"`;
      if (isColorKey(key) || index === 1)
        warn(placeOfKey(colors, key), `the sheet has no colour "${hexOfRgb(rgb)}"`, fix);
      else
        warn(
          placeOfKey(colors, key),
          `"${key}" has no effect beside "sheet"`,
          'name a colour of the sheet, as in "#d8402c": "#2b7fe0"',
        );
    }
  }
}
