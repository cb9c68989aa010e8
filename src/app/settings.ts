import { z } from 'zod';
import type { Rules } from '../core/definitions/rules.ts';
import { TICKS_PER_SECOND } from '../core/units.ts';
import type { SavedRecords } from './storage/saved-records.ts';
import type { StoredRecord } from './storage/stored-record.ts';

export const RENDERERS = ['auto', 'canvas', 'webgl'] as const;
export const QUALITIES = ['auto', 'high', 'medium', 'low'] as const;

const volume = z.int().min(0).max(100);

/** Only what the player has changed is stored, so the rest follows the game's defaults. */
const settingsSchema = z
  .object({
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
    quality: z.enum(QUALITIES).describe('The resolution and ornament of the fight. `auto` follows the frame rate.'),
  })
  .partial();

export const SETTINGS = { name: 'settings', schema: settingsSchema.loose() };

export type SettingValues = Readonly<Required<z.infer<typeof settingsSchema>>>;

/** The player's settings, over the defaults of the game and the system. */
export class Settings {
  private readonly record: StoredRecord<z.infer<typeof settingsSchema>>;
  private readonly siteRules: () => Rules;
  private readonly onChange: () => void;

  constructor(storage: SavedRecords, siteRules: () => Rules, onChange: () => void) {
    this.record = storage.open(SETTINGS);
    this.siteRules = siteRules;
    this.onChange = onChange;
  }

  get value(): SettingValues {
    const { rounds } = this.siteRules();
    return {
      master_volume: 100,
      music_volume: 80,
      effects_volume: 100,
      rounds_to_win: rounds.toWin,
      round_seconds: rounds.time / TICKS_PER_SECOND,
      cpu_level: 1,
      shake: true,
      flashes: true,
      reduced_motion: matchMedia('(prefers-reduced-motion: reduce)').matches,
      renderer: 'auto',
      quality: 'auto',
      ...this.record.value,
    };
  }

  /** The site's rules, with the player's number of rounds and round timer. */
  get rules(): Rules {
    const rules = this.siteRules();
    const { rounds_to_win, round_seconds } = this.value;
    return { ...rules, rounds: { ...rules.rounds, toWin: rounds_to_win, time: round_seconds * TICKS_PER_SECOND } };
  }

  change(changes: Partial<SettingValues>): void {
    this.record.update((stored) => ({ ...stored, ...changes }));
    this.onChange();
  }
}
