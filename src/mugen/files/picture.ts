/** 256 colours, as red, green, blue and alpha. Index 0 is clear. */
export type Palette = Uint8Array;

export const COLORS = 256;

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Row by row: a byte for each pixel if there is a palette, or else red, green, blue and alpha. */
  readonly pixels: Uint8Array;
  readonly palette: Palette | undefined;
}

export function bytesPerPixel({ palette }: Pick<Picture, 'palette'>): number {
  return palette ? 1 : 4;
}

/** A palette from colours of three bytes each, or of four with alpha. Those that are missing are black. */
export function paletteOf(colors: Uint8Array, stride: 3 | 4, hasAlpha = false): Palette {
  const palette = new Uint8Array(COLORS * 4);
  for (let index = 1; index < COLORS; index++) {
    palette.set(colors.subarray(index * stride, index * stride + 3), index * 4);
    palette[index * 4 + 3] = hasAlpha ? (colors[index * stride + 3] ?? 255) : 255;
  }
  return palette;
}

export function inTrueColor(picture: Picture): Picture {
  const { palette, pixels } = picture;
  if (!palette) return picture;
  const colors = new Uint32Array(palette.slice().buffer);
  const colored = new Uint32Array(pixels.length);
  for (let index = 0; index < pixels.length; index++) colored[index] = colors[pixels[index] ?? 0] ?? 0;
  return { ...picture, pixels: new Uint8Array(colored.buffer), palette: undefined };
}
