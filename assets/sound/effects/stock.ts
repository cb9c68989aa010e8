import type { Recipe, SynthLayer } from '../../../src/audio/synth/recipe.ts';
import type { STOCK_SOUNDS } from '../../../src/content/sound-names.ts';
import { band, chime, crack, debris, ring, rumble, thump, whoosh } from './layers.ts';

/** A die's bounces come ever sooner and softer. */
const DICE_BOUNCES = [0, 0.035, 0.13, 0.17, 0.24, 0.29, 0.33, 0.365, 0.39, 0.41];

export const STOCK: Record<(typeof STOCK_SOUNDS)[number], Recipe> = {
  wind: {
    loudness: -20,
    layers: [
      whoosh(1100, 0.13, 0.8, { wide: true, tremolo: [11, 0.35] }),
      band([700, 1900, 0.2, 900, 0.5], 12, 0.7, { attack: 0.18, gain: 0.5 }),
      whoosh(300, 0.12, 0.7, { gain: 0.7 }),
    ],
  },
  charge: {
    loudness: -20,
    reverb: [0.2, 0.5],
    layers: [
      {
        wave: 'saw',
        hz: [70, 280, 0.6],
        unison: [3, 25],
        filter: ['lowpass', [300, 3800, 0.6], 3],
        tremolo: [[9, 32, 0.6], 0.6],
        attack: 0.2,
        hold: 0.35,
        decay: 0.2,
      },
      band([500, 5500, 0.6], 4, 0.2, { attack: 0.5, gain: 0.6, wide: true }),
      { wave: 'crackle', hz: [20, 300, 0.6], filter: ['highpass', 3000], hold: 0.5, decay: 0.2, gain: 0.4 },
    ],
  },
  explosion: {
    loudness: -13,
    drive: 3,
    reverb: [0.25, 1.1],
    layers: [
      crack(900, 0.07, { gain: 0.6 }),
      rumble([4500, 130, 0.55], 1.3, { wide: true, tremolo: [19, 0.3] }),
      thump(150, 36, 0.9, { gain: 0.55 }),
      debris([2400, 800, 0.9], 1.2, { gain: 0.25, at: 0.06, wide: true }),
    ],
  },
  bow: {
    loudness: -20,
    drive: 1.5,
    layers: [
      crack(2500, 0.02, { gain: 0.7 }),
      band(650, 4, 0.07),
      { wave: 'saw', hz: [210, 138, 0.04], filter: ['lowpass', [4500, 350, 0.16], 2], vibrato: [34, 60], decay: 0.38 },
      whoosh(3600, 0.03, 0.16, { gain: 0.4 }),
    ],
  },
  arrow: {
    loudness: -21.5,
    layers: [
      band([5200, 2300, 0.25], 9, 0.36, { attack: 0.025, tremolo: [60, 0.35] }),
      whoosh(2400, 0.025, 0.22, { gain: 0.6 }),
    ],
  },
  teleport: {
    loudness: -19.5,
    reverb: [0.35, 0.7],
    layers: [
      band([500, 7500, 0.13], 4, 0.06, { attack: 0.12, wide: true }),
      { wave: 'sine', hz: [220, 2600, 0.13], fm: [1.41, 3], attack: 0.1, decay: 0.08, gain: 0.4 },
      thump(500, 110, 0.1, { at: 0.13, gain: 0.7 }),
      band([6500, 1200, 0.25], 6, 0.35, { at: 0.13, tremolo: [45, 0.8], wide: true, gain: 0.7 }),
    ],
  },
  zap: {
    loudness: -19,
    drive: 2,
    tone: 9000,
    reverb: [0.15, 0.4],
    layers: [
      crack(3500, 0.04),
      { wave: 'saw', hz: [2800, 140, 0.11], fm: [0.37, 3], decay: 0.22, gain: 0.6 },
      { wave: 'saw', hz: 96, vibrato: [47, 500], filter: ['highpass', 900], tremolo: [27, 0.8], decay: 0.5 },
      debris(5000, 0.4, { gain: 0.6, wide: true }),
    ],
  },
  fire: {
    loudness: -19,
    drive: 1.5,
    layers: [
      rumble([250, 1900, 0.09, 350, 0.6], 0.9, { attack: 0.05, tremolo: [17, 0.45], wide: true }),
      band(3800, 0.7, 0.7, { attack: 0.06, gain: 0.15, wide: true }),
      { wave: 'crackle', hz: 70, filter: ['bandpass', 2600, 1.5], hold: 0.3, decay: 0.7, gain: 0.7, wide: true },
      thump(120, 55, 0.3, { attack: 0.02, gain: 0.5 }),
    ],
  },
  shield: {
    loudness: -20,
    reverb: [0.35, 0.8],
    layers: [
      thump(260, 90, 0.16, { gain: 0.6 }),
      {
        wave: 'saw',
        hz: [98, 147, 0.07],
        unison: [4, 22],
        filter: ['bandpass', [400, 2600, 0.12, 700, 0.5], 3],
        tremolo: [24, 0.4],
        attack: 0.04,
        hold: 0.12,
        decay: 0.6,
        wide: true,
      },
      ...ring(1175, 0.6, 0.3, 0.05),
    ],
  },
  heal: {
    loudness: -21,
    reverb: [0.5, 1],
    layers: [
      ...[587, 740, 880, 1175, 1480].map((hz, index) => chime(hz, 0.6, { at: index * 0.06, attack: 0.01 })),
      band([3000, 9000, 0.4], 2, 0.5, { attack: 0.2, gain: 0.4, wide: true }),
    ],
  },
  servo: {
    loudness: -21.5,
    layers: [
      band(1500, 4, 0.03),
      {
        wave: 'saw',
        hz: [150, 410, 0.12, 300, 0.14],
        fm: [2.5, 0.8],
        filter: ['bandpass', 1500, 1.5],
        tremolo: [85, 0.5],
        attack: 0.03,
        hold: 0.19,
        decay: 0.08,
        gain: 0.7,
      },
      thump(260, 110, 0.08, { at: 0.25, gain: 0.7 }),
      ...ring(620, 0.12, 0.6, 0.25),
      band(6000, 1, 0.22, { at: 0.27, attack: 0.01, gain: 0.25 }),
    ],
  },
  dice: {
    loudness: -23,
    drive: 1.5,
    reverb: [0.1, 0.25],
    layers: DICE_BOUNCES.flatMap((at, index): SynthLayer[] => [
      band(2300 + ((index * 3) % 5) * 330, 9, 0.045, { at, gain: 1 - at * 1.7 }),
      band(750, 4, 0.04, { at, gain: 0.5 - at }),
    ]),
  },
  metal: {
    loudness: -18,
    drive: 1.8,
    reverb: [0.2, 0.6],
    layers: [crack(2200, 0.03), ...ring(430, 0.7, 1.2), ...ring(1130, 0.3, 0.5), thump(240, 105, 0.12, { gain: 0.7 })],
  },
  ward: {
    loudness: -22,
    layers: [
      whoosh(4200, 0.02, 0.14),
      { wave: 'triangle', hz: [880, 1320, 0.05], attack: 0.005, decay: 0.2, gain: 0.5 },
    ],
  },
  fizzle: {
    loudness: -23,
    layers: [
      { wave: 'square', hz: [620, 170, 0.24], filter: ['lowpass', [2400, 600, 0.24]], tremolo: [26, 0.6], decay: 0.5 },
      debris([3600, 1400, 0.25], 0.3, { gain: 0.4 }),
    ],
  },
  // A crack, a chord, and then the pieces falling.
  shatter: {
    loudness: -13,
    drive: 1.7,
    reverb: [0.4, 1.1],
    layers: [
      crack(3000, 0.05),
      thump(260, 48, 0.45, { gain: 0.8 }),
      ...[587, 880, 1319].map((hz) => chime(hz, 0.8, { gain: 0.3, wide: true })),
      crack(5200, 0.3, { at: 0.08, gain: 0.5, wide: true }),
      debris(6000, 0.8, { filter: ['bandpass', [7500, 4200, 0.6], 20], at: 0.08, gain: 0.45, wide: true }),
      ...[3520, 2960, 2637, 2349, 1976, 1760].map((hz, index) =>
        chime(hz, 0.22, { at: 0.09 + index * 0.028, gain: 0.24 }),
      ),
    ],
  },
  gather: {
    loudness: -17,
    layers: [
      crack(2400, 0.03, { gain: 0.6 }),
      {
        wave: 'saw',
        hz: [160, 900, 0.28],
        unison: [3, 30],
        filter: ['lowpass', [900, 6000, 0.27], 3],
        attack: 0.23,
        hold: 0.04,
        decay: 0.06,
      },
      band([700, 7000, 0.28], 3, 0.06, { attack: 0.26, gain: 0.7, wide: true }),
    ],
  },
  nova: {
    loudness: -13,
    drive: 2.4,
    reverb: [0.35, 1.1],
    layers: [
      crack(1400, 0.05, { gain: 0.6 }),
      thump(190, 40, 0.7, { gain: 0.7 }),
      band([3800, 380, 0.45], 1.4, 0.8, { wide: true }),
      ...ring(330, 1, 0.9),
    ],
  },
};
