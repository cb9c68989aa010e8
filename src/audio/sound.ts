import type { Match } from '../core/match.ts';
import type { PlayerNumber } from '../core/seat.ts';
import type { FootfallOf } from './cue-tracker.ts';
import { AudioAccess } from './playback/audio-access.ts';
import type { MenuCue, SoundPlayer, Volumes } from './sound-player.ts';

export type { MenuCue, Volumes };

/**
 * Everything the game plays. Make one for the page. Where there can be no sound, every method does nothing. The code
 * that makes and plays sound is loaded at the first gesture or the first tick of a fight, so it never delays either.
 */
export class Sound {
  private readonly access = new AudioAccess((context) => void this.load(context));
  private player: SoundPlayer | undefined;
  /** The latest call of each setting, from before the player was loaded. */
  private readonly waiting = new Map<string, (player: SoundPlayer) => void>();

  /** Call once after every stepped tick. Each event plays once, even if its tick is stepped again. */
  playTick(match: Match, footfallOf: FootfallOf): void {
    this.access.open();
    this.player?.playTick(match, footfallOf);
  }

  /** Call when the match is rewound on purpose, so that the same ticks play their sounds again. */
  resetHistory(): void {
    this.player?.resetHistory();
  }

  menu(cue: MenuCue): void {
    this.player?.menu(cue);
  }

  /** Asking for the track that is playing leaves it playing. */
  music(track: string | undefined): void {
    this.set('music', (player) => player.music(track));
  }

  setVolumes(volumes: Volumes): void {
    this.set('volumes', (player) => player.setVolumes(volumes));
  }

  /** Tries to start the browser's audio, as on a pad press. Keys, clicks and touches do so by themselves. */
  unlock(): void {
    this.access.unlock();
  }

  /** Whether sound is held back until a key, click or touch. */
  get blocked(): boolean {
    return this.access.isBlocked;
  }

  /** Pausing cuts the fight's sounds short and lowers the music. Menus, and ticks stepped by hand, are still heard. */
  setPaused(paused: boolean): void {
    this.set('paused', (player) => player.setPaused(paused));
  }

  /** An author's own sound files for a player's character, by name. They replace any set before. */
  setCustomSounds(number: PlayerNumber, urls: Readonly<Record<string, string>>): void {
    this.set(`custom ${number}`, (player) => player.setCustomSounds(number, urls));
  }

  private set(setting: string, apply: (player: SoundPlayer) => void): void {
    if (this.player) apply(this.player);
    else this.waiting.set(setting, apply);
  }

  private async load(context: AudioContext): Promise<void> {
    try {
      const { SoundPlayer } = await import('./sound-player.ts');
      this.player = new SoundPlayer(context);
      for (const apply of this.waiting.values()) apply(this.player);
      this.waiting.clear();
    } catch (cause) {
      console.warn('Could not start the sound:', cause);
    }
  }
}
