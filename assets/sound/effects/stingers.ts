import type { Recipe, SynthLayer } from '../../../src/audio/synth/recipe.ts';
import { band, brass, chime, crack, cymbal, debris, ring, rumble, thump } from './layers.ts';

function bigDrum(at: number, gain = 1): SynthLayer[] {
  return [
    thump(190, 62, 0.55, { at, gain: gain * 0.5 }),
    band([900, 300, 0.1], 1, 0.2, { at, gain: gain * 0.7, drive: 2 }),
  ];
}

export const STINGERS = {
  super_flash: {
    loudness: -12.5,
    drive: 1.5,
    reverb: [0.35, 1.2],
    layers: [
      crack(3500, 0.12, { wide: true, gain: 0.7 }),
      thump(220, 44, 0.6, { gain: 0.6 }),
      ...ring(1320, 1.1, 0.8),
      // The rising sweep lasts as long as the usual super freeze.
      band([400, 7000, 0.62], 3, 0.2, { attack: 0.6, wide: true, gain: 0.7 }),
      {
        wave: 'saw',
        hz: [82, 660, 0.65],
        unison: [4, 28],
        filter: ['lowpass', [500, 6000, 0.6], 2],
        tremolo: [[12, 40, 0.6], 0.5],
        attack: 0.35,
        hold: 0.25,
        decay: 0.2,
        gain: 0.5,
        wide: true,
      },
    ],
  },
  ko: {
    loudness: -9.5,
    drive: 3,
    tone: 8500,
    reverb: [0.35, 1.8],
    layers: [
      crack(1400, 0.1, { gain: 0.7, wide: true }),
      thump(240, 34, 1.7, { drive: 3, gain: 0.6 }),
      rumble([3500, 90, 0.9], 1.9, { wide: true, gain: 0.9 }),
      ...ring(147, 2, 0.6),
      debris([3000, 900, 1], 1.1, { gain: 0.25, wide: true }),
      // The blow echoes, slower and duller each time.
      band(900, 1, 0.3, { at: 0.24, drive: 3, gain: 0.4 }),
      band(600, 1, 0.35, { at: 0.52, drive: 3, gain: 0.22 }),
      band(400, 1, 0.4, { at: 0.85, drive: 3, gain: 0.12 }),
    ],
  },
  round: {
    loudness: -15.5,
    reverb: [0.3, 1.2],
    layers: [...bigDrum(0, 0.7), ...bigDrum(0.17), ...ring(196, 1.7, 0.9, 0.17), cymbal(0.9, { at: 0.17, gain: 0.15 })],
  },
  fight: {
    loudness: -13,
    drive: 1.8,
    reverb: [0.3, 1],
    layers: [
      crack(1800, 0.08, { gain: 0.5 }),
      ...bigDrum(0),
      ...brass([-7, 0, 5, 12, 17], 0, 0.14, 0.6),
      ...ring(880, 0.9, 0.45),
      cymbal(1.2),
    ],
  },
  time_up: {
    loudness: -15,
    reverb: [0.25, 1],
    layers: [0, 0.19, 0.38].flatMap((at) => [crack(2500, 0.02, { at, gain: 0.5 }), ...ring(700, 0.6 + at * 3, 1, at)]),
  },
  round_win: {
    loudness: -15.5,
    reverb: [0.3, 1.1],
    layers: [
      ...brass([3, 7, 10], 0, 0.06, 0.12),
      ...brass([3, 7, 10], 0.13, 0.06, 0.12),
      ...brass([-7, 5, 9, 12, 17], 0.26, 0.3, 0.8),
      ...bigDrum(0.26, 0.7),
      cymbal(1.1, { at: 0.26, gain: 0.2 }),
    ],
  },
  draw: {
    loudness: -16,
    reverb: [0.3, 1.1],
    layers: [...brass([-4, 3, 8], 0, 0.16, 0.25), ...brass([-12, -5, 0, 7], 0.32, 0.3, 0.9), ...bigDrum(0.32, 0.6)],
  },
  match_win: {
    loudness: -14,
    reverb: [0.3, 1.5],
    layers: [
      ...brass([-11, 5, 8, 13], 0, 0.2, 0.2),
      ...bigDrum(0, 0.6),
      ...brass([-9, 7, 10, 15], 0.36, 0.06, 0.1),
      ...brass([-9, 7, 10, 15], 0.48, 0.06, 0.1),
      ...brass([-9, 7, 10, 15], 0.6, 0.06, 0.1),
      ...bigDrum(0.36, 0.5),
      ...brass([-19, -7, 9, 12, 17, 21], 0.72, 0.7, 1.2),
      ...bigDrum(0.72, 0.8),
      cymbal(1.8, { at: 0.72, gain: 0.25 }),
    ],
  },
} satisfies Record<string, Recipe>;

export const MENUS = {
  menu_move: {
    loudness: -25,
    reverb: [0.1, 0.2],
    layers: [crack(4000, 0.012, { gain: 0.5 }), band(1900, 7, 0.07), thump(620, 330, 0.045, { gain: 0.5 })],
  },
  menu_confirm: {
    loudness: -20,
    drive: 1.3,
    reverb: [0.3, 0.6],
    layers: [
      crack(3000, 0.04, { gain: 0.6 }),
      thump(300, 95, 0.16),
      band([2500, 8000, 0.1], 3, 0.2, { attack: 0.02, gain: 0.4, wide: true }),
      chime(880, 0.2, { gain: 0.4 }),
      chime(1175, 0.45, { at: 0.055, gain: 0.5 }),
    ],
  },
  menu_back: {
    loudness: -23,
    reverb: [0.15, 0.35],
    layers: [
      band([3000, 600, 0.12], 2.5, 0.2, { attack: 0.012 }),
      band(1200, 7, 0.06, { gain: 0.7 }),
      thump(340, 140, 0.11, { at: 0.06, gain: 0.6 }),
    ],
  },
  menu_deny: {
    loudness: -22,
    drive: 2,
    tone: 2200,
    layers: [0, 0.11].flatMap((at): SynthLayer[] => [
      band(420, 3, 0.08, { at }),
      { wave: 'saw', hz: 104, unison: [2, 55], hold: 0.04, decay: 0.08, gain: 0.7, at },
    ]),
  },
} satisfies Record<string, Recipe>;
