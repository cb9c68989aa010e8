import { z } from 'zod';
import type { EntityKind } from '../../core/definitions/character.ts';
import { color, real, text, word, yesNo } from '../schema/fields.ts';
import { pathData } from '../stage/path-data.ts';
import { lookSchema } from './schema.ts';

const ENTITY_STYLES = [
  'orb',
  'wind',
  'fire',
  'arrow',
  'bolt',
  'missile',
  'blade',
  'mine',
  'trap',
  'turret',
  'drone',
  'cloud',
  'beam',
] as const;
export type EntityStyle = (typeof ENTITY_STYLES)[number];

const pathSchema = z.strictObject({
  path: pathData.describe('SVG path data, in centimetres from its centre: x ahead, y down, within 2000 either way.'),
  fill: color.optional().describe("Default: the look's `color`."),
  outline: real(0, 20).optional().describe('The width of its ink outline. Default 1.5.'),
});

export const entityLookSchema = z.strictObject({
  style: word(ENTITY_STYLES).optional().describe('A stock style, sized to its boxes. Default `orb`.'),
  color: color.optional().describe('Its main colour.'),
  paths: z.array(pathSchema).min(1).optional().describe('Its own shapes, drawn in order, in place of a style.'),
  scale: real(0.05, 10).optional().describe('Draws it larger or smaller. Default 1.'),
  aim: yesNo.optional().describe('Whether it points the way it flies. The default depends on the style.'),
  spin: real(-180, 180).optional().describe("Degrees it turns each tick. Default: its style's."),
  offset: z
    .strictObject({
      x: real(-2000, 2000).optional().describe('Forwards.'),
      y: real(-2000, 2000).optional().describe('Upwards.'),
    })
    .optional()
    .describe('Moves the drawing, without moving its boxes.'),
  tag: text.optional().describe("The tag that it plays, of its own `sheet` or else of its owner's."),
  animation: text.optional().describe("The animation of its owner's that it plays, which must have `frames`."),
  vanish: text.optional().describe('The particle shown where it ends, or `none`.'),
  loop: yesNo
    .optional()
    .describe(
      'With `false`, its frames play once and the last one stays. Default: true for a tag, and as written for an animation.',
    ),
  puppet: word(['stock', 'owner'])
    .optional()
    .describe("For a partner: with `owner`, it starts from its owner's look and animations. Default `stock`."),
  palette: text.optional().describe("For a partner: the one palette that it wears, whichever is its owner's."),
  tint: color.optional().describe('For a partner: a colour that is mixed into all those of its palette.'),
  ...lookSchema.shape,
});

export type EntityLook = z.infer<typeof entityLookSchema>;

/** The keys that only a partner drawn as a fighter has. */
export const FIGHTER_KEYS = [
  ...(['puppet', 'palette', 'tint'] as const),
  ...lookSchema.keyof().exclude(['sheet', 'spark', 'block_spark']).options,
];

/** A partner is drawn as a fighter is, unless its look asks to be drawn as a projectile is. */
export function isDrawnAsFighter({ isPartner }: EntityKind, { style, paths, tag, animation }: EntityLook): boolean {
  return isPartner && [style, paths, tag, animation].every((key) => key === undefined);
}
