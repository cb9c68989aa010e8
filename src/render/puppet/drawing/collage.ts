import type { Frame } from '../posing/frame.ts';

/**
 * A painted part. Pixels are as a canvas gives them, red in the lowest byte, but multiplied by their opacity.
 * Its outermost ones are clear.
 */
export interface Scrap {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array;
  /** Its paint is where they all cross: an octagon. */
  readonly bands: readonly Band[];
}

/** Where `x * across + y * down` is between `least` and `most`. */
interface Band {
  readonly across: number;
  readonly down: number;
  readonly least: number;
  readonly most: number;
}

/** A pixel's worth of light, added to a scrap wherever `mask`, of the same size, is opaque. */
export interface Light {
  readonly color: number;
  readonly mask: Scrap;
}

/** Places in a scrap are counted in this many parts of a pixel. */
const FINE = 1 << 16;
/** Stands in for the slope of a band that lies along the rows. */
const LEVEL = 1e-6;
const SPREAD = 0.97;
const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
] as const;
/** Two channels are worked on at once, with a byte of room above each. */
const PAIR = 0x00ff00ff;

/** `share` is out of 256. */
function dimmed(pixel: number, share: number): number {
  return ((Math.imul(pixel & PAIR, share) >> 8) & PAIR) | (Math.imul((pixel >> 8) & PAIR, share) & ~PAIR);
}

function between(from: number, to: number, share: number): number {
  const rest = 256 - share;
  const even = (Math.imul(from & PAIR, rest) + Math.imul(to & PAIR, share)) >> 8;
  const odd = (Math.imul((from >> 8) & PAIR, rest) + Math.imul((to >> 8) & PAIR, share)) | 0;
  return (even & PAIR) | (odd & ~PAIR);
}

function lit(pixel: number, light: number): number {
  const most = pixel >>> 24;
  const red = Math.min(most, (pixel & 255) + (light & 255));
  const green = Math.min(most, ((pixel >> 8) & 255) + ((light >> 8) & 255));
  const blue = Math.min(most, ((pixel >> 16) & 255) + ((light >> 16) & 255));
  return red | (green << 8) | (blue << 16) | (most << 24);
}

export function scrapOf({ width, height, data }: Pick<ImageData, 'width' | 'height' | 'data'>): Scrap {
  const pixels = new Int32Array(data.buffer);
  const bands = DIRECTIONS.map(([across, down]) => ({ across, down, least: FINE, most: -FINE }));
  pixels.fill(0, 0, width).fill(0, -width);
  for (let y = 1; y < height - 1; y++) {
    let [first, last] = [width, -1];
    pixels[y * width] = pixels[(y + 1) * width - 1] = 0;
    for (let x = 0, index = y * width; x < width; x++, index++) {
      const pixel = pixels[index] ?? 0;
      const opacity = pixel >>> 24;
      if (opacity < 255) pixels[index] = (dimmed(pixel, opacity + 1) & 0xffffff) | (opacity << 24);
      if (opacity === 0) continue;
      first = Math.min(first, x);
      last = x;
    }
    if (last < 0) continue;
    for (const band of bands) {
      // Smoothing spreads paint by a pixel each way. A little less is taken, so that rounding stays inside the scrap.
      const spread = (band.across + Math.abs(band.down)) * SPREAD;
      band.least = Math.min(band.least, first * band.across + y * band.down - spread);
      band.most = Math.max(band.most, last * band.across + y * band.down + spread);
    }
  }
  return { width, height, pixels, bands };
}

/**
 * Scraps turned and pasted into one picture. With no GPU a canvas takes twice as long over this:
 * here the nearest goes down first, so hidden pixels are never worked out, and flat colour is only copied.
 */
export class Collage {
  readonly pixels: Int32Array<ArrayBuffer>;
  readonly width: number;
  readonly height: number;
  /** The pixels that were not opaque when first pasted on. */
  private readonly edges: Int32Array;
  private edgeCount = 0;
  private rowsUsed = 0;
  /** For each band of a scrap: where it starts and ends on row 0, and how far that moves with each row. */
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

  /** Pastes a scrap behind all that is there. `frame` takes its pixels to the collage's. */
  tuck(scrap: Scrap, { a, b, c, d, x, y }: Frame, light?: Light): void {
    const area = a * d - b * c;
    // Shrunk to a hair, it would show nothing, and overflow the steps.
    if (!(Math.abs(area) * 1000 > Math.hypot(a, b, c, d))) return;
    const { limits } = this;
    // The place in the scrap of the middle of the first pixel, and how it moves along a row and down a column.
    const [acrossU, acrossV, downU, downV] = [d / area, -b / area, -c / area, a / area];
    const firstU = acrossU * (0.5 - x) + downU * (0.5 - y) - 0.5;
    const firstV = acrossV * (0.5 - x) + downV * (0.5 - y) - 0.5;
    for (const [index, { across, down, least, most }] of scrap.bands.entries()) {
      if (least > most) return;
      const slope = across * acrossU + down * acrossV;
      const step = Math.abs(slope) < LEVEL ? LEVEL : slope;
      const first = across * firstU + down * firstV;
      limits[index * 3] = ((step > 0 ? least : most) - first) / step;
      limits[index * 3 + 1] = ((step > 0 ? most : least) - first) / step;
      limits[index * 3 + 2] = -(across * downU + down * downV) / step;
    }
    const { width, height } = scrap;
    const top = Math.max(0, Math.floor(y + Math.min(0, b * width) + Math.min(0, d * height)));
    const bottom = Math.min(this.height, Math.ceil(y + Math.max(0, b * width) + Math.max(0, d * height)));
    this.rowsUsed = Math.max(this.rowsUsed, bottom);
    const stepU = Math.round(acrossU * FINE) | 0;
    const stepV = Math.round(acrossV * FINE) | 0;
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
      const u = ((firstU + acrossU * column + downU * row) * FINE) | 0;
      const v = ((firstV + acrossV * column + downV * row) * FINE) | 0;
      const offset = row * this.width;
      this.tuckRow(scrap, (offset + column) | 0, (offset + Math.ceil(end)) | 0, u, v, stepU, stepV, light);
    }
  }

  /** Divides pixels by their opacity again, as a canvas wants them. Nothing more can be pasted until it is cleared. */
  finish(): void {
    const { pixels, edges, edgeCount } = this;
    for (let edge = 0; edge < edgeCount; edge++) {
      const index = edges[edge] ?? 0;
      const pixel = pixels[index] ?? 0;
      const opacity = pixel >>> 24;
      if (opacity < 255) pixels[index] = (dimmed(pixel, (0xffff / opacity) | 0) & 0xffffff) | (opacity << 24);
    }
  }

  private tuckRow(
    { pixels: source, width }: Scrap,
    first: number,
    last: number,
    startU: number,
    startV: number,
    stepU: number,
    stepV: number,
    light: Light | undefined,
  ): void {
    const { pixels } = this;
    for (let index = first, u = startU, v = startV; index < last; index++, u = (u + stepU) | 0, v = (v + stepV) | 0) {
      const front = pixels[index] ?? 0;
      if (front >> 24 === -1) continue;
      const from = (Math.imul(v >> 16, width) + (u >> 16)) | 0;
      let pixel = source[from] ?? 0;
      const east = source[from + 1] ?? 0;
      const south = source[from + width] ?? 0;
      const southEast = source[from + width + 1] ?? 0;
      if (((pixel ^ east) | (pixel ^ south) | (pixel ^ southEast)) !== 0) {
        const across = (u >> 8) & 255;
        pixel = between(between(pixel, east, across), between(south, southEast, across), (v >> 8) & 255);
      } else if (pixel === 0) continue;
      if (light !== undefined) {
        const nearest = from + ((u >> 15) & 1) + ((v >> 15) & 1) * width;
        pixel = lit(pixel, dimmed(light.color, (light.mask.pixels[nearest] ?? 0) >>> 24));
      }
      if (front !== 0) pixel = (front + dimmed(pixel, 256 - (front >>> 24))) | 0;
      else if (pixel >> 24 !== -1 && pixel !== 0) this.edges[this.edgeCount++] = index;
      pixels[index] = pixel;
    }
  }
}
