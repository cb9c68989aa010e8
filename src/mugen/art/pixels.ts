import type { Raster } from '../../content/png/raster.ts';

export function bytesPerPixel({ colors }: Pick<Raster, 'colors'>): number {
  return colors ? 1 : 4;
}

/** Copies a rectangle of pixels between two rasters of one kind. */
export function copyPixels(
  from: Raster,
  source: { readonly x: number; readonly y: number; readonly width: number; readonly height: number },
  to: Raster,
  target: { readonly x: number; readonly y: number },
): void {
  const size = bytesPerPixel(from);
  for (let row = 0; row < source.height; row++) {
    const start = ((source.y + row) * from.width + source.x) * size;
    to.data.set(
      from.data.subarray(start, start + source.width * size),
      ((target.y + row) * to.width + target.x) * size,
    );
  }
}

export function blankLike({ colors }: Pick<Raster, 'colors'>, width: number, height: number): Raster {
  return { width, height, colors, data: new Uint8Array(width * height * bytesPerPixel({ colors })) };
}

export interface Trimmed {
  readonly raster: Raster;
  /** How many pixels were cut from the left and from the top. */
  readonly left: number;
  readonly top: number;
}

/** Cuts away a picture's clear borders. One that is all clear becomes a single clear pixel. */
export function trim(whole: Raster): Trimmed {
  const size = bytesPerPixel(whole);
  let [left, top, right, bottom] = [whole.width, whole.height, -1, -1];
  for (let y = 0; y < whole.height; y++) {
    for (let x = 0; x < whole.width; x++) {
      // The last byte of a pixel is its index or its alpha.
      if (whole.data[(y * whole.width + x + 1) * size - 1] === 0) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  if (bottom < 0) return { raster: blankLike(whole, 1, 1), left: 0, top: 0 };
  const raster = blankLike(whole, right - left + 1, bottom - top + 1);
  copyPixels(whole, { x: left, y: top, width: raster.width, height: raster.height }, raster, { x: 0, y: 0 });
  return { raster, left, top };
}
