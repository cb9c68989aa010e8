import { z } from 'zod';

export type DeviceKind = 'keyboard' | 'pad' | 'touch';

/** Controls by action id. */
export type Bindings = Readonly<Record<string, readonly string[]>>;

/** What a player has changed about one device. Stored, and exported in profiles: keys can only be added. */
export const setupSchema = z.looseObject({
  bindings: z
    .record(z.string(), z.array(z.string().max(40)).max(16))
    .optional()
    .describe('Controls by action; an action left out keeps its defaults.'),
  follows_model: z
    .boolean()
    .optional()
    .describe('Whether a fight action that `bindings` leaves out has its defaults from the pad table.'),
  left_right: z.enum(['neutral', 'last']).optional().describe('What left and right together give.'),
  up_down: z.enum(['up', 'neutral', 'last']).optional().describe('What up and down together give.'),
  dead_zone: z.number().min(0.05).max(0.95).optional().describe('The share of full tilt that counts as at rest.'),
  rumble: z.boolean().optional().describe('Whether a pad shakes on blows.'),
});

export type DeviceSetup = z.infer<typeof setupSchema>;
