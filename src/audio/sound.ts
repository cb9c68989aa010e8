import type { Match } from '../core/match.ts';
import type { PlayerNumber } from '../core/seat.ts';
import { clamp } from '../core/units.ts';
import { CueTracker, type FootfallOf, type PannedCue } from './cue-tracker.ts';
import { AudioOutput } from './playback/audio-output.ts';
import { MusicPlayer } from './playback/music-player.ts';
import { Sampler } from './playback/sampler.ts';
import { synthesize } from './playback/synthesize.ts';

export type MenuCue = 'move' | 'confirm' | 'back' | 'deny';

/** Each from 0 to 1. */
export interface Volumes {
  readonly master: number;
  readonly music: number;
  readonly effects: number;
}

/** About a semitone either way, so that no two hits in a row are alike. */
const PITCH_SPREAD = 0.055;

/** Squared, so that equal steps of a slider sound about equal. */
function gainOf(setting: number): number {
  return clamp(setting || 0, 0, 1) ** 2;
}

/** Everything the game plays. Make one for the page. Where there can be no sound, every method does nothing. */
export class Sound {
  private readonly output = AudioOutput.open(() => this.musicPlayer?.start());
  private readonly musicPlayer: MusicPlayer | undefined = this.output && new MusicPlayer(this.output);
  private readonly tracker = new CueTracker();
  private readonly menus = new Sampler();
  private readonly effects = new Sampler();
  private readonly custom = new Map<number, Sampler>();
  private effectsVolume = 1;

  constructor() {
    if (!this.output) return;
    synthesize({ rate: this.output.rate }, ({ name, file }) => {
      (name.startsWith('menu_') ? this.menus : this.effects).add(name, file);
    });
  }

  /** Call once after every stepped tick. Each event plays once, even if its tick is stepped again. */
  playTick(match: Match, footfallOf: FootfallOf): void {
    const cues = this.tracker.newCues(match, footfallOf);
    if (this.output?.isRunning) for (const sound of cues) this.play(sound);
  }

  /** Call when the match is rewound on purpose, so that the same ticks play their sounds again. */
  resetHistory(): void {
    this.tracker.reset();
  }

  menu(cue: MenuCue): void {
    if (this.output?.isRunning) this.menus.play(`menu_${cue}`, { volume: this.effectsVolume, pan: 0, pitch: 1 });
  }

  /** Asking for the track that is playing leaves it playing. */
  music(track: string | undefined): void {
    this.musicPlayer?.setTrack(track);
  }

  setVolumes({ master, music, effects }: Volumes): void {
    this.output?.setVolume(gainOf(master));
    this.musicPlayer?.setVolume(gainOf(music));
    this.effectsVolume = gainOf(effects);
  }

  /** Tries to start the browser's audio, as on a pad press. Keys, clicks and touches do so by themselves. */
  unlock(): void {
    this.output?.unlock();
  }

  /** Whether the browser is holding sound back until a key, click or touch. */
  get blocked(): boolean {
    return this.output?.isRunning === false;
  }

  /** Pausing cuts the fight's sounds short and lowers the music. Menus, and ticks stepped by hand, are still heard. */
  setPaused(paused: boolean): void {
    this.musicPlayer?.setPaused(paused);
    if (paused) for (const sampler of [this.effects, ...this.custom.values()]) sampler.fadeOutAll();
  }

  /** An author's own sound files for a player's character, by name. They replace any set before. */
  setCustomSounds(player: PlayerNumber, urls: Readonly<Record<string, string>>): void {
    if (!this.output) return;
    const sampler = new Sampler();
    this.custom.get(player)?.dispose();
    this.custom.set(player, sampler);
    for (const [name, url] of Object.entries(urls)) void sampler.fetch(name, url);
  }

  private play({ cue: { effect, custom, announcement, duck }, player, pan }: PannedCue): void {
    const volume = this.effectsVolume;
    const own = this.custom.get(player);
    if (custom !== undefined && own?.has(custom)) {
      own.play(custom, { volume, pan, pitch: 1 });
    } else if (effect) {
      const pitch = announcement ? 1 : 1 + PITCH_SPREAD * (2 * Math.random() - 1);
      this.effects.play(effect, { volume, pan, pitch });
    }
    if (duck && volume > 0) this.musicPlayer?.duck(duck);
  }
}
