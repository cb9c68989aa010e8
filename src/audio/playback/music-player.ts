import type { Howl } from 'howler';
import type { AudioOutput } from './audio-output.ts';
import { loadHowl } from './load-howl.ts';
import { synthesize } from './synthesize.ts';

/** The music's gain at full volume, which keeps it quieter than the hits. */
const MUSIC_GAIN = 0.5;
const WHILE_PAUSED = 0.35;
const WHILE_DUCKED = 0.25;
const QUICK_MS = 80;
const SLOW_MS = 500;

interface LoadedTrack {
  readonly howl: Howl;
  /** Howler's id, once it is playing. */
  voice?: number;
}

function fadeTo({ howl, voice }: LoadedTrack, volume: number, milliseconds: number): void {
  if (voice === undefined) return;
  const from = howl.volume(voice) as number;
  // Howler never finishes a fade between two equal volumes.
  if (from === volume) howl.volume(volume, voice);
  else howl.fade(from, volume, milliseconds, voice);
}

/** Loops one track at a time. */
export class MusicPlayer {
  private readonly output: AudioOutput;
  /** WAV files of the tracks synthesised so far. Only the playing one is kept decoded, which takes twice the memory. */
  private readonly files = new Map<string, Blob>();
  private track: string | undefined;
  private current: LoadedTrack | undefined;
  private cancelSynthesis: (() => void) | undefined;
  private volume = 1;
  private paused = false;
  private duckTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(output: AudioOutput) {
    this.output = output;
  }

  setTrack(track: string | undefined): void {
    if (track === this.track) return;
    this.track = track;
    this.cancelSynthesis?.();
    this.unloadTrack();
    if (track === undefined) return;
    const loadFile = (file: Blob): void => {
      this.files.set(track, file);
      if (track !== this.track || this.current) return;
      this.current = { howl: loadHowl(file, `"${track}"`, true).once('load', () => this.start()) };
    };
    const file = this.files.get(track);
    if (file) loadFile(file);
    else this.cancelSynthesis = synthesize({ track, rate: this.output.rate }, (made) => loadFile(made.file));
  }

  /** Starts the chosen track if it is ready and sound is allowed. */
  start(): void {
    const { current } = this;
    if (!current || current.voice !== undefined || current.howl.state() !== 'loaded' || !this.output.isRunning) return;
    current.howl.volume(0);
    current.voice = current.howl.play();
    this.fadeToTargetVolume(QUICK_MS);
  }

  setVolume(volume: number): void {
    this.volume = volume;
    this.fadeToTargetVolume(QUICK_MS);
  }

  setPaused(paused: boolean): void {
    this.paused = paused;
    this.fadeToTargetVolume(SLOW_MS);
  }

  duck(seconds: number): void {
    clearTimeout(this.duckTimer);
    this.duckTimer = setTimeout(() => {
      this.duckTimer = undefined;
      this.fadeToTargetVolume(SLOW_MS);
    }, seconds * 1000);
    this.fadeToTargetVolume(QUICK_MS);
  }

  private fadeToTargetVolume(milliseconds: number): void {
    const gain = this.duckTimer === undefined ? (this.paused ? WHILE_PAUSED : 1) : WHILE_DUCKED;
    if (this.current) fadeTo(this.current, this.volume * MUSIC_GAIN * gain, milliseconds);
  }

  private unloadTrack(): void {
    const { current } = this;
    if (!current) return;
    this.current = undefined;
    fadeTo(current, 0, SLOW_MS);
    setTimeout(() => current.howl.unload(), SLOW_MS);
  }
}
