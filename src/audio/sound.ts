import type { Match } from '../core/match.ts';

export type MenuCue = 'move' | 'confirm' | 'back' | 'deny';

/** Each from 0 to 1. */
export interface Volumes {
  readonly master: number;
  readonly music: number;
  readonly effects: number;
}

/** Everything the game plays. Make one for the page. */
export class Sound {
  /** Call once after every stepped tick. Each event plays once, even if its tick is stepped again. */
  hear(_match: Match): void {}

  menu(_cue: MenuCue): void {}

  music(_track: string | undefined): void {}

  setVolumes(_volumes: Volumes): void {}

  /** Tries to start the browser's audio, as on a pad press. */
  unlock(): void {}

  /** Whether the browser is holding sound back until a key, click or touch. */
  get blocked(): boolean {
    return false;
  }

  setPaused(_paused: boolean): void {}

  /** An author's own sound files for a player's character, by name. */
  setCustomSounds(_player: 1 | 2, _urls: Readonly<Record<string, string>>): void {}
}
