import { z } from 'zod';

const entrySchema = z.looseObject({
  id: z.string().describe('Its id on this site: the one that it came with, and then a digest of its files.'),
  name: z.string(),
  palettes: z.int().min(1),
  has_rules: z.boolean().describe('Whether it brings a system, and so rules, of its own.'),
  opened: z.number().describe('When it was last opened, in milliseconds since 1970.'),
});

export type ReceivedEntry = z.infer<typeof entrySchema>;

/** Lists the fighters that have been shared with the player, so that a visit with none need open no database. */
export const RECEIVED_FIGHTERS = {
  name: 'shared_fighters',
  schema: z.looseObject({ fighters: z.array(entrySchema).default([]).describe('The last opened is first.') }),
};
