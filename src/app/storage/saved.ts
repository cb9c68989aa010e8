import { z } from 'zod';
import { profileSchema } from '../../input/setup/profiles.ts';
import { setupSchema } from '../../input/setup/setup.ts';
import { type Shelf, Store } from './store.ts';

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

/** Kept apart, so that damage to one loses nothing of the others. */
export interface Saved {
  readonly settings: Store<z.infer<typeof settingsSchema>>;
  readonly controls: Store<z.infer<typeof controlsSchema>>;
  readonly profiles: Store<z.infer<typeof profilesSchema>>;
}

export function openSaved(shelf: () => Shelf, notify: (message: string) => void): Saved {
  return {
    settings: new Store({ name: 'settings', schema: settingsSchema, shelf, notify }),
    controls: new Store({ name: 'controls', schema: controlsSchema, shelf, notify }),
    profiles: new Store({ name: 'profiles', schema: profilesSchema, shelf, notify }),
  };
}
