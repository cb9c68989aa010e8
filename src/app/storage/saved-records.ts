import { z } from 'zod';
import { profileSchema } from '../../input/setup/profiles.ts';
import { setupSchema } from '../../input/setup/setup.ts';
import { storedRecordings } from '../../lab/training/dummy/recordings.ts';
import { storedSettings } from '../../lab/training/settings.ts';
import { trialSchema } from '../../lab/trials/trial.ts';
import { type Shelf, Store } from './stored-record.ts';

export const RENDERERS = ['auto', 'canvas', 'webgl'] as const;

const volume = z.int().min(0).max(100);

// What players have stored must open for ever: keys can be added, never renamed or narrowed.

/** Only what the player has changed is stored, so the rest follows the game's defaults. */
const settingsSchema = z
  .looseObject({
    master_volume: volume.describe('From 0 to 100.'),
    music_volume: volume.describe('From 0 to 100.'),
    effects_volume: volume.describe('From 0 to 100.'),
    rounds_to_win: z.int().min(1).max(9).describe('Replaces `rounds.to_win` of the rules.'),
    round_seconds: z.int().min(0).max(999).describe('Replaces `rounds.seconds` of the rules; 0 for no limit.'),
    cpu_level: z.int().min(1).describe('The level last chosen for versus CPU.'),
    shake: z.boolean().describe('Whether the screen shakes.'),
    flashes: z.boolean().describe('Whether the screen flashes.'),
    reduced_motion: z.boolean().describe("Replaces the system's preference."),
    renderer: z.enum(RENDERERS).describe('How the fight is drawn.'),
  })
  .partial();

const controlsSchema = z.looseObject({
  devices: z.record(z.string(), setupSchema).default({}).describe('Setups by device id.'),
});

const profilesSchema = z.looseObject({
  profiles: z.array(profileSchema).default([]).describe('Named setups.'),
});

const recordsSchema = z.looseObject({
  trials: z
    .array(z.looseObject({ fighter: z.string(), moves: z.string() }))
    .default([])
    .describe("Completed combo trials: a fighter's id, and the ids of the moves with spaces between."),
  arcade: z
    .array(z.looseObject({ fighter: z.string(), score: z.int() }))
    .default([])
    .describe('The best score of each fighter who has climbed the ladder.'),
});

const combosSchema = z.looseObject({
  found: z
    .array(z.looseObject({ fighter: z.string(), fingerprint: z.string(), trials: z.array(trialSchema) }))
    .default([])
    .describe('The trials last found for each fighter, and a fingerprint of the files they were found in.'),
});

/** Kept apart, so that damage to one loses nothing of the others. */
export interface Saved {
  readonly settings: Store<z.infer<typeof settingsSchema>>;
  readonly controls: Store<z.infer<typeof controlsSchema>>;
  readonly profiles: Store<z.infer<typeof profilesSchema>>;
  readonly training: Store<z.infer<typeof storedSettings>>;
  readonly recordings: Store<z.infer<typeof storedRecordings>>;
  readonly records: Store<z.infer<typeof recordsSchema>>;
  readonly combos: Store<z.infer<typeof combosSchema>>;
}

export function openSaved(shelf: () => Shelf, notify: (message: string) => void): Saved {
  return {
    settings: new Store({ name: 'settings', schema: settingsSchema, shelf, notify }),
    controls: new Store({ name: 'controls', schema: controlsSchema, shelf, notify }),
    profiles: new Store({ name: 'profiles', schema: profilesSchema, shelf, notify }),
    training: new Store({ name: 'training_settings', schema: storedSettings, shelf, notify }),
    recordings: new Store({ name: 'recordings', schema: storedRecordings, shelf, notify }),
    records: new Store({ name: 'records', schema: recordsSchema, shelf, notify }),
    combos: new Store({ name: 'combos', schema: combosSchema, shelf, notify }),
  };
}
