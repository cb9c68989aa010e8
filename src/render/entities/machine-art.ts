import { streaks } from '../effects/impacts.ts';
import type { ParticleEffect } from '../effects/particles.ts';
import { STOCK_EFFECTS } from '../effects/stock.ts';
import {
  BLACK,
  type Context2D,
  fillPath,
  mixColors,
  oval,
  strokePath,
  TURN,
  WHITE,
  withAlpha,
} from '../paint/canvas.ts';
import type { EntityArt } from './entity-art.ts';

const STEEL = '#c9d3e0';
const IRON = '#566078';
const WOOD = '#b07a48';

export function wreck(color: string): ParticleEffect {
  return [
    { shape: 'puff', color: '#8b8599', life: 28, size: [30, 70], count: 4, reach: 40, fan: 360, fall: -20 },
    {
      shape: 'shard',
      color,
      life: 30,
      size: [20, 10],
      count: 7,
      reach: 90,
      angle: -90,
      fan: 200,
      fall: 80,
      turn: 'any',
      spin: 400,
    },
  ];
}

function lamp(context: Context2D, x: number, y: number, color: string, isLit: boolean): void {
  if (isLit) fillPath(context, oval(x, y, 17), withAlpha(color, 0.35));
  fillPath(context, oval(x, y, 8), isLit ? color : mixColors(color, BLACK, 0.5), 2.5);
  if (isLit) fillPath(context, oval(x + 1, y - 1, 4), WHITE);
}

function paintTurret(context: Context2D, color: string, phase: number): void {
  fillPath(context, 'M-2-52L-14-2H-8L4-50Z', mixColors(WOOD, BLACK, 0.45), 2);
  fillPath(context, 'M-8-56L-38-3H-29L0-44L29-3H38L8-56Z', WOOD, 2.2);
  fillPath(context, 'M-42 0L-37-9H-26L-27 0ZM42 0L37-9H26L27 0ZM-21-28H21V-23H-21Z', IRON, 2);
  fillPath(context, 'M-13-66H13L9-48H-9Z', IRON, 2.2);
  strokePath(context, `M24-108L${-22 + phase * 36}-76L24-44`, WHITE, 1.6);
  fillPath(context, 'M-46-82L-30-79H44V-69H-18L-42-62Z', WOOD, 2.2);
  fillPath(context, 'M-44-68L-18-73H44V-69H-18L-42-62Z', mixColors(WOOD, BLACK, 0.35));
  fillPath(context, 'M22-111C32-102 46-94 46-76S32-50 22-41C27-54 37-60 37-76S27-98 22-111Z', color, 2.2);
  strokePath(context, 'M29-100Q41-90 42-78', mixColors(color, WHITE, 0.6), 1.8);
  if (phase < 0.9) fillPath(context, 'M-16-83H48V-87L62-81.5L48-76V-80H-16Z', STEEL, 1.6);
  fillPath(context, 'M-24-84V-98H6L10-84Z', mixColors(color, BLACK, 0.3), 2.2);
  fillPath(context, oval(0, -62, 7), '#e8b84a', 2);
  fillPath(context, oval(0, -62, 2.5), BLACK);
}

export const MACHINE_ART = {
  arrow: {
    color: '#7be08a',
    bounds: [-56, -13, 112, 26],
    fit: 'width',
    minSpan: 70,
    frames: 1,
    aims: true,
    trail: (color) => [
      {
        shape: 'streak',
        color,
        life: 10,
        size: [80, 40],
        offset: [-40, 0],
        squash: 0.4,
        opacity: 0.7,
        fades: true,
        behind: true,
      },
    ],
    endEffect: (color) => [streaks(color, 4, 40)],
    paint(context, color) {
      fillPath(context, 'M-28 0L-37-9H-52L-45 0L-52 9H-37Z', color, 1.6);
      fillPath(context, 'M-48-1.5H36V1.5H-48Z', '#ecd2a0', 1.5);
      fillPath(context, 'M52 0L29-7.5L34 0L29 7.5Z', WHITE, 1.6);
      fillPath(context, 'M52 0H34L29 7.5Z', mixColors(color, IRON, 0.5));
    },
  },
  missile: {
    color: '#ff5a3c',
    bounds: [-104, -34, 162, 68],
    fit: 'width',
    minSpan: 44,
    frames: 3,
    aims: true,
    trail: () => [
      {
        shape: 'puff',
        color: '#d8d4e2',
        life: 26,
        size: [26, 64],
        offset: [-76, 0],
        scatter: [6, 8],
        turn: 'any',
        opacity: 0.8,
        behind: true,
      },
    ],
    endEffect: () => STOCK_EFFECTS.explosion,
    paint(context, color, phase) {
      fillPath(context, `M-46-12Q-70-14${-100 + phase * 30} 0Q-70 14-46 12Z`, '#ff9a2e');
      fillPath(context, `M-46-6Q-60-7${-78 + phase * 18} 0Q-60 7-46 6Z`, WHITE);
      fillPath(context, 'M-16-12L-38-29H-50L-42 0L-50 29H-38L-16 12Z', color, 3);
      fillPath(context, 'M-46-10L-36-14H20Q42-13 53 0Q42 13 20 14H-36L-46 10Z', STEEL, 3);
      fillPath(context, 'M22-14Q42-13 53 0Q42 13 22 14ZM-24-14H-17V14H-24Z', color);
      fillPath(context, 'M-46 5H48Q38 13 20 14H-36L-46 10Z', withAlpha(BLACK, 0.28));
      strokePath(context, 'M-10-8H30', WHITE, 2.5);
    },
  },
  blade: {
    color: '#ffc23d',
    bounds: [-62, -62, 124, 124],
    fit: 'width',
    minSpan: 36,
    frames: 1,
    spin: 28,
    endEffect: (color) => [streaks(color, 6, 90)],
    paint(context, color) {
      for (const turn of [0, TURN / 2]) {
        context.rotate(turn);
        fillPath(context, 'M44 38A58 58 0 0 0 0-58A66 66 0 0 1 44 38', withAlpha(mixColors(color, WHITE, 0.5), 0.6));
      }
      fillPath(context, 'M0-34Q30-14 48 30Q22 10 0-2Q-22 10-48 30Q-30-14 0-34Z', color, 3);
      fillPath(context, 'M0-34Q30-14 48 30Q26-8 0-23Q-26-8-48 30Q-30-14 0-34Z', WHITE);
      fillPath(context, oval(0, -13, 5), IRON, 2);
    },
  },
  mine: {
    color: '#ff4a4a',
    bounds: [-58, -68, 116, 74],
    fit: 'width',
    frames: 12,
    stands: true,
    endEffect: () => STOCK_EFFECTS.explosion,
    paint(context, color, phase) {
      fillPath(context, 'M-30-22L-44-40L-20-30ZM30-22L44-40L20-30Z', STEEL, 3);
      lamp(context, 0, -42, color, phase < 0.4);
      fillPath(context, 'M-42-10C-38-46 38-46 42-10Z', IRON, 3);
      fillPath(context, 'M-33-17Q-24-34 2-33Q-18-28-24-17Z', STEEL);
      fillPath(context, 'M-50 0L-46-13H46L50 0Z', '#f0bd3c', 3);
      for (let x = -40; x < 40; x += 20) fillPath(context, `M${x} 0l8-13h9l-8 13Z`, BLACK);
    },
  },
  trap: {
    color: '#7be08a',
    bounds: [-60, -54, 120, 60],
    fit: 'width',
    frames: 12,
    stands: true,
    endEffect: wreck,
    paint(context, color, phase) {
      for (const side of [1, -1]) {
        context.scale(side, 1);
        fillPath(context, 'M8-6L13-24L22-10L25-32L34-16L35-40L44-25L46-48L54-30Q44-2 8 0Z', STEEL, 2.5);
        fillPath(context, 'M8-6Q40-8 54-30Q46 0 8 0Z', IRON, 2);
      }
      fillPath(context, 'M-24 0L-18-8H18L24 0Z', IRON, 2.5);
      lamp(context, 0, -12, color, phase < 0.5);
    },
  },
  turret: {
    color: '#4fbf7a',
    bounds: [-52, -116, 120, 120],
    fit: 'height',
    minSpan: 50,
    frames: 1,
    stands: true,
    endEffect: wreck,
    paint: paintTurret,
  },
  drone: {
    color: '#ffa23d',
    bounds: [-74, -48, 148, 96],
    fit: 'width',
    minSpan: 40,
    frames: 3,
    endEffect: wreck,
    paint(context, color, phase) {
      fillPath(context, 'M-48-30H-40V-20H40V-30H48V-11H-48Z', IRON, 3);
      for (const x of [-44, 44]) {
        fillPath(context, oval(x, -35, 28, 6), withAlpha(WHITE, 0.4));
        fillPath(context, oval(x, -35, 26 - phase * 30, 2), STEEL, 1.5);
      }
      fillPath(context, 'M-6 18H10V26H42V35H-6Z', IRON, 3);
      fillPath(context, 'M-34-8Q-28-28 0-28Q32-28 38-2Q34 22 0 22Q-30 20-34-8Z', color, 3);
      fillPath(context, 'M-33 0Q0 14 37 3Q30 22 0 22Q-26 20-33 0Z', mixColors(color, BLACK, 0.35));
      strokePath(context, 'M-22-14Q-14-22 2-22', mixColors(color, WHITE, 0.7), 3);
      lamp(context, 20, -5, '#6ff0ff', true);
    },
  },
} satisfies Record<string, EntityArt>;
