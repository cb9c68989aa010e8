/** In pixels: of all the canvases and bitmaps now and at their most, and of the largest one. */
export interface CanvasCount {
  held: number;
  mostHeld: number;
  largest: number;
  /** How often a canvas has been made, resized or freed. */
  changes: number;
}

type Surface = HTMLCanvasElement | OffscreenCanvas | ImageBitmap;

function afterEachCall(prototype: object, name: string, then: (owner: Surface, result: Surface) => void): void {
  const method = Reflect.get(prototype, name);
  Reflect.set(prototype, name, function (this: Surface, ...args: unknown[]): unknown {
    const result = method.apply(this, args);
    then(this, result);
    return result;
  });
}

/**
 * From now on, counts the pixels of every canvas, and of every bitmap that is taken from one. What is only left to the
 * collector stays counted, since a browser may keep it for a long time.
 */
export function countCanvases(): CanvasCount {
  const count = { held: 0, mostHeld: 0, largest: 0, changes: 0 };
  const sizes = new WeakMap<Surface, number>();
  const note = (surface: Surface): void => {
    const pixels = surface.width * surface.height;
    count.held += pixels - (sizes.get(surface) ?? 0);
    count.mostHeld = Math.max(count.mostHeld, count.held);
    count.largest = Math.max(count.largest, pixels);
    count.changes++;
    sizes.set(surface, pixels);
  };
  for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
    // A canvas has no pixels until it has a context.
    afterEachCall(prototype, 'getContext', note);
    for (const side of ['width', 'height']) {
      const native = Object.getOwnPropertyDescriptor(prototype, side);
      Object.defineProperty(prototype, side, {
        ...native,
        set(this: Surface, length: number): void {
          native?.set?.call(this, length);
          if (sizes.has(this)) note(this);
        },
      });
    }
  }
  afterEachCall(OffscreenCanvas.prototype, 'transferToImageBitmap', (_, bitmap) => note(bitmap));
  afterEachCall(ImageBitmap.prototype, 'close', note);
  return count;
}
