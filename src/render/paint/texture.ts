import { type Context2D, createContext2D } from './canvas.ts';

/** A painted image, which either renderer can draw. */
export class Texture {
  readonly source: ImageBitmap | HTMLCanvasElement;
  /** The part of the source that is drawn, from its top left corner. */
  readonly width: number;
  readonly height: number;
  /** For art that is often drawn at less than half its size. */
  hasMipmaps = false;
  /** For pixel art, which is enlarged without smoothing. */
  isPixelated = false;
  /** Set by a renderer that holds a copy of its own. */
  onDestroy: (() => void) | undefined;

  constructor(source: ImageBitmap | HTMLCanvasElement, width = source.width, height = source.height) {
    this.source = source;
    this.width = width;
    this.height = height;
  }

  /** Frees the pixels now. Left to the collector, they would count against a phone's limit for a long time. */
  destroy(): void {
    this.onDestroy?.();
    if ('close' in this.source) this.source.close();
    else this.source.width = 0;
  }
}

/** Small canvases are slow to set up on a GPU, and this keeps them off it. */
const IN_MEMORY = { willReadFrequently: true };

/**
 * Paints a new texture. A canvas puts off its painting until it is first drawn, in the middle of a frame. Taking a
 * bitmap from it does the work now, and the bitmap is cheaper to draw.
 */
export function paintTexture(width: number, height: number, paint: (context: Context2D) => void): Texture {
  const [across, down] = [Math.max(1, Math.ceil(width)), Math.max(1, Math.ceil(height))];
  const offscreen = typeof OffscreenCanvas === 'undefined' ? undefined : new OffscreenCanvas(across, down);
  // The offscreen context lacks only methods for focus rings.
  const context = offscreen?.getContext('2d', IN_MEMORY) as Context2D | null | undefined;
  if (!offscreen || !context) {
    const plain = createContext2D(across, down, IN_MEMORY);
    paint(plain);
    plain.getImageData(0, 0, 1, 1);
    return new Texture(plain.canvas);
  }
  context.lineJoin = context.lineCap = 'round';
  paint(context);
  const bitmap = offscreen.transferToImageBitmap();
  offscreen.width = 0;
  return new Texture(bitmap);
}
