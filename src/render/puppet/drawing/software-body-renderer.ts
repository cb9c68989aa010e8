import { at } from '../../../util/lists.ts';
import { compose, type Transform, transformAt, transformPoint } from '../../../util/transform.ts';
import type { Size } from '../../fit.ts';
import type { Frame } from '../../frame.ts';
import { type Context2D, channels, createContext2D, WHITE } from '../../paint/canvas.ts';
import { Texture } from '../../paint/texture.ts';
import { halved, type PlacedBitmap } from './bake.ts';
import type { BodyRenderer, PosedPart } from './body-renderer.ts';
import type { Glow, PartTextureCache } from './part-texture-cache.ts';
import { type Bitmap, SoftwareCompositor } from './software-compositor.ts';

/** The surface grows by this many pixels at a time. */
const GROWTH = 128;

/**
 * If no part has moved this many centimetres, the last composite is reused for one more frame. It is too little to see.
 */
const REUSE_DISTANCE = 2.5;

/** Below this many of the screen's pixels for each of a bitmap's, a lowered quality uses half-size bitmaps. */
const HALVED_BELOW = 0.6;
/** A composite that is within this many pixels of the pose is kept for as long as that lasts, as in hitstop. */
const STILL_PIXELS = 0.2;

interface Surface {
  readonly compositor: SoftwareCompositor;
  readonly image: ImageData;
  readonly context: Context2D;
}

interface BitmapDraw {
  readonly bitmap: Bitmap;
  readonly transform: Transform;
  readonly mask: Bitmap | undefined;
}

/** What is on the surface, and where its corner and the body's origin were on the screen. */
interface Composite {
  readonly draws: readonly BitmapDraw[];
  readonly light: number;
  /** Whether it is wholly on the screen. One that the edge has cut can be reused only where it is. */
  readonly isWhole: boolean;
  readonly texture: Texture;
  readonly left: number;
  readonly top: number;
  readonly x: number;
  readonly y: number;
}

function createSurface(width: number, height: number): Surface {
  const compositor = new SoftwareCompositor(width, height);
  const context = createContext2D(width, height, { willReadFrequently: true });
  const image = new ImageData(new Uint8ClampedArray(compositor.pixels.buffer), width, height);
  return { compositor, image, context };
}

let warmUpsLeft = 16;

/** Runs the compositor for nothing, so that the engine compiles it before the first frame and not in it. */
function warmUp(bitmap: Bitmap): void {
  const compositor = new SoftwareCompositor(GROWTH, GROWTH);
  for (const angle of [0.2, -0.2]) compositor.drawBehind(bitmap, transformAt({ x: 0.5, y: 0.5 }, angle, 0.9));
  compositor.finish();
}

function lightOf({ color, strength, covers }: Glow): number {
  const [red = 0, green = 0, blue = 0] = channels(color);
  return (
    (red * strength) | ((green * strength) << 8) | ((blue * strength) << 16) | ((covers ? 255 * strength : 0) << 24)
  );
}

/** The bounding box of the bitmaps in whole pixels, clipped to the screen. */
function extentOf(draws: readonly BitmapDraw[], screen: Size): Size & { left: number; top: number } {
  let [west, north, east, south] = [screen.width, screen.height, 0, 0];
  for (const { bitmap, transform } of draws) {
    const { width, height } = bitmap;
    west = Math.min(west, transform.x + Math.min(0, transform.a * width) + Math.min(0, transform.c * height));
    east = Math.max(east, transform.x + Math.max(0, transform.a * width) + Math.max(0, transform.c * height));
    north = Math.min(north, transform.y + Math.min(0, transform.b * width) + Math.min(0, transform.d * height));
    south = Math.max(south, transform.y + Math.max(0, transform.b * width) + Math.max(0, transform.d * height));
  }
  const [left, top] = [Math.max(0, Math.floor(west)), Math.max(0, Math.floor(north))];
  const [right, bottom] = [Math.min(screen.width, Math.ceil(east)), Math.min(screen.height, Math.ceil(south))];
  return { left, top, width: right - left, height: bottom - top };
}

/** The most pixels that any corner has moved about the body's origin, which is now at (x, y). */
function changeSince(before: Composite, draws: readonly BitmapDraw[], x: number, y: number): number {
  if (before.draws.length !== draws.length) return Number.POSITIVE_INFINITY;
  let most = 0;
  for (const [index, { bitmap, transform }] of draws.entries()) {
    const was = at(before.draws, index);
    if (was.bitmap !== bitmap) return Number.POSITIVE_INFINITY;
    for (let corner = 0; corner < 4; corner++) {
      const [across, down] = [(corner % 2) * bitmap.width, (corner >> 1) * bitmap.height];
      const [from, to] = [transformPoint(was.transform, across, down), transformPoint(transform, across, down)];
      most = Math.max(most, Math.abs(to.x - x - from.x + before.x), Math.abs(to.y - y - from.y + before.y));
    }
  }
  return most;
}

/** For the canvas renderer: composites all the parts into one image, which is copied to the screen pixel for pixel. */
export class SoftwareBodyRenderer implements BodyRenderer {
  private readonly partCache: PartTextureCache;
  private surface = createSurface(1, 1);
  private reusable: Composite | undefined;
  private wasReused = false;

  constructor(partCache: PartTextureCache) {
    this.partCache = partCache;
  }

  prepare(index: number, variant: number, isGlow: boolean): undefined {
    const bitmap = this.partCache.bitmap(index, variant, isGlow ? WHITE : undefined);
    // Glows are baked in spare time, so the halves are too: all at once, they would stall a machine that is already slow.
    if (isGlow) for (const whole of [bitmap, this.partCache.bitmap(index, variant)]) halved(whole);
    if (warmUpsLeft-- > 0) warmUp(bitmap);
  }

  draw(frame: Frame, toScreen: Transform, posedParts: readonly PosedPart[], glow: Glow | undefined): void {
    const {
      renderer,
      quality,
      viewport: { screen },
    } = frame;
    const { x, y, d } = toScreen;
    const copy = (texture: Texture, left: number, top: number): void =>
      renderer.draw(texture, { a: 1, b: 0, c: 0, d: 1, x: left, y: top }, 1, false);
    // A small picture reads a fraction of a large bitmap's pixels, and would wait on memory for each of them.
    const isHalved = quality.scale < 1 && d < this.partCache.density * HALVED_BELOW;
    const partOf = (index: number, variant: number, flat?: string): PlacedBitmap => {
      const whole = this.partCache.bitmap(index, variant, flat);
      return isHalved ? halved(whole) : whole;
    };
    const draws = posedParts.map(({ index, variant, transform, glows }): BitmapDraw => {
      const bitmap = partOf(index, variant);
      const mask = glow && glows ? partOf(index, variant, WHITE) : undefined;
      return { bitmap, transform: compose(toScreen, compose(transform, bitmap.transform)), mask };
    });
    const light = glow ? lightOf(glow) : 0;
    const { reusable } = this;
    const fits = reusable?.light === light && (reusable.isWhole || (reusable.x === x && reusable.y === y));
    const change = fits ? changeSince(reusable, draws, x, y) : Number.POSITIVE_INFINITY;
    this.wasReused = reusable !== undefined && change < (this.wasReused ? STILL_PIXELS : REUSE_DISTANCE * d);
    if (reusable && this.wasReused) {
      copy(reusable.texture, reusable.left + Math.round(x - reusable.x), reusable.top + Math.round(y - reusable.y));
      return;
    }
    this.reusable = undefined;
    const { left, top, width, height } = extentOf(draws, screen);
    if (width <= 0 || height <= 0) return;

    const { compositor, image, context } = this.surfaceFor(width, height);
    compositor.clear();
    compositor.isSmooth = quality.hasSmoothBodies;
    for (const { bitmap, transform, mask } of draws.toReversed())
      compositor.drawBehind(
        bitmap,
        { ...transform, x: transform.x - left, y: transform.y - top },
        mask && { color: light, mask },
      );
    compositor.finish();
    context.putImageData(image, 0, 0, 0, 0, width, height);
    const texture = new Texture(context.canvas, width, height);
    copy(texture, left, top);
    const isWhole = left > 0 && top > 0 && left + width < screen.width && top + height < screen.height;
    this.reusable = { draws, light, isWhole, texture, left, top, x, y };
  }

  paint(context: Context2D, toCanvas: Transform, posedParts: readonly PosedPart[]): void {
    const { width, height } = context.canvas;
    const compositor = new SoftwareCompositor(width, height);
    for (const { index, variant, transform } of posedParts.toReversed()) {
      const bitmap = halved(this.partCache.bitmap(index, variant));
      compositor.drawBehind(bitmap, compose(toCanvas, compose(transform, bitmap.transform)));
    }
    compositor.finish();
    context.putImageData(new ImageData(new Uint8ClampedArray(compositor.pixels.buffer), width, height), 0, 0);
  }

  destroy(): void {
    this.surface.context.canvas.width = 0;
  }

  private surfaceFor(width: number, height: number): Surface {
    const { compositor } = this.surface;
    if (width <= compositor.width && height <= compositor.height) return this.surface;
    const grown = (had: number, wanted: number): number => Math.max(had, Math.ceil(wanted / GROWTH) * GROWTH);
    this.destroy();
    this.surface = createSurface(grown(compositor.width, width), grown(compositor.height, height));
    return this.surface;
  }
}
