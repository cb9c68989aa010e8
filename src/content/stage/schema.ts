import { z } from 'zod';
import { format, named, real, text, whole, word, yesNo } from '../schema/fields.ts';
import { pathData } from './path-data.ts';

const TRACKS = ['harbour', 'rooftop', 'foundry', 'training', 'menu'] as const;

const length = real(-20_000, 20_000);
const size = real(0, 40_000);
const share = real(0, 1);
const factor = real(-100, 100);
const point = z.tuple([length, length]);
const area = z.tuple([length, length, size, size]);
const seconds = real(0.05, 3600);
const paint = z.union([text, z.array(text).min(2).max(16)]);

const repeatSchema = z.strictObject({
  count: whole(1, 1000).describe('Copies in a row.'),
  step: point.optional().describe('From one copy to the next.'),
  rows: whole(1, 1000).optional().describe('How many rows. Default 1.'),
  row_step: point.optional().describe('From one row to the next.'),
  scatter: point.optional().describe('Moves each copy by up to this much, either way.'),
  sizes: z.tuple([factor, factor]).optional().describe('Scales each copy by something between these.'),
  tilt: real(0, 180).optional().describe('Turns each copy by up to this many degrees, either way.'),
  keep: share.optional().describe('The share of copies that are drawn. Default 1.'),
  fills: z.array(text).min(1).optional().describe('Each copy takes one of these colours.'),
  seed: whole(0, 1_000_000).optional().describe('Another number gives another arrangement.'),
});

const shapeFields = {
  path: pathData.optional().describe('SVG path data.'),
  rect: area.optional().describe('`[x, y, width, height]`.'),
  oval: area.optional().describe('`[centre x, centre y, radius x, radius y]`.'),
  use: text.optional().describe('One of `parts`.'),
  image: text.optional().describe('A PNG, JPEG, WebP or SVG file beside the stage, stretched over `rect`.'),
  fill: paint.optional().describe('A colour, or a list of them for a gradient. Default: the fill around it.'),
  gradient: word(['down', 'across', 'out']).optional().describe('The way a gradient runs. Default `down`.'),
  stroke: text.optional().describe('The colour of its line. A shape with a line and no `fill` is not filled.'),
  width: real(0, 1000).optional().describe('The width of its line. Default 1.'),
  opacity: share.optional().describe('Default 1.'),
  at: point.optional().describe('Moves it.'),
  scale: z
    .union([factor, z.tuple([factor, factor])])
    .optional()
    .describe('A number or `[x, y]`; negative flips.'),
  rotate: real(-360, 360).optional().describe('Degrees clockwise.'),
  repeat: repeatSchema.optional().describe('Draws it many times.'),
  mirror: yesNo.optional().describe('Draws it again, flipped about x = 0.'),
};

export type Shape = z.infer<z.ZodObject<typeof shapeFields>> & { shapes?: Shape[] | undefined };
export type Repeat = z.infer<typeof repeatSchema>;

const shapes: z.ZodType<Shape[]> = z.array(
  z.strictObject({
    ...shapeFields,
    get shapes(): z.ZodOptional<z.ZodType<Shape[]>> {
      return shapes.optional().describe('A group of shapes.');
    },
  }),
);

const moveSchema = z.strictObject({
  period: seconds.optional().describe('Seconds that one bob, sway, flap, pulse or flash takes. Default 4.'),
  bob: point.optional().describe('Swings this far from its place.'),
  sway: real(-180, 180).optional().describe('Rocks by this many degrees.'),
  flap: point.optional().describe('Shrinks by these shares of its width and height, and back; 2 flips it over.'),
  pulse: share.optional().describe('Fades by this share, and back.'),
  flash: seconds.optional().describe('Shows for only this many seconds of each period, like lightning.'),
  spin: real(-3600, 3600).optional().describe('Degrees a second, clockwise.'),
  drift: point.optional().describe('Centimetres a second. It wraps round inside `area`.'),
  area: area.optional().describe('`[x, y, width, height]` that it drifts in, and that copies are spread over.'),
  copies: whole(1, 200).optional().describe('How many there are, each with its own size and timing. Default 1.'),
});

export type Movement = z.infer<typeof moveSchema>;

const layerSchema = z.strictObject({
  parallax: real(0, 2).optional().describe('0 is the horizon, 1 (the default) the fighters; above 1 is in front.'),
  floor: real(50, 5000).optional().describe('Makes it a floor, drawn from above, that reaches this far back.'),
  at: point.optional().describe('Where its origin is: what it sways and spins about.'),
  move: moveSchema.optional().describe('How it moves.'),
  shapes: shapes.describe('Drawn in order.'),
});

export type LayerData = z.infer<typeof layerSchema>;

export const stageSchema = z.strictObject({
  format,
  name: text.describe('As stage select shows it.'),
  music: word(TRACKS).optional().describe('Its track. Default `harbour`.'),
  order: whole(0, 10_000).optional().describe('Its place in stage select. Default: last.'),
  dust: text.optional().describe('The colour of what feet kick up.'),
  colors: named(text).optional().describe('Colours by name.'),
  parts: named(shapes).optional().describe('Lists of shapes by name, for `use`.'),
  layers: z.array(layerSchema).min(1).max(48).describe('From the back to the front.'),
});

export type StageData = z.infer<typeof stageSchema>;
