import type { Bounds } from '../../../content/look/puppet.ts';
import { clamp } from '../../../core/units.ts';
import { compose, type Transform, transformAt } from '../../../util/transform.ts';
import { type Context2D, createContext2D } from '../../paint/canvas.ts';
import { pixelRatio } from '../../paint/screen-budget.ts';
import { paintTexture, type Texture } from '../../paint/texture.ts';
import { paintCommands } from './canvas-painter.ts';
import type { DrawCommand } from './draw-commands.ts';
import { type Bitmap, bitmapOf, halfOf } from './software-compositor.ts';

const LARGEST_TEXTURE = 2048;
/** An afterimage's pixels per centimetre, and the most that it has on a side. */
const COPY_DENSITY = 1.1;
const LARGEST_COPY = 400;
/** The least that the camera shows of the arena's height, in centimetres. */
const CLOSEST_VIEW = 300;

/** Pixels per centimetre for glows and smears, which need fewer than outlined art. */
export const SOFT_DENSITY = 2;

/** Pixels per centimetre that stay sharp when the game fills this screen. */
export function screenDensity(): number {
  const pixels = Math.max(window.innerHeight, Math.min(screen.height, screen.width)) * pixelRatio();
  return clamp(pixels / CLOSEST_VIEW, 2.6, 6);
}

/** A drawing that is ready to be painted, with a transparent border of one pixel. */
export interface Painting {
  readonly width: number;
  readonly height: number;
  /** From its pixels to the drawing's units. */
  readonly transform: Transform;
  paint(context: Context2D): void;
}

export interface PlacedTexture {
  readonly texture: Texture;
  readonly transform: Transform;
}

export interface PlacedBitmap extends Bitmap {
  readonly transform: Transform;
}

/** `flat` fills the whole shape with one colour. */
export function paintingOf(commands: readonly DrawCommand[], bounds: Bounds, density: number, flat?: string): Painting {
  const [across, down] = [Math.max(1, bounds.right - bounds.left), Math.max(1, bounds.bottom - bounds.top)];
  const resolution = Math.min(density, (LARGEST_TEXTURE - 3) / Math.max(across, down));
  const [left, top] = [bounds.left - 1 / resolution, bounds.top - 1 / resolution];
  const [width, height] = [Math.ceil(across * resolution + 2), Math.ceil(down * resolution + 2)];
  const paint = (context: Context2D): void => {
    context.setTransform(resolution, 0, 0, resolution, -left * resolution, -top * resolution);
    paintCommands(context, commands);
    if (!flat) return;
    Object.assign(context, { globalAlpha: 1, globalCompositeOperation: 'source-in', fillStyle: flat });
    context.fillRect(left, top, width / resolution, height / resolution);
  };
  return { width, height, transform: transformAt({ x: left, y: top }, 0, 1 / resolution), paint };
}

export function bakeTexture({ width, height, transform, paint }: Painting): PlacedTexture {
  const texture = paintTexture(width, height, paint);
  texture.hasMipmaps = true;
  return { texture, transform };
}

/** An afterimage: what `paint` paints within `bounds`, small and in one colour. `toCanvas` maps centimetres to pixels. */
export function bakeCopy(
  { left, top, right, bottom }: Bounds,
  color: string,
  paint: (context: Context2D, toCanvas: Transform) => void,
): PlacedTexture {
  const density = Math.min(COPY_DENSITY, LARGEST_COPY / Math.max(right - left, bottom - top));
  const texture = paintTexture((right - left) * density, (bottom - top) * density, (context) => {
    paint(context, transformAt({ x: -left * density, y: -top * density }, 0, density));
    context.resetTransform();
    Object.assign(context, { globalAlpha: 0.78, globalCompositeOperation: 'source-atop', fillStyle: color });
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  });
  return { texture, transform: transformAt({ x: left, y: top }, 0, 1 / density) };
}

export function bakeBitmap({ width, height, transform, paint }: Painting): PlacedBitmap {
  const context = createContext2D(width, height, { willReadFrequently: true });
  paint(context);
  const bitmap = bitmapOf(context.getImageData(0, 0, width, height));
  context.canvas.width = 0;
  return { ...bitmap, transform };
}

const halves = new WeakMap<PlacedBitmap, PlacedBitmap>();

/** The bitmap at half its resolution, made on first use. */
export function halved(bitmap: PlacedBitmap): PlacedBitmap {
  // The half has a border of its own, which is two of the original's pixels wide.
  const half = halves.get(bitmap) ?? {
    ...halfOf(bitmap),
    transform: compose(bitmap.transform, transformAt({ x: -2, y: -2 }, 0, 2)),
  };
  halves.set(bitmap, half);
  return half;
}
