import { filter } from './filter.ts';
import { amplify, fromDecibels, mixInto, type Stereo } from './signal.ts';

const SLICES_PER_SECOND = 100;
export const LOUDNESS_WINDOW = 0.1;

/** The highest any rendered sample goes: 1 dB under full scale. */
const CEILING = fromDecibels(-1);

/** An approximate K-weighting filter: deep bass counts for less, and treble for 4 dB more. */
function kWeighted(samples: Float32Array, rate: number): Float32Array {
  const weighted = samples.slice();
  filter(weighted, rate, 'highpass', 70, 0.5);
  const treble = weighted.slice();
  filter(treble, rate, 'highpass', 1000, 0.4);
  mixInto(weighted, treble, 0, 0.6);
  return weighted;
}

/** The level of the loudest stretch of `seconds`, in dB below full scale. */
export function loudnessOf(sound: Stereo, rate: number, seconds: number): number {
  const slice = Math.round(rate / SLICES_PER_SECOND);
  const energies = new Float64Array(Math.ceil(sound[0].length / slice));
  for (const samples of sound) {
    const weighted = kWeighted(samples, rate);
    for (let place = 0; place < energies.length; place++) {
      const end = Math.min(weighted.length, (place + 1) * slice);
      let energy = energies[place] as number;
      for (let index = place * slice; index < end; index++) energy += (weighted[index] as number) ** 2;
      energies[place] = energy;
    }
  }
  const span = Math.round(seconds * SLICES_PER_SECOND);
  let running = 0;
  let most = 0;
  energies.forEach((energy, place) => {
    running += energy - (energies[place - span] ?? 0);
    most = Math.max(most, running);
  });
  return 10 * Math.log10(most / (2 * span * slice));
}

export function setLoudness(sound: Stereo, rate: number, seconds: number, decibels: number): void {
  amplify(sound, fromDecibels(decibels - loudnessOf(sound, rate, seconds)));
}

/** A look-ahead limiter that keeps peaks under the ceiling. With `loop`, its gain wraps from the end to the start. */
export function limit([left, right]: Stereo, rate: number, loop: boolean): void {
  const { length } = left;
  const attack = 1 / (0.002 * rate);
  const release = 1 / (0.06 * rate);
  const gains = new Float32Array(length);
  for (let index = 0; index < length; index++) {
    gains[index] = CEILING / Math.max(CEILING, Math.abs(left[index] as number), Math.abs(right[index] as number));
  }
  const steps = length + (loop ? Math.ceil(1 / release) : 0);
  for (let step = 0, gain = 1; step < steps; step++) {
    const index = length - 1 - (step % length);
    gain = gains[index] = Math.min(gains[index] as number, gain + attack);
  }
  for (let step = 0, gain = 1; step < steps; step++) {
    const index = step % length;
    gain = gains[index] = Math.min(gains[index] as number, gain + release);
  }
  for (let index = 0; index < length; index++) {
    left[index] = (left[index] as number) * (gains[index] as number);
    right[index] = (right[index] as number) * (gains[index] as number);
  }
}
