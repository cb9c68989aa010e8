import { hashRandom } from '../../content/stage/hash-random.ts';
import { ring, streaks } from '../effects/impacts.ts';
import type { ParticleEffect } from '../effects/particles.ts';
import {
  BLACK,
  type Context2D,
  fillPath,
  glow,
  horizontalGradient,
  mixColors,
  oval,
  strokePath,
  TURN,
  WHITE,
  withAlpha,
} from '../paint/canvas.ts';
import type { EntityArt } from './entity-art.ts';

export function pop(color: string): ParticleEffect {
  return [ring(color, 190), streaks(color, 8, 130)];
}

export function smallPop(color: string): ParticleEffect {
  return pop(color).map((emitter) => ({
    ...emitter,
    reach: (emitter.reach ?? 0) / 2,
    size: [emitter.size[0] / 2, emitter.size[1] / 2],
  }));
}

function motes(color: string): ParticleEffect {
  return [
    {
      shape: 'streak',
      color,
      life: 14,
      size: [80, 10],
      offset: [-50, 0],
      scatter: [10, 44],
      squash: 0.8,
      behind: true,
    },
  ];
}

/** A round head with tongues that stream out behind. */
function comet(radius: number, length: number, phase: number): string {
  const tongues = [0.7, 0, -0.7].map((level, index) => {
    const reach = length * (level ? 0.72 : 1) * (0.86 + 0.14 * Math.sin((phase + index * 0.37) * TURN));
    const wave = Math.sin((phase + index * 0.3) * TURN) * radius * 0.16;
    const [notchX, notchY] = index < 2 ? [-length * 0.42, (level - 0.35) * radius] : [0, -radius];
    return `Q${-reach * 0.5} ${(level * 1.25 + 0.12) * radius} ${-reach} ${level * radius + wave}Q${-reach * 0.6} ${(level * 1.1 - 0.14) * radius} ${notchX} ${notchY}`;
  });
  return `M0 ${-radius}A${radius} ${radius} 0 0 1 0 ${radius}${tongues.join('')}Z`;
}

function paintWind(context: Context2D, color: string, phase: number): void {
  const dark = mixColors(color, '#142a78', 0.62);
  glow(context, 74, color, 0.55);
  fillPath(
    context,
    comet(46, 150, phase),
    horizontalGradient(context, -150, 10, [withAlpha(color, 0), withAlpha(color, 0.9)]),
  );
  fillPath(context, oval(0, 0, 40), mixColors(color, dark, 0.45));
  for (const [size, paint, outline] of [
    [1, color, 2.4],
    [0.7, WHITE, 0],
  ] as const) {
    context.save();
    context.rotate((phase * TURN) / 3 + size * 3);
    context.scale(size, size);
    for (let vane = 0; vane < 3; vane++) {
      context.rotate(TURN / 3);
      fillPath(context, 'M-4 6C-14-18 8-42 36-28C52-20 60 2 54 24C46-2 30-16 14-10C8-8 2-2-4 6', paint, outline, dark);
    }
    context.restore();
  }
  fillPath(context, oval(0, 0, 11), WHITE);
  fillPath(context, 'M18-56Q104 0 18 56Q84 0 18-56', WHITE);
}

export const ENERGY_ART = {
  orb: {
    color: '#b07cff',
    bounds: [-130, -76, 206, 152],
    fit: 'height',
    frames: 6,
    aims: true,
    trail: motes,
    endEffect: pop,
    paint(context, color, phase) {
      glow(context, 74, color, 0.6);
      fillPath(context, comet(44, 126, phase), horizontalGradient(context, -126, 0, [withAlpha(color, 0.1), color]));
      fillPath(context, oval(0, 0, 44), color, 3, mixColors(color, BLACK, 0.6));
      fillPath(context, oval(6, 0, 34 + 2 * Math.sin(phase * TURN)), mixColors(color, WHITE, 0.55));
      fillPath(context, oval(11, 0, 23), WHITE);
      context.rotate((phase * TURN) / 2);
      strokePath(context, oval(0, 0, 58, 20), withAlpha(WHITE, 0.85), 3);
    },
  },
  wind: {
    color: '#4fe3ff',
    bounds: [-152, -76, 228, 152],
    fit: 'height',
    frames: 6,
    aims: true,
    trail: motes,
    endEffect: (color) => [
      ring(color, 190),
      {
        shape: 'swirl',
        color,
        life: 20,
        size: [50, 100],
        count: 4,
        reach: 90,
        fan: 360,
        turn: 'any',
        spin: 260,
        fades: true,
      },
    ],
    paint: paintWind,
  },
  fire: {
    color: '#ff5a26',
    bounds: [-160, -76, 236, 152],
    fit: 'height',
    frames: 6,
    aims: true,
    trail: (color) => [
      {
        shape: 'flame',
        color,
        life: 18,
        size: [46, 6],
        offset: [-80, 0],
        scatter: [16, 34],
        fall: -40,
        turn: -50,
        behind: true,
      },
    ],
    endEffect: (color) => [
      { shape: 'fireball', color, life: 22, size: [60, 120], count: 5, reach: 60, fan: 360, fall: -30 },
    ],
    paint(context, color, phase) {
      glow(context, 74, color, 0.6);
      fillPath(context, comet(47, 154, phase), color, 2.5, mixColors(color, BLACK, 0.6));
      context.translate(6, 0);
      fillPath(context, comet(35, 112, phase + 0.3), mixColors(color, '#ffe95c', 0.7));
      context.translate(7, 0);
      fillPath(context, comet(22, 64, phase + 0.6), WHITE);
    },
  },
  bolt: {
    color: '#7fd8ff',
    bounds: [-84, -30, 146, 60],
    fit: 'width',
    minSpan: 60,
    frames: 4,
    aims: true,
    endEffect: (color) => [
      { shape: 'bolt', color, life: 10, size: [40, 60], count: 5, reach: 36, fan: 360, turn: 'along' },
    ],
    paint(context, color, phase) {
      fillPath(context, 'M-82 0L26-17Q64 0 26 17Z', withAlpha(color, 0.35));
      fillPath(context, 'M-70 0L28-9L56 0L28 9Z', color, 1.5, mixColors(color, BLACK, 0.6));
      fillPath(context, 'M-34 0L28-4.5L48 0L28 4.5Z', WHITE);
      const kinks = Array.from(
        { length: 8 },
        (_, kink) => `${kink * 14 - 58} ${(kink % 2 ? 24 : -24) * hashRandom(phase * 4, kink, 0)}`,
      );
      strokePath(context, `M${kinks.join('L')}L54 0`, mixColors(color, WHITE, 0.75), 2);
    },
  },
  cloud: {
    color: '#9a8fc0',
    bounds: [-68, -68, 136, 136],
    fit: 'both',
    frames: 16,
    endEffect: (color) => [
      { shape: 'puff', color, life: 28, size: [50, 70], count: 6, reach: 40, fan: 360, opacity: 0.7 },
    ],
    paint(context, color, phase) {
      const tones = [mixColors(color, BLACK, 0.35), color, mixColors(color, WHITE, 0.35)];
      tones.forEach((tone, layer) => {
        const billow = oval(-layer * 4, -layer * 8, 32 - layer * 11);
        for (let lump = 0; lump < 9; lump++) {
          const [angle, out] = [(lump / 9) * TURN + layer, 38 - layer * 12];
          const radius = 17 - layer * 2 + 3 * Math.sin((phase + hashRandom(layer, lump, 0)) * TURN);
          billow.addPath(oval(Math.cos(angle) * out - layer * 4, Math.sin(angle) * out - layer * 8, radius));
        }
        fillPath(context, billow, withAlpha(tone, 0.66));
      });
    },
  },
} satisfies Record<string, EntityArt>;
