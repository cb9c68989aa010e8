/** An image's pixels, row by row from the top. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  /** With `colors`, one index for each pixel. Otherwise its red, green, blue and alpha. */
  readonly data: Uint8Array;
  /** The red, green, blue and alpha of each index. */
  readonly colors?: Uint8Array | undefined;
}

/** The colour that starts at byte `start`, as 0xrrggbb. */
export function rgbAt(bytes: Uint8Array, start: number): number {
  return ((bytes[start] ?? 0) << 16) | ((bytes[start + 1] ?? 0) << 8) | (bytes[start + 2] ?? 0);
}

/** Calls `visit` with the colour and the place of each pixel that is not clear. */
export function forEachPixel(
  { width, height, data, colors }: Raster,
  visit: (rgb: number, x: number, y: number) => void,
): void {
  const bytes = colors ?? data;
  for (let pixel = 0; pixel < width * height; pixel++) {
    const start = 4 * (colors ? (data[pixel] ?? 0) : pixel);
    if (bytes[start + 3]) visit(rgbAt(bytes, start), pixel % width, Math.floor(pixel / width));
  }
}
