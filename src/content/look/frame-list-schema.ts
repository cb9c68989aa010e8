import { z } from 'zod';
import { real, text, whole, word } from '../schema/fields.ts';

const pixels = real(-9999, 9999);
const factor = real(-100, 100);

export const LONGEST_FRAME = 36_000;

const frameSchema = z.strictObject({
  frame: text.describe('A frame of the sprite sheet: its name, its number from 0, or `none`.'),
  ticks: z
    .union([whole(1, LONGEST_FRAME), word(['hold'])])
    .optional()
    .describe('How long it shows, or `hold` for ever. Default: as long as the sheet says, or 6.'),
  offset: z.tuple([pixels, pixels]).optional().describe("Moves it forwards and down, in the sheet's pixels."),
  flip: word(['x', 'y', 'xy']).optional().describe('Mirrors it about its origin.'),
  scale: z
    .union([factor, z.tuple([factor, factor])])
    .optional()
    .describe('Resizes it about its origin: one number, or `[x, y]`.'),
  angle: real(-3600, 3600).optional().describe('Degrees it tips backwards about its origin.'),
  blend: word(['add', 'subtract']).optional().describe('Adds its light to what is behind it, or takes it away.'),
  opacity: real(0, 1).optional().describe('From 0 (invisible) to 1 (solid, the default).'),
});

/** Each item is a map, a frame and its ticks such as `kick_1 4`, or the word `loop`. */
export const frameListSchema = z
  .array(z.union([text, frameSchema]))
  .min(1)
  .max(1000);

export type FrameData = z.infer<typeof frameSchema>;
export type FrameListData = z.infer<typeof frameListSchema>;

/** A scale's x and y, which may be written as one number. */
export function pairOf(scale: number | readonly [number, number]): readonly [number, number] {
  return typeof scale === 'number' ? [scale, scale] : scale;
}
