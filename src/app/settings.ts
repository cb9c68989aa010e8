import type { Rules } from '../core/definitions/rules.ts';
import { TICKS_PER_SECOND } from '../core/units.ts';
import type { Preferences } from '../features/options/options-screen.tsx';
import type { Saved } from './storage/saved-records.ts';

/** The player's settings, over the defaults of the game and the system. */
export function preferencesOf({ settings }: Saved, rules: Rules): Preferences {
  const defaults: Preferences = {
    master_volume: 100,
    music_volume: 80,
    effects_volume: 100,
    rounds_to_win: rules.rounds.toWin,
    round_seconds: rules.rounds.time / TICKS_PER_SECOND,
    shake: true,
    flashes: true,
    reduced_motion: matchMedia('(prefers-reduced-motion: reduce)').matches,
    renderer: 'auto',
  };
  return { ...defaults, ...settings.value };
}

export function rulesFor(rules: Rules, { rounds_to_win, round_seconds }: Preferences): Rules {
  return { ...rules, rounds: { ...rules.rounds, toWin: rounds_to_win, time: round_seconds * TICKS_PER_SECOND } };
}
