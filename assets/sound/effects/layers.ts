import type { Sweep, SynthLayer } from '../../../src/audio/synth/recipe.ts';

// Building blocks for recipes. `overrides` adds to or replaces any of a layer's keys.
type Overrides = Partial<SynthLayer>;

/** The low end of a hit: a sine that drops in pitch, distorted so that small speakers carry it. */
export function thump(from: number, to: number, decay: number, overrides?: Overrides): SynthLayer {
  return { wave: 'sine', hz: [from, to * 1.4, decay / 9, to, decay / 2], decay, drive: 2, ...overrides };
}

/** The transient: the first few milliseconds of contact. */
export function crack(hz: number, decay: number, overrides?: Overrides): SynthLayer {
  return { wave: 'noise', filter: ['highpass', hz], decay, drive: 3, ...overrides };
}

/** Band-passed noise: skin and cloth when short, air when it swells. */
export function band(hz: Sweep, resonance: number, decay: number, overrides?: Overrides): SynthLayer {
  return { wave: 'noise', filter: ['bandpass', hz, resonance], decay, ...overrides };
}

/** Band-passed noise that sweeps up to `hz` during the attack, then down. */
export function whoosh(hz: number, attack: number, decay: number, overrides?: Overrides): SynthLayer {
  return band([hz * 0.35, hz, attack, hz * 0.3, decay * 0.6], 2.2, decay, { attack, ...overrides });
}

export function rumble(hz: Sweep, decay: number, overrides?: Overrides): SynthLayer {
  return { wave: 'noise', filter: ['lowpass', hz, 0.9], decay, drive: 2, ...overrides };
}

/** Crunch, grit and falling pieces. */
export function debris(hz: Sweep, decay: number, overrides?: Overrides): SynthLayer {
  return { wave: 'crackle', hz: [1600, 90, decay * 0.7], filter: ['bandpass', hz, 1.6], decay, drive: 3, ...overrides };
}

/** Struck metal: inharmonic partials, the higher ones decaying first. */
export function ring(hz: number, decay: number, gain: number, at = 0): SynthLayer[] {
  return [1, 1.47, 2.09, 2.76, 3.93, 5.4].map((ratio, index) => ({
    wave: 'sine',
    hz: hz * ratio,
    unison: [2, 5 + index],
    decay: decay / (1 + index * 0.3),
    gain: gain / (2 + index * 0.5),
    wide: index > 1,
    at,
  }));
}

export function chime(hz: number, decay: number, overrides?: Overrides): SynthLayer {
  return { wave: 'sine', hz, fm: [3.01, [2.2, 0.2, decay / 2]], decay, ...overrides };
}

/** A chord of synthetic brass, given in semitones from the A below middle C. */
export function brass(notes: readonly number[], at: number, hold: number, decay: number): SynthLayer[] {
  return notes.map((note) => ({
    wave: 'saw',
    hz: 220 * 2 ** (note / 12),
    unison: [3, 11],
    filter: ['lowpass', [900, 5200, 0.04, 1100, hold + decay / 2], 1],
    attack: 0.012,
    gain: 1.3 / notes.length,
    wide: true,
    at,
    hold,
    decay,
  }));
}

export function cymbal(decay: number, overrides?: Overrides): SynthLayer {
  return band([8000, 5500, decay], 0.7, decay, { wide: true, gain: 0.3, ...overrides });
}
