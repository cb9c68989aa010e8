import type { AudioOutput } from './audio-output.ts';
import type { Synthesizer } from './synthesizer.ts';
import { Voice } from './voice.ts';

/** The music's gain at full volume, which keeps it quieter than the hits. */
const MUSIC_GAIN = 0.5;
const WHILE_PAUSED = 0.35;
const WHILE_DUCKED = 0.25;
const QUICK_SECONDS = 0.08;
const SLOW_SECONDS = 0.5;
/** The menus' and one stage's. Each takes about 18 MB. */
const TRACKS_KEPT = 2;

/** Loops one track at a time. */
export class MusicPlayer {
  private readonly output: AudioOutput;
  private readonly synthesizer: Synthesizer;
  /** The least recently wanted comes first. */
  private readonly buffers = new Map<string, AudioBuffer>();
  private track: string | undefined;
  private voice: Voice | undefined;
  private volume = 1;
  private paused = false;
  private duckTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(output: AudioOutput, synthesizer: Synthesizer) {
    this.output = output;
    this.synthesizer = synthesizer;
    output.context.addEventListener('statechange', () => this.start());
  }

  setTrack(track: string | undefined): void {
    if (track === this.track) return;
    this.track = track;
    this.voice?.stop(SLOW_SECONDS);
    this.voice = undefined;
    const kept = track === undefined ? undefined : this.buffers.get(track);
    this.synthesizer.requestTrack(kept ? undefined : track, (name, buffer) => this.receive(name, buffer));
    if (track !== undefined && kept) this.receive(track, kept);
  }

  setVolume(volume: number): void {
    this.volume = volume;
    this.fadeToTargetVolume(QUICK_SECONDS);
  }

  setPaused(paused: boolean): void {
    this.paused = paused;
    this.fadeToTargetVolume(SLOW_SECONDS);
  }

  duck(seconds: number): void {
    clearTimeout(this.duckTimer);
    this.duckTimer = setTimeout(() => {
      this.duckTimer = undefined;
      this.fadeToTargetVolume(SLOW_SECONDS);
    }, seconds * 1000);
    this.fadeToTargetVolume(QUICK_SECONDS);
  }

  private receive(track: string, buffer: AudioBuffer): void {
    this.buffers.delete(track);
    this.buffers.set(track, buffer);
    for (const name of [...this.buffers.keys()].slice(0, -TRACKS_KEPT)) this.buffers.delete(name);
    this.start();
  }

  /** Starts the chosen track if it is ready and sound is allowed. */
  private start(): void {
    const buffer = this.track === undefined ? undefined : this.buffers.get(this.track);
    if (!buffer || this.voice || !this.output.isRunning) return;
    this.voice = new Voice(this.output.input, buffer, { volume: 0, loop: true });
    this.fadeToTargetVolume(QUICK_SECONDS);
  }

  private fadeToTargetVolume(seconds: number): void {
    const gain = this.duckTimer === undefined ? (this.paused ? WHILE_PAUSED : 1) : WHILE_DUCKED;
    this.voice?.fadeTo(this.volume * MUSIC_GAIN * gain, seconds);
  }
}
