import { Color, Container, Matrix, Sprite, Texture } from 'pixi.js';
import { at } from '../../../util/lists.ts';
import type { Size } from '../../fit.ts';
import { createPen, type Pen, WHITE } from '../../paint/ink.ts';
import { textureOf } from '../../paint/prints.ts';
import { type Frame, pointIn, within } from '../posing/frame.ts';
import type { Body, Piece } from './body.ts';
import { Collage, type Scrap } from './collage.ts';
import type { Glow, Wardrobe } from './wardrobe.ts';

/** The page grows by this many pixels at a time. */
const GROWTH = 128;

/** Centimetres. A pose that has moved less than this may be shown for a second frame, which no eye follows. */
const SLIGHT = 2.5;

interface Page {
  readonly collage: Collage;
  readonly image: ImageData;
  readonly pen: Pen;
  readonly texture: Texture;
}

interface Pasting {
  readonly scrap: Scrap;
  readonly frame: Frame;
  readonly mask: Scrap | undefined;
}

/** What is on the page, and where its corner and the body's origin were on the screen. */
interface Pasted {
  readonly pastings: readonly Pasting[];
  readonly light: number;
  readonly left: number;
  readonly top: number;
  readonly x: number;
  readonly y: number;
}

function createPage(width: number, height: number): Page {
  const collage = new Collage(width, height);
  const pen = createPen(width, height, { willReadFrequently: true });
  const image = new ImageData(new Uint8ClampedArray(collage.pixels.buffer), width, height);
  const { source, frame } = textureOf(pen.canvas, 'nearest');
  return { collage, image, pen, texture: new Texture({ source, frame, dynamic: true }) };
}

function lightOf({ color, strength }: Glow): number {
  const { red, green, blue } = Color.shared.setValue(color);
  const most = 255 * strength;
  return (red * most) | ((green * most) << 8) | ((blue * most) << 16);
}

/** The whole pixels of the screen that they touch. */
function extentOf(pastings: readonly Pasting[], screen: Size): Size & { left: number; top: number } {
  let [west, north, east, south] = [screen.width, screen.height, 0, 0];
  for (const { scrap, frame } of pastings) {
    const { width, height } = scrap;
    west = Math.min(west, frame.x + Math.min(0, frame.a * width) + Math.min(0, frame.c * height));
    east = Math.max(east, frame.x + Math.max(0, frame.a * width) + Math.max(0, frame.c * height));
    north = Math.min(north, frame.y + Math.min(0, frame.b * width) + Math.min(0, frame.d * height));
    south = Math.max(south, frame.y + Math.max(0, frame.b * width) + Math.max(0, frame.d * height));
  }
  const [left, top] = [Math.max(0, Math.floor(west)), Math.max(0, Math.floor(north))];
  const [right, bottom] = [Math.min(screen.width, Math.ceil(east)), Math.min(screen.height, Math.ceil(south))];
  return { left, top, width: right - left, height: bottom - top };
}

/** The most pixels that any corner has moved about the body's origin, which is now at (x, y). */
function changeSince(before: Pasted, pastings: readonly Pasting[], x: number, y: number): number {
  if (before.pastings.length !== pastings.length) return Number.POSITIVE_INFINITY;
  let most = 0;
  for (const [index, { scrap, frame }] of pastings.entries()) {
    const was = at(before.pastings, index);
    if (was.scrap !== scrap) return Number.POSITIVE_INFINITY;
    for (let corner = 0; corner < 4; corner++) {
      const [across, down] = [(corner % 2) * scrap.width, (corner >> 1) * scrap.height];
      const [from, to] = [pointIn(was.frame, across, down), pointIn(frame, across, down)];
      most = Math.max(most, Math.abs(to.x - x - from.x + before.x), Math.abs(to.y - y - from.y + before.y));
    }
  }
  return most;
}

/** For the canvas renderer: all the pieces pasted into one picture, which is copied to the screen pixel for pixel. */
export class CollageBody implements Body {
  readonly root = new Container();
  private readonly wardrobe: Wardrobe;
  private readonly sprite = this.root.addChild(new Sprite());
  private readonly matrix = new Matrix();
  private page = createPage(1, 1);
  /** Only if the last frame pasted it, and it was wholly on the screen. */
  private fresh: Pasted | undefined;

  constructor(wardrobe: Wardrobe) {
    this.wardrobe = wardrobe;
  }

  prepare(index: number, variant: number, isGlow: boolean): undefined {
    this.wardrobe.scrap(index, variant, isGlow ? WHITE : undefined);
  }

  show(pieces: readonly Piece[], glow: Glow | undefined, screen: Size): void {
    const { a, b, c, d, tx: x, ty: y } = this.root.getGlobalTransform(this.matrix);
    const toScreen = { a, b, c, d, x, y };
    const pastings = pieces.map(({ index, variant, frame, glows }): Pasting => {
      const scrap = this.wardrobe.scrap(index, variant);
      const mask = glow && glows ? this.wardrobe.scrap(index, variant, WHITE) : undefined;
      return { scrap, frame: within(toScreen, within(frame, scrap.frame)), mask };
    });
    const light = glow ? lightOf(glow) : 0;
    const { fresh } = this;
    this.fresh = undefined;
    if (fresh?.light === light && changeSince(fresh, pastings, x, y) < SLIGHT * d) {
      this.place(fresh.left + Math.round(x - fresh.x), fresh.top + Math.round(y - fresh.y));
      return;
    }
    const { left, top, width, height } = extentOf(pastings, screen);
    this.sprite.visible = width > 0 && height > 0;
    if (!this.sprite.visible) return;

    const { collage, image, pen, texture } = this.pageFor(width, height);
    collage.clear();
    for (const { scrap, frame, mask } of pastings.toReversed())
      collage.tuck(scrap, { ...frame, x: frame.x - left, y: frame.y - top }, mask && { color: light, mask });
    collage.finish();
    pen.putImageData(image, 0, 0, 0, 0, width, height);
    Object.assign(texture.frame, { width, height });
    texture.update();
    this.sprite.texture = texture;
    this.place(left, top);
    const isWhole = left > 0 && top > 0 && left + width < screen.width && top + height < screen.height;
    if (isWhole) this.fresh = { pastings, light, left, top, x, y };
  }

  destroy(): void {
    this.root.destroy({ children: true });
    this.page.texture.destroy(true);
  }

  /** Undoes the camera, so that the page's pixels are the screen's. */
  private place(left: number, top: number): void {
    const { a, d, tx, ty } = this.matrix;
    this.sprite.position.set((left - tx) / a, (top - ty) / d);
    this.sprite.scale.set(1 / a, 1 / d);
  }

  private pageFor(width: number, height: number): Page {
    const { collage, texture } = this.page;
    if (width <= collage.width && height <= collage.height) return this.page;
    const grown = (had: number, wanted: number): number => Math.max(had, Math.ceil(wanted / GROWTH) * GROWTH);
    this.sprite.texture = Texture.EMPTY;
    texture.destroy(true);
    this.page = createPage(grown(collage.width, width), grown(collage.height, height));
    return this.page;
  }
}
