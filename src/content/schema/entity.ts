import { z } from 'zod';
import { LIMITS } from '../../core/state/limits.ts';
import { entityLookSchema } from '../look/entity-look.ts';
import { scriptSchema } from '../script/schema.ts';
import { attackFields } from './attack.ts';
import { centimetres, frame, oneOrMore, text, whole } from './fields.ts';
import { boxSchema, speed, vectorSchema } from './geometry.ts';

export const entitySchema = z.strictObject({
  like: text.optional().describe('Another entity, whose keys it starts from and whose `limit` it shares.'),
  look: entityLookSchema.optional().describe('How it is drawn.'),
  hitbox: oneOrMore(boxSchema).optional().describe('Around its centre.'),
  speed: z.union([speed, vectorSchema]).optional().describe('Forwards, or `{ x, y }`. Default 0.'),
  gravity: centimetres(-100, 100).optional().describe('Default 0.'),
  lifetime: frame.optional().describe('Ticks. Default 240.'),
  limit: whole(1, LIMITS.entities).optional().describe('How many may be out at once. Default: no limit of its own.'),
  hits: whole(1, 1000).optional().describe('How many times it hits, or cancels another projectile. Default 1.'),
  hit_interval: frame.optional().describe('Ticks between its hits. Default 4.'),
  script: scriptSchema.optional().describe('Actions, started when it appears.'),
  ...attackFields,
});

export type EntityData = z.infer<typeof entitySchema>;
