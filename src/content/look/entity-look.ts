import { z } from 'zod';
import { color, real, word, yesNo } from '../schema/fields.ts';
import { pathData } from '../stage/path-data.ts';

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
});

export type EntityLook = z.infer<typeof entityLookSchema>;
