import { listOf } from '../../schema/fields.ts';
import { entriesOf, placeOf, placeOfKey } from '../../source/source-map.ts';
import type { EntityLook } from '../entity-look.ts';
import { colorMapsOf, LIGHTING } from '../palettes.ts';
import type { BodyLookData, ShapeData } from '../schema.ts';
import { BONE_NAMES } from '../skeleton.ts';
import { colorsOfEntities } from './entities.ts';
import type { FormArt } from './uses.ts';
import { nearestOr, type Warn, warnOfKeys } from './warn.ts';

const SHADING = ['shade', 'shadow', 'joint', 'inside'] as const;

function shapesOf({ parts = {} }: BodyLookData): ShapeData[] {
  return Object.values(parts).flatMap(({ shapes = [], variants = {} }) => [shapes, ...Object.values(variants)].flat());
}

function warnOfShape(shape: ShapeData, warn: Warn): void {
  if (shape.image) {
    const keys = ['path', 'ellipse', 'fill', 'stroke', 'ink', 'opacity', ...SHADING] as const;
    warnOfKeys(warn, shape, keys, 'on an image, which is drawn as it is', 'it belongs on a shape of its own');
    return;
  }
  warnOfKeys(warn, shape, ['box'], 'without "image"', 'a path or an ellipse is placed by its own numbers');
  if (!shape.fill) warnOfKeys(warn, shape, SHADING, 'on a line', 'give the shape a "fill"');
  if (shape.ink === 0) warnOfKeys(warn, shape, ['stroke'], 'with ink: 0', 'give "ink" a width');
  for (const detail of shape.inside ?? []) {
    if (detail.ink ?? !detail.fill) continue;
    warnOfKeys(warn, detail, ['stroke'], 'without "ink": a detail has no outline of its own', 'add ink: 0.5');
  }
}

export function warnOfDrawings(look: BodyLookData, warn: Warn): void {
  for (const shape of shapesOf(look)) warnOfShape(shape, warn);
  const { parts = {} } = look;
  for (const [name, { on = name }] of entriesOf(parts)) {
    const sides = [`near_${name}`, `far_${name}`];
    if (BONE_NAMES.includes(`near_${on}`) && sides.every((side) => Object.hasOwn(parts, side)))
      warn(placeOfKey(parts, name), `"${name}" is never drawn: ${sides.join(' and ')} take its place`, 'remove it');
  }
  for (const [, ribbon] of entriesOf(look.ribbons)) {
    const [colors, segments] = [listOf(ribbon.fill).length, ribbon.widths.length - 1];
    if (colors <= segments) continue;
    const message = `only the first ${segments} of these ${colors} colours show: there is one between each two widths`;
    warn(placeOf(ribbon, 'fill'), message, 'add "widths", or remove colours');
  }
}

/**
 * Warns of unused colours. The first palette accepts any name, so a typo would be silent. `forms` are the puppets, and
 * `sharers` may wear their colours too.
 */
export function warnOfColors(
  forms: readonly FormArt[],
  entityLooks: readonly EntityLook[],
  warn: Warn,
  sharers: readonly FormArt[] = [],
): void {
  // Source shapes include the hidden ones, and compiled shapes include the stock body's.
  const shapes = [...forms, ...sharers].flatMap(({ look, puppet }) => [
    ...shapesOf(look),
    ...puppet.parts.flatMap(({ variants }) => variants.flatMap((drawing) => drawing.shapes)),
  ]);
  const painted = shapes.flatMap((shape) => ('picture' in shape ? [] : [shape, ...(shape.inside ?? [])]));
  const used = new Set([
    ...LIGHTING.map(([name]) => name),
    ...painted.flatMap(({ fill, stroke }) => [...listOf(fill), ...listOf(stroke)]),
    ...forms.flatMap(({ look }) => Object.values(look.ribbons ?? {}).flatMap(({ fill }) => fill)),
  ]);
  const shared = colorsOfEntities(entityLooks);
  for (const { look } of forms) {
    for (const colors of [look.colors ?? {}, colorMapsOf(look)[0] ?? {}]) {
      for (const [name] of entriesOf(colors).filter(([name, color]) => !used.has(name) && !shared.has(color))) {
        const fix = nearestOr(name, used, `give a shape fill: ${name}, or remove it`);
        warn(placeOfKey(colors, name), `nothing is drawn in the colour "${name}"`, fix);
      }
    }
  }
}
