import { CanvasSource, type SCALE_MODE, Texture } from 'pixi.js';
import { type Context2D, createContext2D } from './canvas.ts';

/** Left, top, width and height, relative to an image's origin. */
export type ImageRect = readonly [number, number, number, number];

/** A texture, and the rectangle that it covers in the units it was painted in. */
export interface BakedImage {
  readonly texture: Texture;
  readonly bounds: ImageRect;
}

/** The canvas stays the texture's source, so a lost WebGL context only has to upload it again. */
export function textureOf(canvas: HTMLCanvasElement, scaleMode: SCALE_MODE = 'linear'): Texture {
  return new Texture({ source: new CanvasSource({ resource: canvas, scaleMode }) });
}

export function bakeImage(
  bounds: ImageRect,
  density: number,
  paint: (context: Context2D) => void,
  scaleMode?: SCALE_MODE,
): BakedImage {
  const [left, top, width, height] = bounds;
  const context = createContext2D(width * density, height * density);
  context.setTransform(density, 0, 0, density, -left * density, -top * density);
  paint(context);
  return {
    texture: textureOf(context.canvas, scaleMode),
    bounds: [left, top, context.canvas.width / density, context.canvas.height / density],
  };
}

/** Images by key, each baked on first use. Colours are baked in, because tinting is slow on the canvas renderer. */
export class ImageCache {
  /** Pixels per unit. */
  readonly density: number;
  private readonly scaleMode: SCALE_MODE;
  private readonly images = new Map<string, BakedImage>();

  /** `nearest` is several times faster with no GPU, and suits pictures that are shown at their own size. */
  constructor(density: number, scaleMode: SCALE_MODE = 'linear') {
    this.scaleMode = scaleMode;
    this.density = density;
  }

  get(
    key: string,
    bounds: ImageRect | (() => ImageRect),
    paint: (context: Context2D) => void,
    detail = 1,
    scaleMode = this.scaleMode,
  ): BakedImage {
    const image =
      this.images.get(key) ??
      bakeImage(typeof bounds === 'function' ? bounds() : bounds, this.density * detail, paint, scaleMode);
    this.images.set(key, image);
    return image;
  }

  destroy(): void {
    for (const { texture } of this.images.values()) texture.destroy(true);
    this.images.clear();
  }
}
