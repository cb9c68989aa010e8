import { z } from 'zod';
import { color, text } from '../schema/fields.ts';

export const entityLookSchema = z.strictObject({
  style: text.optional().describe('A stock style.'),
  color: color.optional().describe('Its main colour.'),
});

export type EntityLook = z.infer<typeof entityLookSchema>;
