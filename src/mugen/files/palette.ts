import type { Raster } from '../../content/png/raster.ts';

/** 256 colours, as red, green, blue and alpha. Index 0 is clear. */
export type Palette = Uint8Array;

export const COLORS = 256;

/** A palette from colours of three bytes each, or of four with alpha. Those that are missing are black. */
export function paletteOf(colors: Uint8Array, stride: 3 | 4, hasAlpha = false): Palette {
  const palette = new Uint8Array(COLORS * 4);
  for (let index = 1; index < COLORS; index++) {
    for (let channel = 0; channel < 3; channel++) palette[index * 4 + channel] = colors[index * stride + channel] ?? 0;
    palette[index * 4 + 3] = hasAlpha ? (colors[index * stride + 3] ?? 255) : 255;
  }
  return palette;
}

export function inTrueColor(raster: Raster): Raster {
  const { width, height, data, colors } = raster;
  if (!colors) return raster;
  const words = new Uint32Array(new Uint8Array(colors).buffer);
  const colored = new Uint32Array(data.length);
  for (let index = 0; index < data.length; index++) colored[index] = words[data[index] ?? 0] ?? 0;
  return { width, height, data: new Uint8Array(colored.buffer) };
}
