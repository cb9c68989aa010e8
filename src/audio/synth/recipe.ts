/** A value that holds, or glides from `from` to `to`, and perhaps on to `last`. Times are in seconds. */
export type Sweep =
  | number
  | readonly [from: number, to: number, time: number]
  | readonly [from: number, to: number, time: number, last: number, lastTime: number];

export type FilterKind = 'lowpass' | 'bandpass' | 'highpass';

/** `crackle` is scattered clicks, `hz` of them a second. */
export type Wave = 'sine' | 'triangle' | 'saw' | 'square' | 'noise' | 'crackle';

/** One source, filtered, shaped by an envelope, scaled to a peak of 1, distorted, and mixed in at `gain`. */
export interface SynthLayer {
  readonly wave: Wave;
  /** In an instrument, a multiple of the note's pitch. */
  readonly hz?: Sweep;
  readonly gain?: number;
  /** Start time, in seconds. */
  readonly at?: number;
  readonly attack?: number;
  readonly hold?: number;
  /** Seconds that the level takes to fall by 60 dB. */
  readonly decay: number;
  /** The level it falls to while a note is held. */
  readonly sustain?: number;
  readonly filter?: readonly [kind: FilterKind, hz: Sweep, resonance?: number];
  /** Phase modulation by a sine at `ratio` times the pitch. A ratio that is not whole sounds metallic. */
  readonly fm?: readonly [ratio: number, depth: Sweep];
  readonly unison?: readonly [voices: number, cents: number];
  readonly vibrato?: readonly [hz: number, cents: Sweep];
  readonly tremolo?: readonly [hz: Sweep, depth: number];
  readonly drive?: number;
  /** Renders the left and right channels separately, for stereo width. */
  readonly wide?: boolean;
}

export interface Recipe {
  /** The level of its loudest tenth of a second, in dB as `loudness.ts` measures it. */
  readonly loudness: number;
  readonly layers: readonly SynthLayer[];
  /** Distorts the layers together, which fuses them into one sound. */
  readonly drive?: number;
  /** The cutoff in Hz of a low-pass filter after the distortion. */
  readonly tone?: number;
  readonly reverb?: readonly [amount: number, seconds: number];
  /** How long an instrument rings after its note ends. */
  readonly release?: number;
}

export interface SynthNote {
  readonly hz: number;
  readonly seconds: number;
}

export function sweepAt(sweep: Sweep, time: number): number {
  if (typeof sweep === 'number') return sweep;
  const [from, to, first] = sweep;
  if (time < first) return from * (to / from) ** (time / first);
  if (sweep.length === 3) return to;
  return to * (sweep[3] / to) ** Math.min(1, (time - first) / sweep[4]);
}
