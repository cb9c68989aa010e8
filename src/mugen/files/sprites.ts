import { ImportRefusal, LIMITS } from './limits.ts';
import type { Palette, Picture } from './picture.ts';

/** A picture that is still compressed. Linked sprites share one. */
export interface SpriteImage {
  readonly width: number;
  readonly height: number;
  /** Gives the pixels of a `Picture`, or throws `DamagedData`. */
  unpack(): Uint8Array;
}

export interface Sprite {
  readonly group: number;
  readonly number: number;
  /** The pixel that stands on the character's position, from the top left. */
  readonly axisX: number;
  readonly axisY: number;
  readonly image: SpriteImage;
  /** Undefined for true colour. */
  readonly palette: Palette | undefined;
  /** Whether it takes the colours that the player has chosen. */
  readonly isRecolored: boolean;
}

/** What an .sff holds. */
export interface SpriteFile {
  readonly sprites: readonly Sprite[];
  /** The palettes that players choose between, by their number from 1. Only version 2 has any. */
  readonly palettes: ReadonlyMap<number, Palette>;
}

export function pictureOf({ image, palette }: Sprite): Picture {
  return { width: image.width, height: image.height, pixels: image.unpack(), palette };
}

export function checkSize(file: string, sprite: string, width: number, height: number): void {
  if (Math.max(width, height) > LIMITS.spriteSide)
    throw new ImportRefusal(
      `In ${file}, ${sprite} is ${width} by ${height} pixels, and the limit is ${LIMITS.spriteSide} each way.`,
    );
}
