import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type Report, suggest } from '../source/diagnostics.ts';
import { entriesOf, placeOf, placeOfKey } from '../source/source-map.ts';
import { pathBounds } from './bounds.ts';
import type { EntityLook } from './entity-look.ts';
import { compilePalettes } from './palettes.ts';
import type { Palette, PuppetModel } from './puppet.ts';
import { type PuppetContext, usesStockBody } from './puppets.ts';
import { isColorKey, TINT_SHARE } from './recoloring.ts';
import { hexOfRgb, mixRgb, rgbOfHex } from './rgb.ts';
import { Bone } from './skeleton.ts';

/** The stock body's clothes, from the largest to the smallest. */
const CLOTHES = ['suit', 'trousers', 'trim', 'wraps'];
/** A fighter is known by what it wears on its chest, more than by its gloves and boots. */
const CHEST_WEIGHT = 4;

/** The colours that differ between a puppet's palettes, with those that cover most of it first. */
function mainColorsOf({ parts, palettes }: PuppetModel): string[] {
  const areas = new Map<string, number>();
  for (const { variants, effect, bone } of parts) {
    for (const shape of effect ? [] : at(variants, 0).shapes) {
      if ('picture' in shape || !shape.fill) continue;
      const { left, top, right, bottom } = pathBounds(shape.path, 0);
      const area = (right - left) * (bottom - top) * (bone === Bone.Chest ? CHEST_WEIGHT : 1);
      areas.set(shape.fill, (areas.get(shape.fill) ?? 0) + area);
    }
  }
  const first = at(palettes, 0);
  const changes = (name: string): boolean =>
    palettes.length === 1 || palettes.some((palette) => palette.get(name) !== first.get(name));
  return [...areas]
    .filter(([name]) => first.has(name) && changes(name))
    .sort(([, a], [, b]) => b - a)
    .map(([name]) => name);
}

/** The owner's palettes, with every colour that the stock body needs. Its clothes take the owner's main colours. */
function forStockBody({ stock, loading }: PuppetContext, owner: PuppetModel): Palette[] {
  const usual = compilePalettes({}, stock.look ?? {}, loading.report);
  if (owner.isSheet) return usual;
  const spare = mainColorsOf(owner).filter((name) => !at(usual, 0).has(name));
  const lacking = CLOTHES.filter((name) => !at(owner.palettes, 0).has(name));
  return owner.palettes.map((palette, index) => {
    const colors = new Map([...at(usual, index % usual.length), ...palette]);
    for (const [rank, name] of spare.slice(0, lacking.length).entries())
      colors.set(at(lacking, rank), palette.get(name) ?? '');
    return colors;
  });
}

/** The palettes of a partner that has none of its own: its owner's, with its `colors` over each. */
export function inheritedPalettes(context: PuppetContext, owner: PuppetModel, look: EntityLook): readonly Palette[] {
  const isStock = look.puppet === 'owner' ? look.stock : usesStockBody(look);
  const palettes = isStock ? forStockBody(context, owner) : owner.palettes;
  const { colors } = look;
  if (!colors) return palettes;
  const known = at(palettes, 0);
  for (const name of look.parts || look.ribbons
    ? []
    : Object.keys(colors).filter((name) => !known.has(name) && !isColorKey(name)))
    context.loading.report.error(placeOfKey(colors, name), `there is no colour "${name}"`, suggest(name, known.keys()));
  return palettes.map((palette) => new Map([...palette, ...entriesOf(colors)]));
}

/** Applies a partner's `palette` and `tint`. `named` is where its palettes were written. */
export function choosePalettes(
  { palettes, recolorings }: PuppetModel,
  look: EntityLook,
  named: Readonly<Record<string, unknown>>,
  report: Report,
): Pick<PuppetModel, 'palettes' | 'recolorings'> {
  const { palette } = look;
  const names = entriesOf(named).map(([name]) => name);
  const chosen = palette === undefined ? NONE : names.slice(0, palettes.length).indexOf(palette);
  if (palette !== undefined && chosen === NONE)
    report.error(
      placeOf(look, 'palette'),
      `there is no palette "${palette}"`,
      suggest(palette, names.slice(0, palettes.length)),
    );
  const kept = <T>(all: readonly T[]): readonly T[] => (chosen === NONE ? all : all.slice(chosen, chosen + 1));
  if (!look.tint) return { palettes: kept(palettes), recolorings: kept(recolorings) };
  const tint = rgbOfHex(look.tint);
  // The lighting and the outline stay as they are, so that its shape can still be read.
  const tinted = ([name, color]: [string, string]): [string, string] => [
    name,
    ['ink', 'shadow', 'rim'].includes(name) ? color : hexOfRgb(mixRgb(rgbOfHex(color), tint, TINT_SHARE)),
  ];
  return {
    palettes: kept(palettes).map((each) => new Map([...each].map(tinted))),
    recolorings: kept(recolorings).map((each) => ({ ...each, tint })),
  };
}
