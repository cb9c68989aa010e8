import { hashRandom } from '../../content/stage/hash-random.ts';
import { PHASES, Window } from '../../core/definitions/move.ts';
import { windowsOf } from '../../core/definitions/phases.ts';
import { CM, clamp } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { heightOf } from '../body-position.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { BLACK, fillPath, mixColors, strokePath, TURN, WHITE, withAlpha } from '../paint/canvas.ts';
import type { BakedImage, ImageCache } from '../paint/image-cache.ts';
import type { SpriteLayer } from '../paint/sprite-layer.ts';
import { smooth } from '../puppet/posing/pose.ts';
import { WINDOW_COLORS } from '../window-colors.ts';
import { CHEST_SHARE } from './scripted-shots.ts';
import { ageOf, type Cue } from './timeline.ts';

// A move's wheel behind its fighter. Lengths are centimetres, and each piece is painted as it is at twelve o'clock.

/** To the middle of a segment. */
const RADIUS = 104;
const SEGMENT = 'M-13.6-17H13.6L9.6 17H-9.6Z';
/** The active ones stand out by shape as well as colour, as they do in training. */
const SPIKE = 'M-14.4-22L0-38L14.4-22L9.6 17H-9.6Z';
const PIECES = ['M-13.6-17H13.6L-11 8Z', 'M13.6-17L9.6 17L-1-2Z', 'M-1-2L9.6 17H-9.6L-11 8Z'];
/** Shares of the visual's time: by when the wheel is whole, and when the first and last skipped segments leave. */
const WHOLE_AT = 0.07;
const LEAVES = { first: 0.15, last: 0.27 };
/** For how long each is white on either side of that, and for how long its pieces fly. */
const GLARE = 0.055;
const FLIGHT = 1 - LEAVES.last;
/** What is left of the wheel fades between these. */
const FADES = { from: 0.42, to: 0.66 };

function segmentImage(images: ImageCache, color: string, isSpike: boolean): BakedImage {
  return images.get(`segment ${color} ${isSpike}`, isSpike ? [-18, -42, 36, 62] : [-17, -20, 34, 40], (context) => {
    fillPath(context, isSpike ? SPIKE : SEGMENT, color, 1.6);
    fillPath(
      context,
      isSpike ? 'M-14.4-22L0-38V-14L-12 0Z' : 'M-13.6-17H13.6L13-12L-12-4Z',
      mixColors(color, WHITE, 0.55),
    );
    fillPath(context, 'M-10.2 12L10.8 7L9.6 17H-9.6Z', mixColors(color, BLACK, 0.25));
  });
}

function pieceImage(images: ImageCache, color: string, piece: number): BakedImage {
  return images.get(`piece ${color} ${piece}`, [-16, -19, 32, 38], (context) => {
    fillPath(context, at(PIECES, piece), mixColors(color, WHITE, piece * 0.22), 0.9, mixColors(color, WHITE, 0.85));
  });
}

/** The rim of one segment, and the empty socket that it leaves. */
function socketImage(images: ImageCache, color: string): BakedImage {
  return images.get(`socket ${color}`, [-18, -26, 36, 56], (context) => {
    strokePath(context, SEGMENT, withAlpha(color, 0.45), 0.9);
    strokePath(context, 'M-16.4-21.8Q0-24 16.4-21.8', color, 1.8);
    strokePath(context, 'M-10.6 23.4Q0 22 10.6 23.4M0 23V28', color, 1);
  });
}

/** The crack that runs out through the phase at which the move was cut short. */
function crackImage(images: ImageCache, color: string): BakedImage {
  return images.get(`crack ${color}`, [-10, -84, 20, 168], (context) => {
    fillPath(context, 'M0-82L5-22L1-14L7 6L0 82L-2 10L-7-12L-2-20Z', WHITE, 1.4, color);
  });
}

export function* bakeWheel(images: ImageCache, color: string): BakeQueue {
  for (const [window, each] of WINDOW_COLORS.entries())
    yield segmentImage(images, each, window === Window.Active).texture;
  for (const each of WINDOW_COLORS) for (const piece of PIECES.keys()) yield pieceImage(images, each, piece).texture;
  for (const isSpike of [false, true]) yield segmentImage(images, WHITE, isSpike).texture;
  yield socketImage(images, color).texture;
  yield crackImage(images, color).texture;
}

/** With `isStill`, the skipped segments fade where they are. */
export function drawWheel(
  sprites: SpriteLayer,
  images: ImageCache,
  cue: Cue<'wheel'>,
  time: number,
  isStill: boolean,
): void {
  const { visual, against: reached } = cue;
  const { fighter, character } = cue.body.owner;
  const move = character.moves.find(({ id }) => id === cue.move);
  const windows = move ? windowsOf(move) : [];
  const age = ageOf(cue, time) / visual.ticks;
  const [x, y] = [cue.x / CM, -cue.y / CM - Math.max(RADIUS + 12, heightOf(fighter) * CHEST_SHARE)];
  const opened = isStill ? 1 : 1 - (1 - Math.min(1, age / WHOLE_AT)) ** 2;
  const size = 0.6 + 0.4 * opened + (isStill ? 0 : age * 0.1);
  const alpha = 1 - smooth((age - FADES.from) / (FADES.to - FADES.from));
  const place = (image: BakedImage, phase: number, out: number, shown: number, scale = 1, spin = 0, drop = 0): void => {
    const angle = (phase / PHASES) * TURN - (1 - opened) * 0.7;
    const options = { rotation: angle + spin, scale: scale * size, alpha: shown };
    sprites.draw(image, x + Math.sin(angle) * out * size, y - Math.cos(angle) * out * size + drop, options);
  };

  for (let phase = 0; phase < PHASES; phase++) place(socketImage(images, visual.color), phase + 0.5, RADIUS, alpha);
  for (const [phase, window] of windows.entries()) {
    const isSpike = window === Window.Active;
    const image = segmentImage(images, at(WINDOW_COLORS, window), isSpike);
    if (phase < reached) {
      place(image, phase + 0.5, RADIUS, alpha);
      continue;
    }
    const leavesAt = LEAVES.first + ((LEAVES.last - LEAVES.first) * (phase - reached)) / (PHASES - reached);
    const flown = clamp((age - leavesAt) / FLIGHT, 0, 1);
    if (isStill || flown === 0) place(image, phase + 0.5, RADIUS, 1 - flown * 3);
    if (isStill) continue;
    // Each turns white, and breaks into pieces that shrink as they fly.
    const glare = 1 - Math.abs(age - leavesAt) / GLARE;
    place(segmentImage(images, WHITE, isSpike), phase + 0.5, RADIUS, glare);
    const thrown = 1 - (1 - flown) ** 2.4;
    for (let piece = 0; flown > 0 && piece < PIECES.length; piece++) {
      const random = (trait: number): number => hashRandom(cue.emittedAt + piece, phase, trait);
      const [out, spin] = [RADIUS + thrown * (50 + 190 * random(0)), thrown * (random(1) - 0.5) * 9];
      const aside = phase + 0.5 + thrown * (random(2) - 0.5) * 1.6;
      const shard = pieceImage(images, at(WINDOW_COLORS, window), piece);
      place(shard, aside, out, 1, 1.15 * (1 - flown ** 2), spin, flown ** 2 * 50);
    }
  }
  if (move) place(crackImage(images, visual.color), reached, RADIUS, Math.min(alpha, opened), 1.15 - age);
}
