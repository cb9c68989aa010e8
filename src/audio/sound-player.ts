import type { Match } from '../core/match.ts';
import type { PlayerNumber } from '../core/seat.ts';
import { clamp } from '../core/units.ts';
import { CueTracker, type FootfallOf, type PannedCue } from './cue-tracker.ts';
import { AudioOutput } from './playback/audio-output.ts';
import { MusicPlayer } from './playback/music-player.ts';
import { Sampler } from './playback/sampler.ts';
import { Synthesizer } from './playback/synthesizer.ts';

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

/** Makes and plays the game's sound on an audio context. `Sound` describes its methods. */
export class SoundPlayer {
  private readonly output: AudioOutput;
  private readonly musicPlayer: MusicPlayer;
  private readonly tracker = new CueTracker();
  private readonly menus: Sampler;
  private readonly effects: Sampler;
  private readonly custom = new Map<number, Sampler>();
  private effectsVolume = 1;

  constructor(context: AudioContext) {
    this.output = new AudioOutput(context);
    this.menus = new Sampler(this.output);
    this.effects = new Sampler(this.output);
    const synthesizer = new Synthesizer(this.output.rate, (name, buffer) =>
      (name.startsWith('menu_') ? this.menus : this.effects).add(name, buffer),
    );
    this.musicPlayer = new MusicPlayer(this.output, synthesizer);
  }

  playTick(match: Match, footfallOf: FootfallOf): void {
    const cues = this.tracker.newCues(match, footfallOf);
    if (this.output.isRunning) for (const sound of cues) this.play(sound);
  }

  resetHistory(): void {
    this.tracker.reset();
  }

  menu(cue: MenuCue): void {
    this.menus.play(`menu_${cue}`, { volume: this.effectsVolume });
  }

  music(track: string | undefined): void {
    this.musicPlayer.setTrack(track);
  }

  setVolumes({ master, music, effects }: Volumes): void {
    this.output.setVolume(gainOf(master));
    this.musicPlayer.setVolume(gainOf(music));
    this.effectsVolume = gainOf(effects);
  }

  setPaused(paused: boolean): void {
    this.musicPlayer.setPaused(paused);
    if (paused) for (const sampler of [this.effects, ...this.custom.values()]) sampler.fadeOutAll();
  }

  setCustomSounds(player: PlayerNumber, urls: Readonly<Record<string, string>>): void {
    const sampler = new Sampler(this.output);
    this.custom.get(player)?.fadeOutAll();
    this.custom.set(player, sampler);
    for (const [name, url] of Object.entries(urls)) void sampler.fetch(name, url);
  }

  private play({ cue: { effect, custom, announcement, duck }, player, pan }: PannedCue): void {
    const volume = this.effectsVolume;
    const own = this.custom.get(player);
    if (custom !== undefined && own?.has(custom)) {
      own.play(custom, { volume, pan });
    } else if (effect) {
      const pitch = announcement ? 1 : 1 + PITCH_SPREAD * (2 * Math.random() - 1);
      this.effects.play(effect, { volume, pan, pitch });
    }
    if (duck && volume > 0) this.musicPlayer.duck(duck);
  }
}
