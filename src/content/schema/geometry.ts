import { z } from 'zod';
import type { Box } from '../../core/definitions/attack.ts';
import { CM } from '../../core/units.ts';
import { centimetres, frame } from './fields.ts';

/** Converts centimetres to the core's integer units. */
export function length(cm: number): number {
  return Math.round(cm * CM) | 0;
}

const extent = z
  .tuple([centimetres(), centimetres()])
  .refine(([from, to]) => from < to, 'must go from the smaller number to the larger: swap them, as in [20, 110]');

export const boxFields = {
  x: extent.describe('From back to front, measured from the centre.'),
  y: extent.describe('From bottom to top, measured from the feet.'),
};
export const boxSchema = z.strictObject(boxFields);
export type BoxData = z.infer<typeof boxSchema>;

export function compileBox({ x, y }: BoxData): Box {
  return { back: length(x[0]), front: length(x[1]), bottom: length(y[0]), top: length(y[1]) };
}

export const speed = centimetres(-1000, 1000);

export const vectorFields = { x: speed.optional().describe('Forwards.'), y: speed.optional().describe('Upwards.') };
export const vectorSchema = z.strictObject(vectorFields);

export const frameRange = z
  .tuple([frame, frame])
  .refine(([from, to]) => from <= to, 'must go from the earlier frame to the later: swap them');

export const offsetFields = {
  x: centimetres().optional().describe('Forwards.'),
  y: centimetres().optional().describe('Upwards.'),
};

export function offsetOf({ x = 0, y = 0 }: { x?: number | undefined; y?: number | undefined }): {
  x: number;
  y: number;
} {
  return { x: length(x), y: length(y) };
}
