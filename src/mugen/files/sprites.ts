import type { Raster } from '../../content/png/raster.ts';
import { ImportRefusal, LIMITS } from './limits.ts';
import type { Palette } from './palette.ts';

/** A picture that is still compressed. Linked sprites share one. */
export interface SpriteImage {
  readonly width: number;
  readonly height: number;
  /** Gives the pixels of a `Raster`, or throws `DamagedData`. */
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

export function rasterOf({ image, palette }: Sprite): Raster {
  return { width: image.width, height: image.height, data: image.unpack(), colors: palette };
}

export function checkSize(file: string, sprite: string, width: number, height: number): void {
  if (Math.max(width, height) > LIMITS.spriteSide)
    throw new ImportRefusal(
      `In ${file}, ${sprite} is ${width} by ${height} pixels, and the limit is ${LIMITS.spriteSide} each way.`,
    );
}
