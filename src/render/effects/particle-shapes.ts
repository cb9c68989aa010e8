import { hashRandom } from '../../content/stage/hash-random.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import {
  BLACK,
  type Context2D,
  erase,
  fillPath,
  glow,
  mixColors,
  oval,
  polygon,
  strokePath,
  TURN,
  WHITE,
  withAlpha,
} from '../paint/canvas.ts';
import type { BakedImage, ImageCache, ImageRect } from '../paint/image-cache.ts';

/** A particle's art: a flip-book painted 100 units across. `age` runs from 0 to 1 over its frames. */
interface ParticleShape {
  readonly frames: number;
  /** Resolution multiplier: higher for shapes that are shown large. */
  readonly detail: number;
  /** Has no hard edge, so it can use nearest-neighbour scaling, which is much faster with no GPU. */
  readonly isSoft?: boolean;
  readonly bounds?: ImageRect;
  readonly paint: (context: Context2D, color: string, age: number) => void;
}

const SQUARE: ImageRect = [-54, -54, 108, 108];

function darkened(color: string): string {
  return mixColors(color, BLACK, 0.62);
}

/** A comic-book star that flares, then burns away from the middle. */
function burst(points: number, seed: number): ParticleShape['paint'] {
  return (context, color, age) => {
    const star = (size: number, waist: number): string =>
      polygon(points * 2, (corner) => size * (corner % 2 ? waist : 0.55 + 0.45 * hashRandom(seed, corner, 0)), seed);
    fillPath(context, star(50, 0.36 - age * 0.06), color, 1.1, darkened(color));
    fillPath(context, star(40, 0.33), mixColors(color, WHITE, 0.6));
    fillPath(context, star(30, 0.36), WHITE);
    if (age > 0.3)
      erase(
        context,
        polygon(points * 2, (corner) => age * (corner % 2 ? 30 : 22), seed),
      );
  };
}

function puff(context: Context2D, color: string, age: number, core?: string): void {
  const cloud = (size: number, x: number, y: number): Path2D => {
    const path = new Path2D();
    for (let lump = 0; lump < 7; lump++) {
      const angle = (lump / 6) * TURN;
      const out = lump < 6 ? 27 * size : 0;
      path.addPath(
        oval(x + Math.cos(angle) * out, y + Math.sin(angle) * out * 0.85, (15 + 8 * hashRandom(3, lump, 0)) * size),
      );
    }
    return path;
  };
  fillPath(context, cloud(1, 0, 0), mixColors(color, BLACK, core ? 0.1 : 0.24));
  fillPath(context, cloud(0.84, -3, -6), core ?? color);
  if (core) fillPath(context, cloud(0.5, -4, -8), WHITE);
  if (age > 0.4) erase(context, cloud(age * 0.9, 12 - age * 6, 22 - age * 14));
}

const SHAPES = {
  burst: { frames: 6, detail: 2, paint: burst(9, 1) },
  blast: { frames: 6, detail: 3, paint: burst(15, 2) },
  glint: {
    frames: 1,
    detail: 2,
    paint(context, color) {
      fillPath(context, 'M0-50Q4-4 50 0Q4 4 0 50Q-4 4-50 0Q-4-4 0-50', color);
      fillPath(context, 'M0-36Q2-2 36 0Q2 2 0 36Q-2 2-36 0Q-2-2 0-36', WHITE);
    },
  },
  ring: {
    frames: 5,
    detail: 2.5,
    paint(context, color, age) {
      strokePath(context, oval(0, 0, 46), color, 6 - age * 5.2);
      strokePath(context, oval(0, 0, 46), WHITE, 2.6 - age * 2.4);
    },
  },
  /** The phase wheel. */
  wheel: {
    frames: 4,
    detail: 4,
    paint(context, color, age) {
      for (let segment = 0; segment < 24; segment++) {
        context.rotate(TURN / 24);
        const inner = 43 + age * 5;
        fillPath(context, `M${inner} -4.6L49-5.3V5.3L${inner} 4.6Z`, segment % 6 ? color : WHITE);
        fillPath(
          context,
          `M${(segment % 2 ? 34 : 27) + age * 9} 0L${inner - 2}-0.8v1.6Z`,
          mixColors(color, WHITE, 0.5),
        );
      }
      strokePath(context, oval(0, 0, 51.5), withAlpha(color, 0.8 - age * 0.6), 0.7);
    },
  },
  /** A guard: a curved shield that faces the blow. */
  guard: {
    frames: 5,
    detail: 2,
    paint(context, color, age) {
      fillPath(context, 'M12-50Q-44 0 12 50Q26 0 12-50', withAlpha(color, 0.34 * (1 - age)));
      fillPath(context, `M12-50Q-44 0 12 50Q${-16 - age * 22} 0 12-50`, color, 1.2, darkened(color));
      fillPath(context, `M4-40Q-35 0 4 40Q${-22 - age * 11} 0 4-40`, WHITE);
      strokePath(
        context,
        `M${-8 - age * 14}-36Q${-42 - age * 14} 0 ${-8 - age * 14} 36`,
        withAlpha(color, 1 - age * 0.7),
        2.4,
      );
    },
  },
  /** A parry: a diamond, where a guard is curved. */
  diamond: {
    frames: 4,
    detail: 2.5,
    paint(context, color, age) {
      const path = polygon(4, () => 47);
      context.lineJoin = 'miter';
      fillPath(context, path, withAlpha(color, 0.4 * (1 - age)));
      strokePath(context, path, darkened(color), 8 - age * 6.5);
      strokePath(context, path, color, 6 - age * 5);
      strokePath(context, path, WHITE, 2.6 - age * 2.2);
    },
  },
  /** A reflection: it points the way that the shot now goes. */
  chevron: {
    frames: 1,
    detail: 1.5,
    paint(context, color) {
      fillPath(context, 'M-26-48L26 0L-26 48L2 0Z', color, 1.6, darkened(color));
      fillPath(context, 'M-8-26L20 0L-8 26L9 0Z', WHITE);
    },
  },
  /** A ring of spikes with an empty middle, which leaves the fighter in it to be seen. */
  corona: {
    frames: 5,
    detail: 5,
    paint(context, color, age) {
      const spikes = (tip: number, root: number): string =>
        polygon(40, (corner) => (corner % 2 ? root : tip - (corner % 4) * 2.5));
      fillPath(context, spikes(52, 39), color, 0.6, darkened(color));
      fillPath(context, spikes(46, 36.5), WHITE);
      erase(context, oval(0, 0, 33 + age * 9));
    },
  },
  /** Armour and shields: a plate of cells. */
  plate: {
    frames: 4,
    detail: 2,
    paint(context, color, age) {
      for (let cell = 0; cell < 7; cell++) {
        const out = cell < 6 ? 32 : 0;
        context.save();
        context.translate(Math.cos((cell / 6) * TURN) * out, Math.sin((cell / 6) * TURN) * out);
        const path = polygon(6, () => 16 * (1 - age * 0.6), TURN / 12);
        fillPath(context, path, withAlpha(out ? color : WHITE, 0.7));
        strokePath(context, path, mixColors(color, WHITE, 0.7), 2);
        context.restore();
      }
    },
  },
  streak: {
    frames: 1,
    detail: 1,
    bounds: [-52, -7, 104, 14],
    paint(context, color) {
      fillPath(context, 'M-50 0L30-5L50 0L30 5Z', color);
      fillPath(context, 'M-10 0L30-2.4L44 0L30 2.4Z', WHITE);
    },
  },
  shard: {
    frames: 1,
    detail: 0.5,
    paint(context, color) {
      fillPath(context, 'M-44 20L4-40L44 8L-6 30Z', color, 6, darkened(color));
      fillPath(context, 'M-44 20L4-40L2 8Z', mixColors(color, WHITE, 0.6));
    },
  },
  puff: { frames: 7, detail: 1, paint: (context, color, age) => puff(context, color, age) },
  fireball: {
    frames: 7,
    detail: 1.5,
    paint: (context, color, age) => puff(context, color, age, mixColors(color, '#ffe95c', 0.8 - age * 0.6)),
  },
  flame: {
    frames: 1,
    detail: 0.7,
    paint(context, color) {
      fillPath(context, 'M6-50C10-24 34-10 30 20C26 52-28 52-30 20C-30 4-20-4-18-20L-8-8C-10-26-4-38 6-50', color);
      fillPath(context, 'M3-12C6 4 18 12 15 26C12 44-14 44-15 26C-16 12-2 6 3-12', mixColors(color, '#fff7a8', 0.85));
    },
  },
  swirl: {
    frames: 1,
    detail: 1.2,
    paint(context, color) {
      fillPath(context, 'M-46 14C-40-44 44-54 46-2C47 24 16 34 4 18C22 24 38 14 36-4C32-38-30-34-46 14', color);
      fillPath(context, 'M-30-12C-10-40 40-36 42-4C32-32-8-34-30-12', WHITE);
    },
  },
  bolt: {
    frames: 3,
    detail: 1.2,
    paint(context, color, age) {
      const kinks = Array.from(
        { length: 6 },
        (_, kink) => `${kink * 15 - 34} ${(kink % 2 ? 18 : -18) * hashRandom(age * 8, kink, 1)}`,
      );
      context.lineJoin = 'miter';
      strokePath(context, `M-48 0L${kinks.join('L')}L48 0`, color, 6);
      strokePath(context, `M-48 0L${kinks.join('L')}L48 0`, WHITE, 2.2);
    },
  },
  leaf: {
    frames: 1,
    detail: 0.5,
    paint(context, color) {
      fillPath(context, 'M-46 4Q-6-42 46-4Q6 40-46 4', color, 4, darkened(color));
      fillPath(context, 'M-46 4Q6 40 46-4Q0 8-46 4', mixColors(color, BLACK, 0.25));
    },
  },
  cross: {
    frames: 1,
    detail: 0.5,
    paint: (context, color) =>
      fillPath(context, 'M-12-42H12V-12H42V12H12V42H-12V12H-42V-12H-12Z', mixColors(color, WHITE, 0.6), 8, color),
  },
  glow: { frames: 1, detail: 1.4, isSoft: true, paint: (context, color) => glow(context, 50, color, 0.8) },
  shadow: {
    frames: 1,
    detail: 1.2,
    paint(context, color) {
      glow(context, 52, color, 0.55);
      fillPath(context, oval(0, 0, 40), withAlpha(color, 0.34));
    },
  },
} satisfies Record<string, ParticleShape>;

export type ParticleShapeName = keyof typeof SHAPES;

/** The frame of a particle shape at `age`, from 0 to 1. */
export function particleImage(images: ImageCache, name: ParticleShapeName, color: string, age = 0): BakedImage {
  const { frames, detail, paint, isSoft, bounds = SQUARE }: ParticleShape = SHAPES[name];
  const frame = Math.min(frames - 1, Math.floor(age * frames));
  return images.get(
    `${name} ${color} ${frame}`,
    bounds,
    (context) => paint(context, color, frame / Math.max(1, frames - 1)),
    detail / 2,
    !isSoft,
  );
}

export function* bakeParticleShape(images: ImageCache, name: ParticleShapeName, color: string): BakeQueue {
  const { frames } = SHAPES[name];
  for (let frame = 0; frame < frames; frame++) yield particleImage(images, name, color, (frame + 0.5) / frames).texture;
}
