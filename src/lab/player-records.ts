import { z } from 'zod';

const recordsSchema = z.looseObject({
  trials: z
    .array(z.looseObject({ fighter: z.string(), moves: z.string() }))
    .default([])
    .describe("Completed combo trials: a fighter's id, and the ids of the moves with spaces between."),
  arcade: z
    .array(z.looseObject({ fighter: z.string(), score: z.int() }))
    .default([])
    .describe('The best score of each fighter who has climbed the ladder.'),
  survival: z
    .array(z.looseObject({ fighter: z.string(), wins: z.int() }))
    .default([])
    .describe('The most opponents that each fighter has beaten in one run of survival.'),
});

export type PlayerRecords = z.infer<typeof recordsSchema>;

/** What the player has achieved. Arcade, survival and combo trials share this one stored record. */
export const PLAYER_RECORDS = { name: 'records', schema: recordsSchema };
