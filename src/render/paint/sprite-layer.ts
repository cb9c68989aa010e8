import type { Transform } from '../../util/transform.ts';
import type { Renderer } from '../renderers/renderer.ts';
import type { BakedImage } from './image-cache.ts';

interface SpriteOptions {
  readonly scale?: number;
  readonly scaleX?: number;
  readonly scaleY?: number;
  readonly rotation?: number;
  readonly skew?: number;
  readonly alpha?: number;
}

/** Where a layer's origin is on the screen, and its pixels per unit. */
export interface LayerPlace {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
  /** False to draw everything unfiltered. */
  readonly isSmooth?: boolean;
  /** Whether images that are shown at their own size go on whole pixels, which is sharper and cheaper. */
  readonly snaps?: boolean;
}

const NO_OPTIONS: SpriteOptions = {};

function isOwnSize({ a, b, c, d }: Transform): boolean {
  return Math.abs(Math.abs(a) - 1) + Math.abs(b) + Math.abs(c) + Math.abs(d - 1) < 1e-6;
}

/** Draws images in the units of one plane of the picture, such as the arena's centimetres. */
export class SpriteLayer {
  private readonly renderer: Renderer;
  private readonly place: LayerPlace;

  constructor(renderer: Renderer, place: LayerPlace) {
    this.renderer = renderer;
    this.place = place;
  }

  draw({ texture, bounds, isSmooth }: BakedImage, x: number, y: number, options = NO_OPTIONS): void {
    const { scale = 1, scaleX = 1, scaleY = 1, rotation = 0, skew = 0, alpha = 1 } = options;
    if (alpha <= 0 || scale * scaleX * scaleY === 0) return;
    const { place } = this;
    const [left, top, width, height] = bounds;
    const across = place.zoom * scale * scaleX;
    const down = (place.zoom * scale * scaleY) / Math.cos(skew);
    const [a, b] = [Math.cos(rotation) * across, Math.sin(rotation) * across];
    const [c, d] = [Math.sin(skew - rotation) * down, Math.cos(skew - rotation) * down];
    const [pixelWidth, pixelHeight] = [width / texture.width, height / texture.height];
    const transform = {
      a: a * pixelWidth,
      b: b * pixelWidth,
      c: c * pixelHeight,
      d: d * pixelHeight,
      x: place.x + x * place.zoom + a * left + c * top,
      y: place.y + y * place.zoom + b * left + d * top,
    };
    if (place.snaps && isOwnSize(transform)) {
      const snapped = { a: Math.sign(a), b: 0, c: 0, d: 1, x: Math.round(transform.x), y: Math.round(transform.y) };
      this.renderer.draw(texture, snapped, Math.min(1, alpha), false);
    } else this.renderer.draw(texture, transform, Math.min(1, alpha), isSmooth && place.isSmooth !== false);
  }
}
