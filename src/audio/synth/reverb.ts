import { DENORMAL_OFFSET, filter } from './filter.ts';
import { mixInto, type Stereo } from './signal.ts';

/** Delay times in seconds. They share no common factor, so that their echoes do not ring at one pitch. */
const DIFFUSERS = [0.0047, 0.0036, 0.0127, 0.0093];
const LINE_DELAYS = [0.0297, 0.0371, 0.0437, 0.0533] as const;
const DAMPING_HZ = 5500;

/** An all-pass filter: spreads each click into many, without changing the spectrum. */
function diffuse(samples: Float32Array, delay: number): void {
  const line = new Float32Array(delay);
  for (let index = 0, slot = 0; index < samples.length; index++, slot = slot + 1 === delay ? 0 : slot + 1) {
    const delayed = line[slot] as number;
    const fed = (samples[index] as number) + 0.65 * delayed + DENORMAL_OFFSET;
    line[slot] = fed;
    samples[index] = delayed - 0.65 * fed;
  }
}

/** One of the four damped delay lines in the reverb's feedback delay network. */
class DelayLine {
  private readonly line: Float32Array;
  private readonly gain: number;
  private readonly smoothing: number;
  private slot = 0;
  private filtered = 0;

  constructor(delay: number, rate: number, seconds: number) {
    this.line = new Float32Array(Math.round(delay * rate));
    this.gain = 0.001 ** (delay / seconds);
    this.smoothing = 1 - Math.exp((-2 * Math.PI * DAMPING_HZ) / rate);
  }

  read(): number {
    this.filtered += this.smoothing * ((this.line[this.slot] as number) - this.filtered);
    return this.filtered * this.gain;
  }

  write(sample: number): void {
    this.line[this.slot] = sample;
    if (++this.slot === this.line.length) this.slot = 0;
  }
}

/** Adds the reverberation of `send`, which it overwrites, to `out`. It dies away in `seconds`. */
export function addReverb([left, right]: Stereo, send: Float32Array, rate: number, seconds: number): void {
  filter(send, rate, 'highpass', 220);
  for (const delay of DIFFUSERS) diffuse(send, Math.round(delay * rate));
  const [lineA, lineB, lineC, lineD] = LINE_DELAYS.map((delay) => new DelayLine(delay, rate, seconds)) as [
    DelayLine,
    DelayLine,
    DelayLine,
    DelayLine,
  ];
  for (let index = 0; index < send.length; index++) {
    const input = send[index] as number;
    const a = lineA.read();
    const b = lineB.read();
    const c = lineC.read();
    const d = lineD.read();
    lineA.write(input + (a + b + c + d) / 2);
    lineB.write(input + (a - b + c - d) / 2);
    lineC.write(input + (a + b - c - d) / 2);
    lineD.write(input + (a - b - c + d) / 2);
    left[index] = (left[index] as number) + (a - d) / 2;
    right[index] = (right[index] as number) + (b - c) / 2;
  }
}

/** Adds three echoes of `send`, which it overwrites, on alternate sides. */
export function addEcho([left, right]: Stereo, send: Float32Array, rate: number, seconds: number): void {
  const delay = Math.round(seconds * rate);
  filter(send, rate, 'lowpass', 3500);
  mixInto(left, send, delay, 1);
  mixInto(right, send, 2 * delay, 0.6);
  mixInto(left, send, 3 * delay, 0.25);
}
