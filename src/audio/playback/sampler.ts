import type { AudioOutput } from './audio-output.ts';
import { type PlayOptions, Voice } from './voice.ts';

/** Copies of a sound this close together would only be heard as one, too loud. */
const MIN_GAP_MS = 30;
const MAX_VOICES = 4;
const FADE_OUT_SECONDS = 0.06;

interface Sample {
  readonly buffer: AudioBuffer;
  /** The latest plays, oldest first. */
  readonly voices: Voice[];
  startedAt: number;
}

/** Holds and plays short sounds by name. */
export class Sampler {
  private readonly output: AudioOutput;
  private readonly samples = new Map<string, Sample>();

  constructor(output: AudioOutput) {
    this.output = output;
  }

  add(name: string, buffer: AudioBuffer): void {
    this.samples.set(name, { buffer, voices: [], startedAt: Number.NEGATIVE_INFINITY });
  }

  /** Never rejects: a file that fails to download or decode is logged and skipped. */
  async fetch(name: string, url: string): Promise<void> {
    try {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      this.add(name, await this.output.context.decodeAudioData(await response.arrayBuffer()));
    } catch (cause) {
      console.warn(`Could not load the sound "${name}" from ${url}:`, cause);
    }
  }

  has(name: string): boolean {
    return this.samples.has(name);
  }

  play(name: string, options: PlayOptions): void {
    const sample = this.samples.get(name);
    const now = performance.now();
    if (!sample || !this.output.isRunning || now - sample.startedAt < MIN_GAP_MS) return;
    if (sample.voices.length === MAX_VOICES) sample.voices.shift()?.stop(0);
    sample.voices.push(new Voice(this.output.input, sample.buffer, options));
    sample.startedAt = now;
  }

  fadeOutAll(): void {
    for (const { voices } of this.samples.values()) for (const voice of voices.splice(0)) voice.stop(FADE_OUT_SECONDS);
  }
}
