import type { Recipe } from '../../../src/audio/synth/recipe.ts';
import { band, crack, debris, ring, rumble, thump, whoosh } from './layers.ts';

/** Heel, then sole. */
function footstep(hz: number): Recipe {
  return {
    loudness: -32,
    layers: [
      thump(hz / 4, hz / 9, 0.07, { gain: 0.4 }),
      band(hz, 1.2, 0.06),
      band(hz * 3.5, 1, 0.07, { at: 0.03, attack: 0.008, gain: 0.25 }),
    ],
  };
}

export const MOVEMENT = {
  step_left: footstep(720),
  step_right: footstep(860),
  jump: {
    loudness: -26.5,
    layers: [
      thump(170, 90, 0.07, { gain: 0.6 }),
      band(1600, 1, 0.05, { gain: 0.5 }),
      band([500, 2200, 0.16], 1.8, 0.24, { attack: 0.05, tremolo: [42, 0.3] }),
    ],
  },
  land: {
    loudness: -24.5,
    drive: 1.5,
    layers: [
      thump(170, 68, 0.14, { gain: 0.55 }),
      band(600, 1, 0.09),
      band(900, 1, 0.08, { at: 0.028, gain: 0.6 }),
      debris(3000, 0.13, { gain: 0.15 }),
    ],
  },
  dash: {
    loudness: -24,
    layers: [
      thump(190, 85, 0.08, { gain: 0.6 }),
      whoosh(1300, 0.04, 0.3),
      band([4200, 2200, 0.2], 1, 0.24, { attack: 0.012, gain: 0.4, wide: true }),
      debris(2400, 0.2, { gain: 0.15 }),
    ],
  },
  knockdown: {
    loudness: -16.5,
    drive: 2,
    tone: 5000,
    reverb: [0.12, 0.45],
    layers: [
      thump(150, 52, 0.32, { gain: 0.6 }),
      rumble([1300, 220, 0.14], 0.3),
      thump(140, 70, 0.16, { at: 0.11, gain: 0.28 }),
      band(520, 1, 0.14, { at: 0.11, gain: 0.45 }),
      debris(1900, 0.4, { gain: 0.12, at: 0.03, wide: true }),
    ],
  },
  ground_bounce: {
    loudness: -14.5,
    drive: 2.5,
    tone: 6500,
    reverb: [0.15, 0.5],
    layers: [
      crack(1400, 0.03, { gain: 0.5 }),
      thump(200, 56, 0.34, { gain: 0.65 }),
      rumble([1600, 200, 0.15], 0.32),
      debris(1700, 0.35, { gain: 0.25, wide: true }),
      band([300, 1300, 0.22], 2.5, 0.25, { at: 0.05, attack: 0.1, gain: 0.25 }),
    ],
  },
  wall_bounce: {
    loudness: -14,
    drive: 2.5,
    tone: 7500,
    reverb: [0.22, 0.7],
    layers: [
      crack(1200, 0.06, { gain: 0.6 }),
      thump(210, 62, 0.34, { gain: 0.65 }),
      band(420, 2.5, 0.3, { drive: 2 }),
      ...ring(150, 0.5, 0.5),
      debris([2600, 1300, 0.4], 0.6, { gain: 0.3, at: 0.02, wide: true }),
    ],
  },
  air_recovery: {
    loudness: -25,
    layers: [whoosh(1400, 0.03, 0.13, { gain: 0.7 }), whoosh(2600, 0.05, 0.24, { at: 0.07, wide: true })],
  },
  rise: {
    loudness: -28,
    layers: [
      band([700, 1700, 0.2], 1, 0.22, { attack: 0.07, tremolo: [31, 0.6], gain: 0.7 }),
      thump(170, 90, 0.08, { at: 0.17, gain: 0.6 }),
      band(800, 1.2, 0.07, { at: 0.17 }),
    ],
  },
} satisfies Record<string, Recipe>;

export const PROJECTILES = {
  spawn: {
    loudness: -18,
    drive: 1.5,
    reverb: [0.2, 0.6],
    layers: [
      thump(260, 70, 0.2, { gain: 0.7 }),
      band([600, 2400, 0.04, 450, 0.4], 1.6, 0.6, { attack: 0.02, tremolo: [34, 0.45], drive: 2 }),
      band([5000, 2500, 0.3], 1, 0.4, { attack: 0.02, gain: 0.25, wide: true }),
      { wave: 'saw', hz: [330, 95, 0.3], unison: [3, 45], filter: ['lowpass', 1100], decay: 0.5, gain: 0.4 },
    ],
  },
  vanish: {
    loudness: -27,
    reverb: [0.15, 0.4],
    layers: [band([2600, 500, 0.18], 1.5, 0.25, { attack: 0.008 }), debris(4500, 0.25, { gain: 0.35, wide: true })],
  },
  ricochet: {
    loudness: -21,
    reverb: [0.2, 0.5],
    layers: [
      crack(3000, 0.025),
      ...ring(1900, 0.13, 0.7),
      band([4200, 1500, 0.28], 16, 0.45, { attack: 0.012, tremolo: [70, 0.5], gain: 0.8 }),
    ],
  },
} satisfies Record<string, Recipe>;
