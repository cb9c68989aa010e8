import type { Context2D } from './canvas.ts';
import { fitDensity } from './limits.ts';
import { paintTexture, type Texture } from './texture.ts';

/** Left, top, width and height, relative to an image's origin. */
export type ImageRect = readonly [number, number, number, number];

/** A texture, and the rectangle that it covers in the units it was painted in. */
export interface BakedImage {
  readonly texture: Texture;
  readonly bounds: ImageRect;
  /** Whether it needs filtering. Art with no hard edge, or that is shown at its own size, does not. */
  readonly isSmooth: boolean;
}

export function bakeImage(
  [left, top, width, height]: ImageRect,
  wanted: number,
  paint: (context: Context2D) => void,
  isSmooth = true,
): BakedImage {
  const density = fitDensity(width, height, wanted);
  const texture = paintTexture(width * density, height * density, (context) => {
    context.setTransform(density, 0, 0, density, -left * density, -top * density);
    paint(context);
  });
  return { texture, bounds: [left, top, texture.width / density, texture.height / density], isSmooth };
}

/** Images by key, each baked on first use. Colours are baked in, because the canvas renderer cannot tint. */
export class ImageCache {
  /** Pixels per unit. After a change, each image is baked again when it is next used. */
  density: number;
  /** How many more images may be baked again. Past that, they are given out at their old density. */
  rebakesLeft = Number.POSITIVE_INFINITY;
  private readonly isSmooth: boolean;
  private readonly images = new Map<string, { readonly image: BakedImage; readonly density: number }>();

  constructor(density: number, isSmooth = true) {
    this.isSmooth = isSmooth;
    this.density = density;
  }

  get(
    key: string,
    bounds: ImageRect | (() => ImageRect),
    paint: (context: Context2D) => void,
    detail = 1,
    isSmooth = this.isSmooth,
  ): BakedImage {
    const known = this.images.get(key);
    if (known && (known.density === this.density || this.rebakesLeft-- <= 0)) return known.image;
    known?.image.texture.destroy();
    const image = bakeImage(typeof bounds === 'function' ? bounds() : bounds, this.density * detail, paint, isSmooth);
    this.images.set(key, { image, density: this.density });
    return image;
  }

  destroy(): void {
    for (const { image } of this.images.values()) image.texture.destroy();
    this.images.clear();
  }
}
