import { CanvasSource, type SCALE_MODE, Texture } from 'pixi.js';
import { createPen, type Pen } from './ink.ts';

/** Left, top, width and height, about a picture's origin. */
export type Bounds = readonly [number, number, number, number];

/** A painted picture, with the units it was painted in. */
export interface Print {
  readonly texture: Texture;
  readonly bounds: Bounds;
}

/** The canvas stays the texture's source, so a lost WebGL context only has to upload it again. */
export function textureOf(canvas: HTMLCanvasElement, scaleMode: SCALE_MODE = 'linear'): Texture {
  return new Texture({ source: new CanvasSource({ resource: canvas, scaleMode }) });
}

export function createPrint(bounds: Bounds, density: number, paint: (pen: Pen) => void, scaleMode?: SCALE_MODE): Print {
  const [left, top, width, height] = bounds;
  const pen = createPen(width * density, height * density);
  pen.setTransform(density, 0, 0, density, -left * density, -top * density);
  paint(pen);
  return {
    texture: textureOf(pen.canvas, scaleMode),
    bounds: [left, top, pen.canvas.width / density, pen.canvas.height / density],
  };
}

/** Pictures that are painted once, when first asked for. Their colours are painted in: tints are slow on canvas. */
export class Prints {
  /** Pixels to a unit. */
  readonly density: number;
  private readonly scaleMode: SCALE_MODE;
  private readonly made = new Map<string, Print>();

  /** `nearest` is several times faster with no GPU, and suits pictures that are shown at their own size. */
  constructor(density: number, scaleMode: SCALE_MODE = 'linear') {
    this.scaleMode = scaleMode;
    this.density = density;
  }

  get(
    key: string,
    bounds: Bounds | (() => Bounds),
    paint: (pen: Pen) => void,
    detail = 1,
    scaleMode = this.scaleMode,
  ): Print {
    const print =
      this.made.get(key) ??
      createPrint(typeof bounds === 'function' ? bounds() : bounds, this.density * detail, paint, scaleMode);
    this.made.set(key, print);
    return print;
  }

  destroy(): void {
    for (const { texture } of this.made.values()) texture.destroy(true);
    this.made.clear();
  }
}
