import { z } from 'zod';
import { format, named, oneOrMore, real, text, whole, word, yesNo } from '../schema/fields.ts';
import { pathData } from './path-data.ts';

const TRACKS = ['harbour', 'rooftop', 'foundry', 'marsh', 'clock', 'training', 'menu'] as const;
const TRIGGERS = ['hit', 'heavy_hit', 'knockdown', 'wall_bounce', 'super', 'combo', 'ko'] as const;

const length = real(-20_000, 20_000);
const size = real(0, 40_000);
const share = real(0, 1);
const factor = real(-100, 100);
const point = z.tuple([length, length]);
const area = z.tuple([length, length, size, size]);
const seconds = real(0.05, 3600);
const paint = z.union([text, z.array(text).min(2).max(16)]);

const reactionNames = z.union([text, z.array(text).min(1).max(8)]);

const repeatSchema = z.strictObject({
  count: whole(1, 1000).describe('Copies in a row.'),
  step: point.optional().describe('The offset from one copy to the next.'),
  rows: whole(1, 1000).optional().describe('How many rows. Default 1.'),
  row_step: point.optional().describe('The offset from one row to the next.'),
  scatter: point.optional().describe('Moves each copy at random by up to this much, either way.'),
  sizes: z.tuple([factor, factor]).optional().describe('Scales each copy by a random factor between these two.'),
  tilt: real(0, 180).optional().describe('Turns each copy by up to this many degrees, either way.'),
  keep: share.optional().describe('The fraction of the copies to draw, picked at random. Default 1.'),
  fills: z.array(text).min(1).optional().describe('Each copy takes one of these colours.'),
  seed: whole(0, 1_000_000).optional().describe('The random seed. Another number gives another arrangement.'),
});

const shapeFields = {
  path: pathData.optional().describe('SVG path data.'),
  rect: area.optional().describe('`[x, y, width, height]`.'),
  oval: area.optional().describe('`[centre x, centre y, radius x, radius y]`.'),
  use: text.optional().describe('One of `parts`.'),
  image: text.optional().describe('A PNG, JPEG, WebP or SVG file beside the stage, stretched over `rect`.'),
  fill: paint
    .optional()
    .describe('A colour, or a list of them for a gradient. Default: the fill of the group that it is in.'),
  gradient: word(['down', 'across', 'out']).optional().describe('The way a gradient runs. Default `down`.'),
  stroke: text.optional().describe('The colour of its line. A shape with a line and no `fill` is not filled.'),
  width: real(0, 1000).optional().describe('The width of its line. Default 1.'),
  opacity: share.optional().describe('From 0 (invisible) to 1 (solid, the default).'),
  at: point.optional().describe('Moves it by `[x, y]`.'),
  scale: z
    .union([factor, z.tuple([factor, factor])])
    .optional()
    .describe('A number or `[x, y]`; negative flips.'),
  rotate: real(-360, 360).optional().describe('Degrees clockwise.'),
  repeat: repeatSchema.optional().describe('Draws it many times.'),
  mirror: yesNo.optional().describe('Draws it again, flipped about x = 0.'),
  react: reactionNames.optional().describe('One or more of `reactions`. Each copy reacts by itself, about its origin.'),
};

export type StageShape = z.infer<z.ZodObject<typeof shapeFields>> & { shapes?: StageShape[] | undefined };
export type Repeat = z.infer<typeof repeatSchema>;

const shapes: z.ZodType<StageShape[]> = z.array(
  z.strictObject({
    ...shapeFields,
    get shapes(): z.ZodOptional<z.ZodType<StageShape[]>> {
      return shapes.optional().describe('A group of shapes.');
    },
  }),
);

const moveSchema = z.strictObject({
  period: seconds.optional().describe('Seconds that one bob, sway, flap, pulse or flash takes. Default 4.'),
  bob: point.optional().describe('Swings back and forth by this `[x, y]` distance.'),
  sway: real(-180, 180).optional().describe('Rocks by this many degrees.'),
  flap: point
    .optional()
    .describe('Shrinks by these fractions of its width and height, then grows back. 2 flips it over.'),
  pulse: share.optional().describe('Fades out by this fraction, then back in.'),
  flash: seconds.optional().describe('Shows for only this many seconds of each period, like lightning.'),
  spin: real(-3600, 3600).optional().describe('Rotates clockwise by this many degrees a second.'),
  drift: point.optional().describe('Moves at this speed, in centimetres a second, wrapping round inside `area`.'),
  area: area.optional().describe('`[x, y, width, height]` that it drifts in, and that copies are spread over.'),
  copies: whole(1, 200).optional().describe('How many there are, each with its own size and timing. Default 1.'),
});

export type Movement = z.infer<typeof moveSchema>;

const reactionSchema = z.strictObject({
  on: oneOrMore(word(TRIGGERS)).describe('What sets it off.'),
  within: real(1, 5000).optional().describe('Only what happens this near sets it off. Default: any distance.'),
  hits: whole(2, 999).optional().describe('The hits that `combo` needs. Default 5.'),
  seconds: real(0.2, 60).optional().describe('How long it lasts. Default 1.'),
  times: whole(1, 200).optional().describe('How many hops, swings or flaps it makes in that time. Default 1.'),
  hop: length.optional().describe('Jumps this high, and lower each time.'),
  swing: real(-180, 180).optional().describe('Rocks by this many degrees, and less each time.'),
  flap: point.optional().describe('Shrinks by these fractions of its width and height, then grows back.'),
  lean: real(-180, 180)
    .optional()
    .describe('Tips its top away from what happened by this many degrees, then recovers.'),
  turn: real(-3600, 3600).optional().describe('Turns clockwise by this many degrees, and slows to a stop.'),
  fly: point
    .optional()
    .describe('Leaves at this speed, with x pointing away from what happened, and is back at the end.'),
  swap: named(text)
    .optional()
    .describe('Parts to draw in place of others while it lasts, as `{ watching: cheering }`.'),
  light: text.optional().describe('One of `parts`, which is drawn over it and fades.'),
});

export type ReactionData = z.infer<typeof reactionSchema>;
export type Trigger = (typeof TRIGGERS)[number];

const layerSchema = z.strictObject({
  parallax: real(0, 2)
    .optional()
    .describe(
      'How much it scrolls with the camera: 0 is the horizon, 1 (the default) is level with the fighters, and more is in front of them.',
    ),
  floor: real(50, 5000).optional().describe('Makes it a floor, drawn from above, that reaches this far back.'),
  at: point.optional().describe('The position of its origin, about which it sways and spins.'),
  move: moveSchema.optional().describe('How it moves.'),
  react: reactionNames.optional().describe('One or more of `reactions`, for the whole layer.'),
  shapes: shapes.describe('Its shapes, from back to front.'),
});

export type LayerData = z.infer<typeof layerSchema>;

export const stageSchema = z.strictObject({
  format,
  name: text.describe('The name shown on stage select.'),
  music: word(TRACKS).optional().describe('Its music. Default `harbour`.'),
  order: whole(0, 10_000).optional().describe('Its place in stage select. Default: last.'),
  dust: text.optional().describe('The colour of the dust that fighters kick up.'),
  colors: named(text).optional().describe('Colours by name.'),
  parts: named(shapes).optional().describe('Lists of shapes by name, for `use`.'),
  reactions: named(reactionSchema).optional().describe('Ways of reacting to the fight by name, for `react`.'),
  layers: z.array(layerSchema).min(1).max(48).describe('The layers of scenery, from back to front.'),
});

export type StageData = z.infer<typeof stageSchema>;
