import { z } from 'zod';
import { MOST_DELAY } from '../../net/rollback/ping.ts';
import { LONGEST_NAME } from '../../net/room/messages.ts';

const preferencesSchema = z.looseObject({
  name: z.string().max(LONGEST_NAME).optional().describe('What others in a room see.'),
  fighter: z.string().optional().describe('The id of the fighter last picked.'),
  delay: z.int().min(0).max(MOST_DELAY).optional().describe('The input delay in ticks. Left out, it follows the ping.'),
});

export const ONLINE_PREFERENCES = { name: 'online_settings', schema: preferencesSchema };
