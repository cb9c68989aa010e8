import type { Size } from '../fit.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import { type Context2D, verticalGradient } from '../paint/canvas.ts';
import { type BakedImage, ImageCache } from '../paint/image-cache.ts';
import { SpriteLayer } from '../paint/sprite-layer.ts';
import { type TextStyle, textImage } from '../paint/text.ts';
import type { Renderer } from '../renderers/renderer.ts';

/** The smallest size of the HUD in layout units, which are scaled to fit the screen. */
const MIN_SIZE = { width: 900, height: 720 };

/** The slant of bars and panels: units across for each unit down. */
export const SLANT = 0.36;
export const GOLD = ['#fffbd6', '#ffd84a', '#ff9a2e'];
export const PANEL_COLOR = '#272040';

/** -1 for the left-hand player, 1 for the right. */
export type ScreenSide = -1 | 1;

/** The path of a slanted panel for the right-hand player: its top edge starts at (x, y). */
export function panel(x: number, y: number, width: number, height: number): string {
  return `M${x} ${y}h${width}l${height * SLANT} ${height}h${-width}Z`;
}

/** Cubic ease-out from 0 to 1 over `ticks`. */
export function easeOut(age: number, ticks: number): number {
  return 1 - (1 - Math.min(1, Math.max(0, age / ticks))) ** 3;
}

/** Draws HUD elements on a sprite layer, in layout units. x is from the middle of the screen, and y from its top. */
export class HudLayer {
  readonly sprites: SpriteLayer;
  readonly images: ImageCache;
  /** For large images that are never rotated or zoomed, and so can use the faster nearest-neighbour scaling. */
  readonly panelImages: ImageCache;
  readonly screen: Size;
  /** From the middle to the screen's side, and to the HUD's outer edge, which stops short on a very wide screen. */
  readonly halfWidth: number;
  readonly edge: number;
  readonly height: number;

  /** `before` is a layer of the same shape at another resolution, whose images stand in until they are baked again. */
  constructor(renderer: Renderer, screen: Size, before?: HudLayer) {
    const unit = Math.min(screen.width / MIN_SIZE.width, screen.height / MIN_SIZE.height);
    this.sprites = new SpriteLayer(renderer, { x: Math.round(screen.width / 2), y: 0, zoom: unit, snaps: true });
    this.images = before?.images ?? new ImageCache(unit);
    this.panelImages = before?.panelImages ?? new ImageCache(unit, false);
    this.images.density = this.panelImages.density = unit;
    this.screen = screen;
    this.halfWidth = screen.width / unit / 2;
    this.edge = Math.min(this.halfWidth, 760) - 22;
    this.height = screen.height / unit;
  }

  limitRebakes(count: number): void {
    this.images.rebakesLeft = this.panelImages.rebakesLeft = count;
  }

  destroy(): void {
    this.images.destroy();
    this.panelImages.destroy();
  }

  /** A slanted bar whose top edge starts `x` from the middle, and runs outwards. */
  drawBar(
    side: ScreenSide,
    colors: readonly string[],
    x: number,
    y: number,
    width: number,
    height: number,
    alpha = 1,
  ): void {
    const paint = (context: Context2D): void => {
      context.fillStyle = verticalGradient(context, 0, 32, colors);
      context.fillRect(0, 0, 40, 40);
    };
    const image = this.panelImages.get(`bar ${colors}`, [0, 0, 4, 32], paint);
    const options = {
      scaleX: (side * width) / image.bounds[2],
      scaleY: height / image.bounds[3],
      skew: side * Math.atan(SLANT),
      alpha,
    };
    this.sprites.draw(image, side * x, y, options);
  }

  /** Draws an image with its outer end `x` from the middle, squeezed to `maxWidth` if need be. Returns its width. */
  drawOuterAligned(
    side: ScreenSide,
    image: BakedImage,
    x: number,
    y: number,
    alpha = 1,
    maxWidth = Number.POSITIVE_INFINITY,
  ): number {
    const width = Math.min(maxWidth, image.bounds[2]);
    this.sprites.draw(image, side * (x - width / 2), y, { alpha, scaleX: width / image.bounds[2] });
    return width;
  }

  /** A number centred on (x, y), drawn digit by digit so that a new value needs no new texture. */
  drawNumber(value: number, x: number, y: number, style: TextStyle, scale = 1, alpha = 1): void {
    const digits = [...String(value)];
    digits.forEach((digit, index) => {
      const along = (index - (digits.length - 1) / 2) * digitWidth(style) * scale;
      this.sprites.draw(textImage(this.images, digit, style), x + along, y, { scale, alpha });
    });
  }

  *bakeDigits(style: TextStyle): BakeQueue {
    for (const digit of '0123456789') yield textImage(this.images, digit, style).texture;
  }
}

export function digitWidth(style: TextStyle): number {
  return style.size * (style.face === 'label' ? 0.54 : 0.46);
}
