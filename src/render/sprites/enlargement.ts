import { MAX_TEXTURE_SIDE } from '../paint/limits.ts';

/** From this many screen pixels to one of the art's, one more or fewer is not noticed. */
const EVEN_ENOUGH = 3;
const MOST_PIXELS = 1_000_000;

/** How a frame's texture is made and drawn. */
export interface Enlargement {
  /** How many of the texture's pixels across stand for one of the art's. */
  readonly factor: number;
  readonly isPixelated: boolean;
}

/**
 * Keeps pixel art crisp at any zoom. Taking the nearest pixel at a small, fractional `magnification` would make some of
 * the art's pixels twice as wide as others, so there the art is enlarged by a whole number and smoothed the rest of the
 * way. `width` and `height` are the frame's, in its own pixels.
 */
export function enlargementOf(magnification: number, width: number, height: number): Enlargement {
  if (magnification <= 1) return { factor: 1, isPixelated: false };
  const factor = Math.ceil(magnification);
  const fits = width * height * factor ** 2 <= MOST_PIXELS && Math.max(width, height) * factor < MAX_TEXTURE_SIDE;
  if (magnification < EVEN_ENOUGH && fits) return { factor, isPixelated: false };
  return { factor: 1, isPixelated: magnification >= 2 };
}
