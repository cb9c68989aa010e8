import type { Recipe } from '../../../src/audio/synth/recipe.ts';
import { band, chime, crack, debris, ring, rumble, thump, whoosh } from './layers.ts';

/** Hits are bright and crunch; blocks are dull, dry and knock, so the ear alone can confirm a hit. */
export const HITS = {
  swing_light: { loudness: -27, layers: [whoosh(2300, 0.022, 0.15), whoosh(5200, 0.018, 0.08, { gain: 0.3 })] },
  swing_medium: {
    loudness: -24.5,
    layers: [whoosh(1500, 0.035, 0.24), whoosh(3800, 0.03, 0.14, { gain: 0.3 }), whoosh(500, 0.04, 0.2, { gain: 0.4 })],
  },
  swing_heavy: {
    loudness: -22,
    layers: [
      whoosh(950, 0.05, 0.38, { tremolo: [38, 0.3] }),
      whoosh(2900, 0.045, 0.24, { gain: 0.35, wide: true }),
      whoosh(280, 0.06, 0.36, { gain: 0.8 }),
    ],
  },
  swing_super: {
    loudness: -19.5,
    reverb: [0.15, 0.6],
    layers: [
      whoosh(750, 0.06, 0.55, { tremolo: [[45, 20, 0.4], 0.5], drive: 2 }),
      whoosh(3600, 0.05, 0.45, { gain: 0.5, wide: true }),
      whoosh(190, 0.07, 0.55),
    ],
  },

  hit_light: {
    loudness: -18,
    drive: 2,
    tone: 11000,
    reverb: [0.1, 0.25],
    layers: [
      crack(3000, 0.025, { gain: 0.5 }),
      band([2600, 1500, 0.06], 1.2, 0.13, { drive: 3, gain: 0.8, hold: 0.008 }),
      band(700, 1.5, 0.12, { drive: 3, gain: 0.7, hold: 0.006 }),
      thump(380, 115, 0.14, { gain: 0.8 }),
    ],
  },
  hit_medium: {
    loudness: -15,
    drive: 2.5,
    tone: 10000,
    reverb: [0.13, 0.35],
    layers: [
      crack(2400, 0.035, { gain: 0.5 }),
      band([2100, 1000, 0.1], 1.1, 0.22, { drive: 3, gain: 0.8, at: 0.006, hold: 0.018 }),
      band([650, 380, 0.1], 1.4, 0.22, { drive: 3, gain: 0.7, hold: 0.012 }),
      debris(2600, 0.14, { gain: 0.35, at: 0.012 }),
      thump(300, 76, 0.26, { gain: 0.8 }),
    ],
  },
  hit_heavy: {
    loudness: -12,
    drive: 3,
    tone: 9000,
    reverb: [0.18, 0.6],
    layers: [
      crack(2000, 0.04, { gain: 0.6 }),
      thump(420, 130, 0.06, { gain: 0.6 }),
      // The low layers start just after the contact, like a fist sinking in.
      band([2000, 650, 0.18], 1, 0.32, { drive: 4, gain: 0.85, at: 0.016, hold: 0.03 }),
      band([520, 240, 0.2], 1.2, 0.36, { drive: 3, gain: 0.75, at: 0.012, hold: 0.02 }),
      debris([3200, 1600, 0.2], 0.3, { gain: 0.45, at: 0.02, wide: true }),
      thump(240, 52, 0.46, { at: 0.014, drive: 2.5, gain: 0.72 }),
    ],
  },
  hit_super: {
    loudness: -10,
    drive: 3.5,
    tone: 9000,
    reverb: [0.24, 0.9],
    layers: [
      crack(1600, 0.06, { gain: 0.7 }),
      band([3000, 500, 0.3], 0.9, 0.5, { drive: 4, gain: 0.95, at: 0.018, hold: 0.05, wide: true }),
      rumble([1400, 130, 0.4], 0.75, { gain: 0.8, at: 0.01 }),
      debris([3600, 1200, 0.4], 0.55, { gain: 0.45, at: 0.03, wide: true }),
      { wave: 'saw', hz: [900, 60, 0.14], fm: [1.41, 2], decay: 0.25, gain: 0.3 },
      thump(230, 42, 0.75, { at: 0.012, drive: 3, gain: 0.68 }),
    ],
  },

  block_light: {
    loudness: -21.5,
    drive: 1.5,
    tone: 3800,
    layers: [crack(2500, 0.012, { gain: 0.5 }), band(950, 6, 0.08), band(480, 4, 0.08), thump(330, 180, 0.06)],
  },
  block_medium: {
    loudness: -19,
    drive: 2,
    tone: 3400,
    reverb: [0.05, 0.2],
    layers: [
      crack(2200, 0.015, { gain: 0.5 }),
      band(780, 6, 0.12),
      band(370, 4, 0.13),
      thump(280, 135, 0.1, { gain: 0.75 }),
    ],
  },
  block_heavy: {
    loudness: -16.5,
    drive: 2.5,
    tone: 3000,
    reverb: [0.08, 0.3],
    layers: [
      crack(1800, 0.02, { gain: 0.6 }),
      band(620, 6, 0.18),
      band(1350, 4, 0.1, { gain: 0.6 }),
      band(290, 4, 0.2),
      band([1500, 800, 0.2], 2, 0.25, { attack: 0.03, gain: 0.12 }),
      thump(240, 98, 0.17, { gain: 0.6 }),
    ],
  },
  block_super: {
    loudness: -14.5,
    drive: 3,
    tone: 3000,
    reverb: [0.12, 0.5],
    layers: [
      crack(1500, 0.025, { gain: 0.6 }),
      band(520, 6, 0.25),
      band(1150, 4, 0.16, { gain: 0.7 }),
      band(230, 4, 0.3),
      ...ring(410, 0.35, 0.3),
      thump(220, 72, 0.28, { gain: 0.5 }),
    ],
  },

  // `counter` and `punish` play on top of the hit's own sound.
  counter: {
    loudness: -17,
    reverb: [0.3, 0.6],
    layers: [crack(4500, 0.09, { gain: 0.7 }), band([7500, 2800, 0.12], 5, 0.25), ...ring(1560, 0.45, 0.9, 0.015)],
  },
  punish: {
    loudness: -14.5,
    drive: 2,
    reverb: [0.35, 0.9],
    layers: [
      crack(3000, 0.07, { gain: 0.7 }),
      crack(1800, 0.16, { at: 0.055, gain: 0.7, wide: true }),
      ...ring(740, 0.65, 0.9, 0.055),
      thump(170, 40, 0.6, { at: 0.055, gain: 0.55 }),
    ],
  },

  armor: {
    loudness: -15.5,
    drive: 2.5,
    tone: 6000,
    reverb: [0.15, 0.5],
    layers: [crack(2000, 0.025, { gain: 0.6 }), ...ring(260, 0.5, 1.2), band(900, 3, 0.14), thump(200, 80, 0.22)],
  },
  guard_break: {
    loudness: -12,
    drive: 2,
    reverb: [0.3, 1],
    layers: [
      crack(2200, 0.2, { wide: true, gain: 0.7 }),
      debris([7000, 4200, 0.7], 1.1, { filter: ['bandpass', [6500, 4000, 0.7], 22], wide: true, gain: 0.5 }),
      debris(2800, 0.8, { filter: ['bandpass', 2900, 18], wide: true, gain: 0.4, at: 0.04 }),
      ...ring(1180, 0.7, 0.6),
      { wave: 'saw', hz: [520, 70, 0.5], unison: [3, 30], filter: ['lowpass', 1500], decay: 0.8, gain: 0.35 },
      thump(220, 50, 0.45, { gain: 0.65 }),
    ],
  },
  clash: {
    loudness: -14,
    drive: 1.5,
    reverb: [0.3, 0.9],
    layers: [crack(2800, 0.06), ...ring(890, 0.9, 1.3), band([6000, 3000, 0.2], 4, 0.3), thump(300, 110, 0.14)],
  },
  // A dry knock and a high bell, where a block is dull and a clash is harsh.
  parry: {
    loudness: -13.5,
    drive: 1.6,
    reverb: [0.3, 0.8],
    layers: [
      crack(4200, 0.025),
      band(1700, 7, 0.07, { drive: 3 }),
      thump(520, 190, 0.09, { gain: 0.7 }),
      chime(1760, 0.55, { gain: 0.55 }),
      chime(2637, 0.7, { at: 0.035, gain: 0.45, wide: true }),
    ],
  },
  // A note that dips and springs back up.
  reflect: {
    loudness: -15.5,
    drive: 1.5,
    reverb: [0.25, 0.6],
    layers: [
      crack(3200, 0.02, { gain: 0.7 }),
      { wave: 'triangle', hz: [900, 420, 0.04, 2400, 0.16], fm: [2, 1.2], hold: 0.08, decay: 0.35 },
      ...ring(1480, 0.35, 0.4),
      whoosh(3400, 0.09, 0.22, { gain: 0.45, wide: true }),
    ],
  },
  throw: {
    loudness: -18.5,
    drive: 1.5,
    layers: [
      band(1300, 1.2, 0.06, { drive: 2 }),
      thump(240, 120, 0.08, { gain: 0.6 }),
      band(800, 1.2, 0.12, { drive: 2, at: 0.05 }),
      thump(200, 90, 0.14, { at: 0.05, gain: 0.6 }),
      band([1800, 3400, 0.15], 1, 0.22, { attack: 0.04, at: 0.04, tremolo: [55, 0.8], gain: 0.35 }),
    ],
  },
  slam: {
    loudness: -11.5,
    drive: 3,
    tone: 7000,
    reverb: [0.2, 0.7],
    layers: [
      crack(1200, 0.05, { gain: 0.55 }),
      rumble([1800, 140, 0.25], 0.65),
      band([900, 330, 0.12], 1.2, 0.35, { drive: 3, gain: 0.8, hold: 0.02 }),
      debris([2200, 1100, 0.5], 0.7, { gain: 0.25, at: 0.04, wide: true }),
      thump(170, 42, 0.6, { gain: 0.7 }),
      thump(130, 55, 0.25, { at: 0.13, gain: 0.4 }),
    ],
  },
  tech: {
    loudness: -16,
    drive: 1.5,
    reverb: [0.2, 0.5],
    layers: [
      band(1900, 1.5, 0.07, { drive: 3 }),
      band(2700, 1.5, 0.11, { drive: 3, at: 0.045 }),
      thump(360, 150, 0.1, { at: 0.045 }),
      ...ring(1250, 0.25, 0.4, 0.045),
      whoosh(3200, 0.06, 0.3, { at: 0.05, gain: 0.4, wide: true }),
    ],
  },
  // Damage with no hitstun, as a summon takes.
  damage: {
    loudness: -20,
    drive: 2,
    layers: [
      crack(2200, 0.02, { gain: 0.5 }),
      band(1200, 1.5, 0.14, { drive: 2 }),
      debris(3000, 0.22, { gain: 0.5 }),
      thump(260, 110, 0.14, { gain: 0.6 }),
    ],
  },
} satisfies Record<string, Recipe>;
