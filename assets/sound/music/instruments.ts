import type { Recipe } from '../../../src/audio/synth/recipe.ts';
import { band } from '../effects/layers.ts';

export const SYNTH_BASS: Recipe = {
  loudness: -20,
  drive: 1.5,
  layers: [
    { wave: 'saw', filter: ['lowpass', [2400, 420, 0.12], 1.8], decay: 0.5, sustain: 0.6 },
    { wave: 'sine', decay: 0.6, sustain: 0.7, gain: 0.6 },
  ],
};

export const SLAP_BASS: Recipe = {
  loudness: -19,
  drive: 1.6,
  layers: [
    { wave: 'sine', fm: [1, [4.5, 1.1, 0.14]], decay: 1, sustain: 0.35 },
    { wave: 'saw', filter: ['bandpass', [2600, 700, 0.08], 2], decay: 0.18, gain: 0.6 },
  ],
};

/** Detuned saws that beat against each other, over a steady sine. */
export const GROWL_BASS: Recipe = {
  loudness: -20.5,
  layers: [
    {
      wave: 'saw',
      hz: 2,
      unison: [2, 17],
      filter: ['lowpass', [1300, 520, 0.5], 1.4],
      decay: 1,
      sustain: 0.8,
      drive: 2,
    },
    { wave: 'sine', attack: 0.005, decay: 1, sustain: 0.9, gain: 1.1 },
  ],
};

export const ROUND_BASS: Recipe = {
  loudness: -19.5,
  layers: [{ wave: 'sine', fm: [1, [2.4, 0.9, 0.2]], attack: 0.004, decay: 1.4, sustain: 0.4, drive: 1.4 }],
};

export const PAD: Recipe = {
  loudness: -25,
  release: 0.3,
  layers: [
    { wave: 'saw', unison: [3, 13], filter: ['lowpass', 2000], attack: 0.12, decay: 2, sustain: 0.7, wide: true },
  ],
};

export const STAB: Recipe = {
  loudness: -22.5,
  release: 0.07,
  layers: [
    {
      wave: 'saw',
      unison: [3, 15],
      filter: ['lowpass', [6000, 1100, 0.18], 1.2],
      decay: 0.6,
      sustain: 0.3,
      wide: true,
    },
  ],
};

export const PLUCK: Recipe = {
  loudness: -26.5,
  release: 0.12,
  layers: [{ wave: 'square', unison: [2, 7], filter: ['lowpass', [5500, 700, 0.13], 1.6], decay: 0.35 }],
};

export const ELECTRIC_PIANO: Recipe = {
  loudness: -21.5,
  release: 0.09,
  layers: [
    { wave: 'sine', fm: [1, [2.2, 0.6, 0.6]], tremolo: [4.5, 0.2], attack: 0.002, decay: 3.5 },
    { wave: 'sine', hz: 7, decay: 0.16, gain: 0.12 },
  ],
};

export const ORGAN: Recipe = {
  loudness: -26,
  drive: 1.2,
  layers: [1, 2, 3, 4].map((hz) => ({ wave: 'sine', hz, vibrato: [6.4, 9], decay: 0.2, sustain: 0.7, gain: 1 / hz })),
};

export const SAW_LEAD: Recipe = {
  loudness: -19.5,
  release: 0.08,
  layers: [
    {
      wave: 'saw',
      unison: [3, 9],
      vibrato: [5.6, [1, 22, 0.45]],
      filter: ['lowpass', [6000, 3200, 0.3], 1],
      attack: 0.006,
      decay: 0.8,
      sustain: 0.7,
    },
    { wave: 'square', hz: 0.5, filter: ['lowpass', 1600], attack: 0.006, decay: 0.8, sustain: 0.7, gain: 0.3 },
  ],
};

export const GLASS_LEAD: Recipe = {
  loudness: -20,
  release: 0.14,
  layers: [
    { wave: 'sine', fm: [2, [2.6, 1.1, 0.3]], vibrato: [5.5, [1, 18, 0.5]], attack: 0.005, decay: 1, sustain: 0.55 },
    { wave: 'saw', unison: [2, 10], filter: ['lowpass', 3500], decay: 1, sustain: 0.5, gain: 0.45, wide: true },
  ],
};

export const HORNS: Recipe = {
  loudness: -19.5,
  release: 0.05,
  drive: 1.2,
  layers: [1, 0.5].map((pitch) => ({
    wave: 'saw',
    hz: [pitch * 0.965, pitch, 0.035],
    unison: [2, 7],
    vibrato: [5.5, [1, 16, 0.4]],
    filter: ['lowpass', [900, 4800, 0.04, 2400, 0.25], 1.2],
    attack: 0.014,
    decay: 0.6,
    sustain: 0.65,
    gain: pitch,
  })),
};

export const STEEL_PAN: Recipe = {
  loudness: -19,
  release: 0.3,
  layers: [
    { wave: 'sine', attack: 0.003, decay: 1.1 },
    { wave: 'sine', hz: 2, unison: [2, 8], attack: 0.02, decay: 0.8, gain: 0.8 },
    { wave: 'sine', hz: 3.01, fm: [1.33, [1.2, 0.1, 0.1]], decay: 0.35, gain: 0.35 },
  ],
};

export const VIBES: Recipe = {
  loudness: -19,
  release: 0.3,
  layers: [
    { wave: 'sine', tremolo: [5.2, 0.3], attack: 0.002, decay: 2.6 },
    { wave: 'sine', hz: 4, decay: 0.6, gain: 0.35 },
    band(3000, 2, 0.015, { gain: 0.15 }),
  ],
};

export const PIPE_ORGAN: Recipe = {
  loudness: -19.5,
  release: 0.12,
  layers: [
    { wave: 'square', unison: [2, 5], filter: ['lowpass', 3800], attack: 0.012, decay: 0.4, sustain: 0.85, wide: true },
    { wave: 'triangle', hz: 0.5, attack: 0.02, decay: 0.4, sustain: 0.9, gain: 0.7 },
    { wave: 'sine', hz: 2, attack: 0.008, decay: 0.4, sustain: 0.8, gain: 0.5 },
  ],
};

/** A church bell's partials: the hum, the prime, a minor third, the nominal and its fifth. */
export const BELL: Recipe = {
  loudness: -22,
  release: 0.8,
  layers: [
    { wave: 'sine', hz: 0.5, decay: 4, gain: 0.5 },
    { wave: 'sine', unison: [2, 6], decay: 3.5, gain: 0.8 },
    // The third dies quickly, so that it does not sour a major chord.
    { wave: 'sine', hz: 1.19, decay: 0.6, gain: 0.4 },
    { wave: 'sine', hz: 2, fm: [1.41, [1.6, 0.1, 0.25]], decay: 2.6 },
    { wave: 'sine', hz: 3, decay: 1.2, gain: 0.4 },
  ],
};

export const MUSIC_BOX: Recipe = {
  loudness: -20,
  release: 0.4,
  layers: [
    { wave: 'sine', attack: 0.001, decay: 1.6 },
    { wave: 'sine', fm: [3.5, [1.4, 0.1, 0.08]], decay: 0.3, gain: 0.4 },
  ],
};

export const WHISTLE: Recipe = {
  loudness: -19.5,
  release: 0.05,
  layers: [
    { wave: 'triangle', hz: [0.97, 1, 0.03], vibrato: [5.8, [1, 20, 0.35]], attack: 0.012, decay: 0.5, sustain: 0.75 },
    band(3400, 2, 0.06, { gain: 0.12 }),
  ],
};

/** Two reeds, tuned a little apart. */
export const SQUEEZEBOX: Recipe = {
  loudness: -20.5,
  release: 0.05,
  layers: [
    { wave: 'saw', unison: [2, 11], filter: ['lowpass', 3000, 1.2], attack: 0.02, decay: 0.4, sustain: 0.8 },
    { wave: 'square', filter: ['lowpass', 1500], attack: 0.025, decay: 0.4, sustain: 0.8, gain: 0.4 },
  ],
};

export const BANJO: Recipe = {
  loudness: -25,
  release: 0.15,
  layers: [
    { wave: 'saw', filter: ['bandpass', [3600, 1100, 0.1], 1.3], decay: 0.45 },
    { wave: 'sine', fm: [3, [2, 0.3, 0.08]], decay: 0.4, gain: 0.6 },
  ],
};

/** Root, fifth and octave through one overdriven amplifier, played twice for left and right. */
function powerChord(loudness: number, treble: number, decay: number, sustain: number): Recipe {
  return {
    loudness,
    drive: 14,
    tone: 4200,
    release: 0.03,
    layers: [1, 1.498, 2].map((hz) => ({
      wave: 'saw',
      hz,
      unison: [2, 5],
      filter: ['bandpass', [2600, treble, 0.05], 0.6],
      wide: true,
      decay,
      sustain,
    })),
  };
}

export const GUITAR = powerChord(-20.5, 1000, 1.5, 0.5);
export const MUTED_GUITAR = powerChord(-21, 260, 0.16, 0.02);

export const LEAD_GUITAR: Recipe = {
  loudness: -19.5,
  drive: 6,
  tone: 3800,
  release: 0.06,
  layers: [
    {
      wave: 'saw',
      hz: [0.95, 1, 0.05],
      vibrato: [6, [1, 38, 0.45]],
      filter: ['bandpass', [2200, 1100, 0.4], 1.2],
      decay: 1,
      sustain: 0.5,
    },
    band(2500, 1, 0.025, { gain: 0.4 }),
  ],
};
