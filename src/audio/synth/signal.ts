export type Stereo = readonly [left: Float32Array, right: Float32Array];

/** Gives numbers from 0 up to 1. */
export type Random = () => number;

/** The control rate: sweeps and envelopes are evaluated once in this many samples. */
export const BLOCK = 16;

export function silence(length: number): Stereo {
  return [new Float32Array(length), new Float32Array(length)];
}

export function seeded(seed: string): Random {
  let state = 0x2545f491;
  for (const letter of seed) state = Math.imul(state ^ letter.charCodeAt(0), 0x01000193) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

export function fromDecibels(decibels: number): number {
  return 10 ** (decibels / 20);
}

export function peakOf(channels: readonly Float32Array[]): number {
  let peak = 0;
  for (const samples of channels) {
    for (let index = 0; index < samples.length; index++) {
      const size = Math.abs(samples[index] as number);
      if (size > peak) peak = size;
    }
  }
  return peak;
}

export function amplify(channels: readonly Float32Array[], gain: number): void {
  for (const samples of channels) {
    for (let index = 0; index < samples.length; index++) samples[index] = (samples[index] as number) * gain;
  }
}

/** Adds `source` to `target` from sample `start` on, as far as it fits. */
export function mixInto(target: Float32Array, source: Float32Array, start: number, gain: number): void {
  const length = Math.min(source.length, target.length - start);
  for (let index = 0; index < length; index++) {
    target[start + index] = (target[start + index] as number) + (source[index] as number) * gain;
  }
}

/** Normalises to a peak of 1, with soft clipping that grows with `drive`. */
export function saturate(channels: readonly Float32Array[], drive = 0): void {
  amplify(channels, (drive || 1) / (peakOf(channels) || 1));
  if (!drive) return;
  const makeUp = Math.hypot(1, drive) / drive;
  for (const samples of channels) {
    for (let index = 0; index < samples.length; index++) {
      const sample = samples[index] as number;
      samples[index] = (makeUp * sample) / Math.sqrt(1 + sample * sample);
    }
  }
}

export function fadeOut(samples: Float32Array, length: number): void {
  const count = Math.min(samples.length, Math.round(length));
  for (let left = 0; left < count; left++) {
    const index = samples.length - 1 - left;
    samples[index] = (samples[index] as number) * (left / count) ** 2;
  }
}
