import { at } from '../../util/lists.ts';
import { type Report, suggest } from '../source/diagnostics.ts';
import { entriesOf, placeOfKey } from '../source/source-map.ts';
import type { EntityLook } from './entity-look.ts';
import type { Palette, PuppetModel } from './puppet.ts';
import type { BodyLookData } from './schema.ts';

/** Default colours of the outline, the shadow tint, the rim light and motion trails. */
export const LIGHTING = Object.entries({ ink: '#15101f', shadow: '#9484c4', rim: '#cfeeff', glow: '#ffffff' });

/** `under` is the stock look, when its body is used. */
export function compilePalettes(look: BodyLookData, under: BodyLookData, report: Report): Palette[] {
  const stock = entriesOf(under.palettes).map(([, colors]) => colors);
  const own = entriesOf(look.palettes).map(([, colors]) => colors);
  const [first, ...others] = own.length > 0 ? own : stock;
  const usual = new Map([...LIGHTING, ...entriesOf(stock[0]), ...entriesOf(first)]);
  // With parts of its own, `colors` may be the only palette a look has.
  const recoloured = new Map([...usual, ...entriesOf(look.colors)]);
  const known = look.parts ? recoloured : usual;
  for (const colors of [look.colors ?? {}, ...others]) {
    for (const name of Object.keys(colors).filter((name) => !known.has(name)))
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
