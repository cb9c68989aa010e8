import { type FilterKind, type Sweep, sweepAt } from './recipe.ts';
import { BLOCK } from './signal.ts';

/** Keeps a fading filter out of the denormal range, where arithmetic is many times slower. */
export const DENORMAL_OFFSET = 1e-18;

/** A two-pole state-variable filter, which stays stable however fast it is swept. Works in place. */
export function filter(
  samples: Float32Array,
  rate: number,
  kind: FilterKind,
  hz: Sweep,
  resonance = Math.SQRT1_2,
): void {
  const damping = 1 / resonance;
  const ofInput = kind === 'highpass' ? 1 : 0;
  const ofBand = { lowpass: 0, bandpass: damping, highpass: -damping }[kind];
  const ofLow = { lowpass: 1, bandpass: 0, highpass: -1 }[kind];
  const block = typeof hz === 'number' ? samples.length : BLOCK;
  let bandState = 0;
  let lowState = 0;
  for (let start = 0; start < samples.length; start += block) {
    const tuning = Math.tan(Math.PI * Math.min(0.45, sweepAt(hz, start / rate) / rate));
    const feedback = 1 / (1 + tuning * (tuning + damping));
    const end = Math.min(samples.length, start + block);
    for (let index = start; index < end; index++) {
      const input = (samples[index] as number) + DENORMAL_OFFSET;
      const band = feedback * (bandState + tuning * (input - lowState));
      const low = lowState + tuning * band;
      bandState = 2 * band - bandState;
      lowState = 2 * low - lowState;
      samples[index] = ofInput * input + ofBand * band + ofLow * low;
    }
  }
}
