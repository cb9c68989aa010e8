import type { Weight } from '../../core/definitions/attack.ts';
import type { Opening } from '../../core/events.ts';
import { WHITE } from '../paint/canvas.ts';
import type { Emitter, ParticleEffect } from './particles.ts';

export const COLORS = {
  counter: '#ff3d6e',
  punish: '#b866ff',
  block: '#4fc3ff',
  armor: '#ffb02e',
  tech: '#62f5b0',
  super: '#5ce1ff',
  parry: '#5dffd8',
  reflect: '#ff8ae2',
};

const BY_WEIGHT = ['#ffd84a', '#ffb02e', '#ff7a29', '#ff5a2b'] as const;

export function streaks(color: string, count: number, reach: number, fan = 360, angle = 0): Emitter {
  return { shape: 'streak', color, life: 14, size: [reach * 0.5, 4], count, reach, fan, angle, turn: 'along' };
}

export function ring(color: string, size: number, life = 14): Emitter {
  return { shape: 'ring', color, life, size: [size * 0.3, size] };
}

export function shards(color: string, count: number, reach: number): Emitter {
  return { shape: 'shard', color, life: 34, size: [20, 7], count, reach, fan: 360, fall: 70, turn: 'any', spin: 400 };
}

function slash(color: string, size: number, turn: number): Emitter {
  return { shape: 'glint', color, life: 14, size: [size, size * 0.35], squash: 0.22, turn };
}

/**
 * Whatever is large and solid goes behind the fighters, so that the blow can still be read. A counter adds a crossed
 * slash, and a punish the wheel, so that shape tells them apart as well as colour.
 */
export function hit(weight: Weight, opening: Opening): ParticleEffect {
  const color = opening === 'none' ? BY_WEIGHT[weight] : COLORS[opening];
  const size = 62 + weight * 27 + (opening === 'none' ? 0 : 16);
  const emitters: Emitter[] = [
    { shape: 'glow', color, life: 9, size: [size, size * 1.3], fades: true, opacity: 0.7, behind: true },
    streaks(color, 4 + weight * 3, size * 1.05, 110),
    {
      shape: weight > 1 ? 'blast' : 'burst',
      color,
      life: 9 + weight * 2,
      size: [size * 0.8, size * 1.25],
      turn: 'any',
      behind: true,
    },
    { shape: 'burst', color, life: 6 + weight, size: [34 + weight * 5, 46 + weight * 6], turn: 'any' },
  ];
  if (weight > 0) emitters.push({ ...ring(color, size * 0.5, 12), squash: 2.1, reach: 26 });
  if (weight > 1)
    emitters.push(
      { ...shards(color, 6, size), size: [9, 3], fan: 170, angle: -20 },
      { ...slash(color, size * 2.2, -18), behind: true },
    );
  if (opening === 'counter') emitters.push(...[42, -42].map((turn) => ({ ...slash(color, 250, turn), squash: 0.1 })));
  if (opening === 'punish') emitters.push({ shape: 'wheel', color, life: 18, size: [90, 210], spin: 40, behind: true });
  return emitters;
}

export function block(weight: Weight): ParticleEffect {
  const size = 78 + weight * 18;
  return [
    { shape: 'guard', color: COLORS.block, life: 12 + weight * 2, size: [size * 0.75, size], reach: 6 },
    streaks(COLORS.block, 2 + weight, size * 0.7, 44, -118),
    streaks(COLORS.block, 2 + weight, size * 0.7, 44, 118),
    { shape: 'glint', color: COLORS.block, life: 8, size: [size * 0.7, 10], offset: [-12, 0] },
  ];
}

/** Ahead is the way that the attack was going. */
export function parry(weight: Weight): ParticleEffect {
  const [color, size] = [COLORS.parry, 120 + weight * 16];
  return [
    { shape: 'diamond', color, life: 18, size: [size * 0.5, size * 0.85], squash: 1.45 },
    { shape: 'diamond', color, life: 13, size: [size * 0.6, size * 1.7], squash: 1.45, behind: true },
    streaks(color, 5, size * 1.3, 70, 180),
    { ...slash(color, size * 2.4, 90), squash: 0.1 },
    { shape: 'glint', color, life: 10, size: [size * 0.6, 10] },
  ];
}

export const REFLECT: ParticleEffect = [
  slash(COLORS.reflect, 260, 90),
  { ...ring(COLORS.reflect, 50), squash: 3.4 },
  ...[30, 75, 120].map(
    (reach): Emitter => ({
      shape: 'chevron',
      color: COLORS.reflect,
      life: 18,
      size: [110 - reach * 0.3, 60],
      reach,
      angle: 180,
      turn: 'along',
      fades: true,
    }),
  ),
];

export function armor(color: string): ParticleEffect {
  return [{ shape: 'plate', color, life: 16, size: [66, 92] }, streaks(color, 6, 70, 140, 180)];
}

export function shatter(color: string): ParticleEffect {
  return [
    ring(color, 220, 20),
    { shape: 'blast', color, life: 12, size: [80, 150], behind: true },
    shards(color, 18, 150),
  ];
}

export const CLASH: ParticleEffect = [
  ring(WHITE, 150),
  streaks('#ffe98a', 12, 120),
  { shape: 'glint', color: '#ffe98a', life: 16, size: [190, 30], spin: 45 },
];

export const TECH: ParticleEffect = [
  ring(COLORS.tech, 130, 18),
  ring(COLORS.tech, 80, 22),
  streaks(COLORS.tech, 3, 110, 30),
  streaks(COLORS.tech, 3, 110, 30, 180),
];

export const THROW: ParticleEffect = [
  { ...streaks(WHITE, 8, -70), size: [36, 10], life: 9 },
  { shape: 'ring', color: WHITE, life: 9, size: [100, 30] },
];

export const KNOCK_OUT: ParticleEffect = [
  { shape: 'wheel', color: '#ff4a3d', life: 26, size: [90, 340], spin: 50, behind: true },
  { ...streaks('#ffd84a', 18, 320), life: 26, squash: 0.5, behind: true },
];

export function superFlash(ticks: number): ParticleEffect {
  const color = COLORS.super;
  return [
    { shape: 'glow', color, life: ticks, size: [200, 290], fades: true, behind: true },
    { shape: 'wheel', color, life: ticks, size: [80, 250], spin: 120, behind: true },
    { ...streaks(color, 22, -260), size: [110, 20], squash: 0.5, stagger: ticks * 0.6, behind: true },
    { shape: 'glint', color, life: 16, size: [240, 10], spin: 90 },
  ];
}

/** Dust kicked up along the floor, opposite to the direction of travel. */
export function dustKick(color: string, size: number): Emitter {
  return {
    shape: 'puff',
    color,
    life: 24,
    size: [size * 0.4, size],
    count: 4,
    reach: size * 2.1,
    angle: 188,
    fan: 14,
    offset: [0, -5],
    fades: true,
  };
}

export function landingDust(color: string, size: number): ParticleEffect {
  return [dustKick(color, size), { ...dustKick(color, size), angle: -8 }];
}

export function groundBounce(color: string): ParticleEffect {
  const floorRing = { ...ring(color, 260, 18), squash: 0.16, behind: true };
  return [
    floorRing,
    ...landingDust(color, 56),
    { ...shards(color, 7, 110), size: [11, 6], fan: 110, angle: -90, fall: 100 },
  ];
}

export function wallBounce(color: string): ParticleEffect {
  const dust: Emitter = { shape: 'puff', color, life: 26, size: [24, 60], count: 8, reach: 90, fan: 190 };
  return [{ ...ring(WHITE, 60, 18), squash: 4.4 }, dust, { ...shards(color, 8, 130), size: [13, 6], fan: 130 }];
}

export const SHIELD: ParticleEffect = [
  { shape: 'plate', color: '#9fe8ff', life: 28, size: [90, 190], fades: true, opacity: 0.7, behind: true },
  { ...ring('#9fe8ff', 240, 24), behind: true },
];

/**
 * A status shows a closing ring as it starts, and sparkles as it ends. Both are subtle: some come with every attack.
 */
export const STATUS_START: ParticleEffect = [
  { shape: 'ring', color: '#ffd84a', life: 14, size: [170, 90], squash: 0.25, behind: true },
];
export const STATUS_END: ParticleEffect = [
  { shape: 'glint', color: WHITE, life: 20, size: [20, 4], count: 4, scatter: [36, 40], fall: -40 },
];

export const FORM_CHANGE: ParticleEffect = [
  { shape: 'wheel', color: '#ffd84a', life: 20, size: [80, 240], spin: 60, behind: true },
  streaks(WHITE, 10, 160),
];
