import type { Howl } from 'howler';
import { loadHowl } from './load-howl.ts';

/** Copies of a sound this close together would only be heard as one, too loud. */
const MIN_GAP_MS = 30;
const MAX_VOICES = 4;
const FADE_OUT_MS = 60;

export interface PlayOptions {
  readonly volume: number;
  readonly pan: number;
  readonly pitch: number;
}

interface Sample {
  readonly howl: Howl;
  /** Howler's ids for the latest plays, oldest first. */
  readonly voices: number[];
  startedAt: number;
}

/** Loads and plays short sounds by name. */
export class Sampler {
  private readonly samples = new Map<string, Sample>();
  private disposed = false;

  add(name: string, file: Blob): void {
    if (this.disposed) return;
    this.samples.set(name, { howl: loadHowl(file, `"${name}"`), voices: [], startedAt: Number.NEGATIVE_INFINITY });
  }

  /** Never rejects: a file that fails to download is logged and skipped. */
  async fetch(name: string, url: string): Promise<void> {
    try {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      this.add(name, await response.blob());
    } catch (cause) {
      console.warn(`Could not load the sound "${name}" from ${url}:`, cause);
    }
  }

  has(name: string): boolean {
    return this.samples.get(name)?.howl.state() === 'loaded';
  }

  play(name: string, { volume, pan, pitch }: PlayOptions): void {
    const sample = this.samples.get(name);
    const now = performance.now();
    if (!sample || !this.has(name) || now - sample.startedAt < MIN_GAP_MS) return;
    const { howl, voices } = sample;
    if (voices.length === MAX_VOICES) howl.stop(voices.shift());
    // Set before playing, so that not one sample is heard at another volume.
    if (howl.volume() !== volume) howl.volume(volume);
    const voice = howl.play();
    howl.stereo(pan, voice);
    howl.rate(pitch, voice);
    voices.push(voice);
    sample.startedAt = now;
  }

  fadeOutAll(): void {
    for (const { howl, voices } of this.samples.values()) {
      for (const voice of voices) {
        if (howl.playing(voice)) howl.fade(howl.volume(voice) as number, 0, FADE_OUT_MS, voice);
      }
    }
  }

  dispose(): void {
    this.disposed = true;
    for (const { howl } of this.samples.values()) howl.unload();
    this.samples.clear();
  }
}
