import { z } from 'zod';
import { real, text, yesNo } from '../schema/fields.ts';

// The kinds of value that actions take.

export const expression = z.union([z.number(), z.boolean(), z.string().min(1).max(1000)]).meta({ kind: 'expression' });
export type ExpressionData = z.infer<typeof expression>;

export const vectorArguments = {
  x: expression.optional().describe('Centimetres forwards.'),
  y: expression.optional().describe('Centimetres upwards.'),
};

/** `{ x, y }`, `[x, y]`, or the name of a stored vector. Combat Circle's lists have a third number, for depth. */
export const vector = z
  .union([z.strictObject(vectorArguments), z.array(expression).min(2).max(3), text])
  .meta({ kind: 'vector' });

export const who = text
  .optional()
  .describe('Whom it acts on: `self` (the default), `target`, `owner`, `opponent` or a stored entity.');
export const absolute = yesNo
  .optional()
  .describe('Makes positive x mean the right of the screen, instead of forwards.');

export const multiplier = real(0, 100_000).meta({ kind: 'multiplier' });

/** A multiplier may be written as 1.5 or, like every other ratio, as 1500. */
export function permilleOf(written: number | undefined): number | undefined {
  return written === undefined || written > 20 ? written && Math.round(written) : Math.round(written * 1000);
}

/** One action, before it is compiled: a map with a single key. */
export type ActionData = Readonly<Record<string, unknown>>;

let actionSchema: z.ZodType<ActionData> = z.never();

/** Actions hold lists of actions, so their schema is supplied once all of them are declared. */
export function setActionSchema(schema: z.ZodType<ActionData>): void {
  actionSchema = schema;
}

export const actions: z.ZodType<ActionData[]> = z.array(z.lazy(() => actionSchema)).meta({ kind: 'script' });
