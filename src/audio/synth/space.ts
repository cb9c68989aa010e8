import { filter, NEVER_ZERO } from './filter.ts';
import { mixInto, type Stereo } from './signal.ts';

/** Delays in seconds with no common measure, so that their echoes never line up into a pitch. */
const DIFFUSERS = [0.0047, 0.0036, 0.0127, 0.0093];
const WALLS = [0.0297, 0.0371, 0.0437, 0.0533] as const;
const WALL_TREBLE = 5500;

/** An all-pass: smears each click into many, leaving the tone as it was. */
function diffuse(samples: Float32Array, delay: number): void {
  const line = new Float32Array(delay);
  for (let index = 0, slot = 0; index < samples.length; index++, slot = slot + 1 === delay ? 0 : slot + 1) {
    const delayed = line[slot] as number;
    const fed = (samples[index] as number) + 0.65 * delayed + NEVER_ZERO;
    line[slot] = fed;
    samples[index] = delayed - 0.65 * fed;
  }
}

/** A delay line that dulls and weakens whatever goes round it. */
class Wall {
  private readonly line: Float32Array;
  private readonly gain: number;
  private readonly smoothing: number;
  private slot = 0;
  private heard = 0;

  constructor(delay: number, rate: number, seconds: number) {
    this.line = new Float32Array(Math.round(delay * rate));
    this.gain = 0.001 ** (delay / seconds);
    this.smoothing = 1 - Math.exp((-2 * Math.PI * WALL_TREBLE) / rate);
  }

  read(): number {
    this.heard += this.smoothing * ((this.line[this.slot] as number) - this.heard);
    return this.heard * this.gain;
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
  const [north, east, south, west] = WALLS.map((delay) => new Wall(delay, rate, seconds)) as [Wall, Wall, Wall, Wall];
  for (let index = 0; index < send.length; index++) {
    const input = send[index] as number;
    const a = north.read();
    const b = east.read();
    const c = south.read();
    const d = west.read();
    north.write(input + (a + b + c + d) / 2);
    east.write(input + (a - b + c - d) / 2);
    south.write(input + (a + b - c - d) / 2);
    west.write(input + (a - b - c + d) / 2);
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
