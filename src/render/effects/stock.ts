import type { PARTICLES } from '../../content/look/particles.ts';
import { WHITE } from '../paint/canvas.ts';
import { COLORS, ring, shards, streaks } from './impacts.ts';
import type { Emitter, ParticleEffect } from './particles.ts';

function rising(shape: Emitter['shape'], color: string, size: Emitter['size'], life: number): Emitter {
  return {
    shape,
    color,
    life,
    size,
    count: 7,
    reach: 50,
    angle: -90,
    fan: 50,
    scatter: [24, 14],
    stagger: 10,
    fall: -36,
  };
}

const GOLD = '#ffc933';

/** What `play_particle` shows. */
export const STOCK_EFFECTS: Readonly<Record<(typeof PARTICLES)[number], ParticleEffect>> = {
  spark: [streaks('#ffd84a', 8, 64), { shape: 'glint', color: '#ffd84a', life: 9, size: [60, 10] }],
  dust: [{ shape: 'puff', color: '#d9cfc4', life: 26, size: [18, 44], count: 7, reach: 66, angle: -90, fan: 190 }],
  smoke: [{ ...rising('puff', '#6d6880', [34, 76], 42), turn: 'any' }],
  fire: [{ ...rising('flame', '#ff6a26', [54, 8], 24), count: 10 }],
  explosion: [
    { shape: 'puff', color: '#4d4659', life: 44, size: [40, 96], count: 6, reach: 76, fan: 360, fall: -44 },
    { shape: 'fireball', color: '#ff5a26', life: 26, size: [50, 100], count: 7, reach: 56, fan: 360, turn: 'any' },
    ring('#ffb02e', 240),
    streaks('#ffd84a', 10, 170),
    { shape: 'blast', color: '#ffb02e', life: 9, size: [110, 180] },
  ],
  wind: [
    {
      shape: 'swirl',
      color: '#a8f0ff',
      life: 22,
      size: [26, 70],
      count: 4,
      reach: 70,
      fan: 360,
      turn: 'any',
      spin: 300,
      fades: true,
    },
    { ...streaks('#a8f0ff', 5, 110, 10), scatter: [20, 40], squash: 0.5 },
  ],
  shockwave: [
    { ...ring(WHITE, 340, 22), squash: 0.2 },
    { ...ring('#ffd84a', 220, 26), squash: 0.2 },
    streaks('#ffd84a', 8, 120, 150, -90),
  ],
  charge: [
    { shape: 'glow', color: '#ffe98a', life: 24, size: [40, 120], fades: true },
    { ...streaks('#ffe98a', 12, -110), size: [46, 10], stagger: 12 },
    { shape: 'ring', color: '#ffe98a', life: 20, size: [150, 20] },
  ],
  leaves: [
    {
      shape: 'leaf',
      color: '#7bcf5a',
      life: 50,
      size: [20, 12],
      count: 12,
      reach: 110,
      fan: 360,
      fall: 50,
      turn: 'any',
      spin: 540,
      fades: true,
    },
  ],
  steam: [{ ...rising('puff', '#f2f6ff', [20, 60], 34), reach: 90, opacity: 0.8 }],
  zap: [
    { shape: 'glow', color: '#7fd8ff', life: 12, size: [90, 120], fades: true },
    {
      shape: 'bolt',
      color: '#7fd8ff',
      life: 12,
      size: [60, 84],
      count: 7,
      reach: 44,
      fan: 360,
      turn: 'along',
      stagger: 8,
    },
  ],
  heal: [
    { ...rising('cross', '#3fd98a', [24, 10], 38), scatter: [36, 40], fades: true },
    { ...ring('#3fd98a', 130, 24), squash: 0.25, fall: -60 },
  ],
  ward: [{ shape: 'diamond', color: COLORS.parry, life: 12, size: [52, 72], squash: 2 }],
  fizzle: [{ ...shards('#9a94b0', 7, 26), life: 26, size: [17, 8], scatter: [14, 44], fall: 90, fades: true }],
  shatter: [
    { shape: 'glow', color: COLORS.super, life: 22, size: [150, 200], fades: true, behind: true },
    { ...shards(COLORS.super, 14, 250), size: [15, 5], stagger: 6 },
    { shape: 'glint', color: COLORS.super, life: 9, size: [620, 260], squash: 0.07, turn: -24, behind: true },
  ],
  gather: [
    { shape: 'glow', color: GOLD, life: 18, size: [240, 120], behind: true },
    { shape: 'ring', color: GOLD, life: 17, size: [330, 50] },
    { ...streaks(GOLD, 14, -210), life: 11, size: [90, 24], squash: 0.7, stagger: 8 },
  ],
  nova: [
    { shape: 'corona', color: GOLD, life: 18, size: [270, 410], behind: true },
    { ...ring(WHITE, 420, 14), squash: 0.2 },
    { ...streaks(GOLD, 14, 300), life: 18, squash: 0.6, behind: true },
  ],
};

export function stockEffect(name: string): ParticleEffect {
  return Object.hasOwn(STOCK_EFFECTS, name) ? STOCK_EFFECTS[name as keyof typeof STOCK_EFFECTS] : [];
}
