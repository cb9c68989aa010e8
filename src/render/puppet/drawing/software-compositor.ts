import type { Transform } from '../../../util/transform.ts';

/** A baked part as premultiplied RGBA pixels, with red in the lowest byte. Its outermost pixels are transparent. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array;
  /** Their intersection is an octagon that bounds the visible pixels. */
  readonly bands: readonly Band[];
}

/** The strip in which `x * across + y * down` is between `least` and `most`. */
interface Band {
  readonly across: number;
  readonly down: number;
  readonly least: number;
  readonly most: number;
}

/** An RGB colour that is added to a bitmap wherever `mask`, of the same size, is opaque. Its top byte is how much of the bitmap it hides. */
export interface Light {
  readonly color: number;
  readonly mask: Bitmap;
}

/** Positions in a bitmap are 16.16 fixed point. */
const FIXED_ONE = 1 << 16;
/** Replaces the zero slope of a band that is parallel to the rows, to avoid dividing by zero. */
const MIN_SLOPE = 1e-6;
const SPREAD = 0.97;
const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
] as const;
/** Masks two channels, so that one multiplication scales both, with a byte of room above each. */
const CHANNEL_PAIR = 0x00ff00ff;

/** `share` is out of 256. */
function scalePixel(pixel: number, share: number): number {
  return (
    ((Math.imul(pixel & CHANNEL_PAIR, share) >> 8) & CHANNEL_PAIR) |
    (Math.imul((pixel >> 8) & CHANNEL_PAIR, share) & ~CHANNEL_PAIR)
  );
}

function lerpPixel(from: number, to: number, share: number): number {
  const rest = 256 - share;
  const even = (Math.imul(from & CHANNEL_PAIR, rest) + Math.imul(to & CHANNEL_PAIR, share)) >> 8;
  const odd = (Math.imul((from >> 8) & CHANNEL_PAIR, rest) + Math.imul((to >> 8) & CHANNEL_PAIR, share)) | 0;
  return (even & CHANNEL_PAIR) | (odd & ~CHANNEL_PAIR);
}

function addLight(pixel: number, light: number): number {
  const most = pixel >>> 24;
  const under = scalePixel(pixel, 256 - (light >>> 24));
  const red = Math.min(most, (under & 255) + (light & 255));
  const green = Math.min(most, ((under >> 8) & 255) + ((light >> 8) & 255));
  const blue = Math.min(most, ((under >> 16) & 255) + ((light >> 16) & 255));
  return red | (green << 8) | (blue << 16) | (most << 24);
}

/** Clears the outermost pixels, and finds the bands. */
function bounded(width: number, height: number, pixels: Int32Array): Bitmap {
  const bands = DIRECTIONS.map(([across, down]) => ({ across, down, least: FIXED_ONE, most: -FIXED_ONE }));
  pixels.fill(0, 0, width).fill(0, -width);
  for (let y = 1; y < height - 1; y++) {
    const row = y * width;
    pixels[row] = pixels[row + width - 1] = 0;
    let first = 0;
    let last = width - 1;
    while (first < width && pixels[row + first] === 0) first++;
    if (first === width) continue;
    while (pixels[row + last] === 0) last--;
    for (const band of bands) {
      // Bilinear filtering spreads a pixel each way. A little less is allowed, so that rounding stays inside the
      // bitmap.
      const spread = (band.across + Math.abs(band.down)) * SPREAD;
      band.least = Math.min(band.least, first * band.across + y * band.down - spread);
      band.most = Math.max(band.most, last * band.across + y * band.down + spread);
    }
  }
  return { width, height, pixels, bands };
}

export function bitmapOf({ width, height, data }: Pick<ImageData, 'width' | 'height' | 'data'>): Bitmap {
  const pixels = new Int32Array(data.buffer);
  for (let index = 0; index < pixels.length; index++) {
    const pixel = pixels[index] ?? 0;
    const opacity = pixel >>> 24;
    if (opacity < 255) pixels[index] = (scalePixel(pixel, opacity + 1) & 0xffffff) | (opacity << 24);
  }
  return bounded(width, height, pixels);
}

/** Averages each square of four pixels, and adds a transparent border. */
export function halfOf({ width, height, pixels }: Bitmap): Bitmap {
  const [across, down] = [(width >> 1) + 2, (height >> 1) + 2];
  const half = new Int32Array(across * down);
  for (let y = 1; y < down - 1; y++) {
    for (let x = 1, from = (y - 1) * 2 * width; x < across - 1; x++, from += 2) {
      const upper = lerpPixel(pixels[from] ?? 0, pixels[from + 1] ?? 0, 128);
      const lower = lerpPixel(pixels[from + width] ?? 0, pixels[from + width + 1] ?? 0, 128);
      half[y * across + x] = lerpPixel(upper, lower, 128);
    }
  }
  return bounded(across, down, half);
}

/**
 * Composites transformed bitmaps into one image on the CPU, twice as fast as a canvas with no GPU. It draws from front
 * to back, so hidden pixels are never sampled, and it skips filtering in areas of flat colour.
 */
export class SoftwareCompositor {
  readonly pixels: Int32Array<ArrayBuffer>;
  readonly width: number;
  readonly height: number;
  /** Indices of the pixels that were translucent when first drawn, which `finish` must un-premultiply. */
  private readonly edges: Int32Array;
  /** False to take the nearest pixel of a bitmap, which is faster and rougher. */
  isSmooth = true;
  private edgeCount = 0;
  private rowsUsed = 0;
  /** For each band of a bitmap: where it starts and ends on row 0, and how far that moves with each row. */
  private readonly limits = new Float64Array(DIRECTIONS.length * 3);

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.pixels = new Int32Array(width * height);
    this.edges = new Int32Array(width * height);
  }

  clear(): void {
    this.pixels.fill(0, 0, this.rowsUsed * this.width);
    this.edgeCount = this.rowsUsed = 0;
  }

  /** Draws a bitmap behind everything drawn so far. The transform maps its pixels to the compositor's. */
  drawBehind(bitmap: Bitmap, { a, b, c, d, x, y }: Transform, light?: Light): void {
    const area = a * d - b * c;
    // A nearly singular transform would show nothing, and would overflow the fixed-point steps.
    if (!(Math.abs(area) * 1000 > Math.hypot(a, b, c, d))) return;
    const { limits } = this;
    // The first pixel's centre in the bitmap's (u, v), and how that changes along a row and down a column.
    const [acrossU, acrossV, downU, downV] = [d / area, -b / area, -c / area, a / area];
    const firstU = acrossU * (0.5 - x) + downU * (0.5 - y) - 0.5;
    const firstV = acrossV * (0.5 - x) + downV * (0.5 - y) - 0.5;
    for (const [index, { across, down, least, most }] of bitmap.bands.entries()) {
      if (least > most) return;
      const slope = across * acrossU + down * acrossV;
      const step = Math.abs(slope) < MIN_SLOPE ? MIN_SLOPE : slope;
      const first = across * firstU + down * firstV;
      limits[index * 3] = ((step > 0 ? least : most) - first) / step;
      limits[index * 3 + 1] = ((step > 0 ? most : least) - first) / step;
      limits[index * 3 + 2] = -(across * downU + down * downV) / step;
    }
    const { width, height } = bitmap;
    const top = Math.max(0, Math.floor(y + Math.min(0, b * width) + Math.min(0, d * height)));
    const bottom = Math.min(this.height, Math.ceil(y + Math.max(0, b * width) + Math.max(0, d * height)));
    this.rowsUsed = Math.max(this.rowsUsed, bottom);
    const stepU = Math.round(acrossU * FIXED_ONE) | 0;
    const stepV = Math.round(acrossV * FIXED_ONE) | 0;
    for (let row = top; row < bottom; row++) {
      let start = 0;
      let end = this.width;
      for (let index = 0; index < limits.length; index += 3) {
        const shift = (limits[index + 2] ?? 0) * row;
        const from = (limits[index] ?? 0) + shift;
        const to = (limits[index + 1] ?? 0) + shift;
        if (from > start) start = from;
        if (to < end) end = to;
      }
      if (start >= end) continue;
      const column = Math.ceil(start);
      const u = ((firstU + acrossU * column + downU * row) * FIXED_ONE) | 0;
      const v = ((firstV + acrossV * column + downV * row) * FIXED_ONE) | 0;
      const offset = row * this.width;
      this.drawRowBehind(bitmap, (offset + column) | 0, (offset + Math.ceil(end)) | 0, u, v, stepU, stepV, light);
    }
  }

  /** Un-premultiplies the pixels, as `putImageData` needs. Nothing more can be drawn until `clear`. */
  finish(): void {
    const { pixels, edges, edgeCount } = this;
    for (let edge = 0; edge < edgeCount; edge++) {
      const index = edges[edge] ?? 0;
      const pixel = pixels[index] ?? 0;
      const opacity = pixel >>> 24;
      if (opacity < 255) pixels[index] = (scalePixel(pixel, (0xffff / opacity) | 0) & 0xffffff) | (opacity << 24);
    }
  }

  private drawRowBehind(
    { pixels: source, width }: Bitmap,
    first: number,
    last: number,
    startU: number,
    startV: number,
    stepU: number,
    stepV: number,
    light: Light | undefined,
  ): void {
    const { pixels, isSmooth } = this;
    for (let index = first, u = startU, v = startV; index < last; index++, u = (u + stepU) | 0, v = (v + stepV) | 0) {
      const front = pixels[index] ?? 0;
      if (front >> 24 === -1) continue;
      const from = (Math.imul(v >> 16, width) + (u >> 16)) | 0;
      const nearest = (from + ((u >> 15) & 1) + Math.imul((v >> 15) & 1, width)) | 0;
      let pixel = source[isSmooth ? from : nearest] ?? 0;
      if (isSmooth) {
        const east = source[from + 1] ?? 0;
        const south = source[from + width] ?? 0;
        const southEast = source[from + width + 1] ?? 0;
        if (((pixel ^ east) | (pixel ^ south) | (pixel ^ southEast)) !== 0) {
          const across = (u >> 8) & 255;
          pixel = lerpPixel(lerpPixel(pixel, east, across), lerpPixel(south, southEast, across), (v >> 8) & 255);
        }
      }
      if (pixel === 0) continue;
      if (light !== undefined)
        pixel = addLight(pixel, scalePixel(light.color, (light.mask.pixels[nearest] ?? 0) >>> 24));
      if (front !== 0) pixel = (front + scalePixel(pixel, 256 - (front >>> 24))) | 0;
      else if (pixel >> 24 !== -1) this.edges[this.edgeCount++] = index;
      pixels[index] = pixel;
    }
  }
}
