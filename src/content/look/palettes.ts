import { at } from '../../util/lists.ts';
import { type Report, suggest } from '../source/diagnostics.ts';
import { entriesOf, placeOf, placeOfKey } from '../source/source-map.ts';
import type { EntityLook } from './entity-look.ts';
import type { Palette, PuppetModel } from './puppet.ts';
import { isColorKey } from './recoloring.ts';
import type { BodyLookData } from './schema.ts';

/** Default colours of the outline, the shadow tint, the rim light and motion trails. */
export const LIGHTING = Object.entries({ ink: '#15101f', shadow: '#9484c4', rim: '#cfeeff', glow: '#ffffff' });

/** The colours that each of a look's palettes gives. One that is a file gives none. */
export function colorMapsOf({ palettes }: BodyLookData): Readonly<Record<string, string>>[] {
  return entriesOf(palettes).map(([, colors]) => (typeof colors === 'string' ? {} : colors));
}

/** `under` is the stock look, when its body is used. */
export function compilePalettes(look: BodyLookData, under: BodyLookData, report: Report): Palette[] {
  const [stock, own] = [colorMapsOf(under), colorMapsOf(look)];
  for (const [name, file] of look.sheet ? [] : entriesOf(look.palettes)) {
    if (typeof file !== 'string') continue;
    const fix = 'write its colours, as in { suit: "#2b7fe0" }';
    report.error(placeOf(look.palettes ?? {}, name), 'only a sprite sheet takes its palettes from files', fix);
  }
  const [first, ...others] = own.length > 0 ? own : stock;
  const usual = new Map([...LIGHTING, ...entriesOf(stock[0]), ...entriesOf(first)]);
  // With parts of its own, `colors` may be the only palette a look has.
  const recoloured = new Map([...usual, ...entriesOf(look.colors)]);
  const known = look.parts ? recoloured : usual;
  for (const colors of [look.colors ?? {}, ...others]) {
    for (const name of Object.keys(colors).filter((name) => !known.has(name) && !(look.sheet && isColorKey(name))))
      report.error(placeOfKey(colors, name), `the first palette has no colour "${name}"`, suggest(name, known.keys()));
  }
  return [recoloured, ...others.map((colors) => new Map([...recoloured, ...entriesOf(colors)]))];
}

interface Wearers {
  readonly puppets: readonly PuppetModel[];
  readonly partners?: readonly (Wearers | undefined)[];
}

/** An entity's look in one of its owner's palettes: each colour that it shares with the first palette changes with it. */
export function inPalette(look: EntityLook, owner: Wearers, palette: number): EntityLook {
  const recolour = (color: string): string => {
    for (const { palettes } of [owner, ...(owner.partners ?? [])].flatMap((each) => each?.puppets ?? [])) {
      const swapped = at(palettes, palette % palettes.length).get(color);
      if (swapped !== undefined) return swapped;
      const name = [...at(palettes, 0)].find(([, usual]) => usual === color)?.[0];
      if (name !== undefined) return at(palettes, palette % palettes.length).get(name) ?? color;
    }
    return color;
  };
  return {
    ...look,
    color: look.color && recolour(look.color),
    paths: look.paths?.map((shape) => ({ ...shape, fill: shape.fill && recolour(shape.fill) })),
  };
}
