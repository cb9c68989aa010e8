import { CanvasSource, Rectangle, type Sprite, Texture } from 'pixi.js';
import type { Bounds, ImageRegion, Picture, Puppet } from '../../../content/look/puppet.ts';
import { clamp } from '../../../core/units.ts';
import { type Context2D, createContext2D } from '../../paint/canvas.ts';
import type { DrawCommand } from './draw-commands.ts';
import { pictureTransformOf } from './picture-transform.ts';

const LARGEST_TEXTURE = 2048;
/** The least that the camera shows of the arena's height, in centimetres. */
const CLOSEST_VIEW = 300;

/** Pixels per centimetre for glows and smears, which need fewer than outlined art. */
export const SOFT_DENSITY = 2;

const images = new WeakMap<Picture, HTMLImageElement>();

function imageOf(picture: Picture): HTMLImageElement {
  const image = images.get(picture) ?? Object.assign(new Image(), { src: picture.url });
  images.set(picture, image);
  return image;
}

/** Must come before baking. A picture that the browser cannot read is left blank. */
export async function loadPictures({ parts }: Puppet): Promise<void> {
  const shapes = parts.flatMap(({ variants }) => variants.flatMap((drawing) => drawing.shapes));
  const pictures = new Set(shapes.flatMap((shape) => ('picture' in shape ? [shape.picture] : [])));
  await Promise.allSettled([...pictures].map((picture) => imageOf(picture).decode()));
}

/** Pixels per centimetre that stay sharp when the game fills this screen. */
export function screenDensity(): number {
  const pixels = Math.max(window.innerHeight, Math.min(screen.height, screen.width)) * window.devicePixelRatio;
  return clamp(pixels / CLOSEST_VIEW, 2.6, 6);
}

function paintCutting(context: CanvasRenderingContext2D, cutting: ImageRegion): void {
  const image = imageOf(cutting.picture);
  if (image.naturalWidth === 0) return;
  const { left, top, right, bottom } = cutting.from;
  const [width, height] = [right - left, bottom - top];
  context.save();
  context.globalAlpha = 1;
  context.imageSmoothingEnabled = cutting.picture.smooth;
  context.transform(...pictureTransformOf(cutting));
  context.drawImage(image, left, top, width, height, 0, 0, width, height);
  context.restore();
}

function paint(context: CanvasRenderingContext2D, command: DrawCommand): void {
  if (command.kind === 'picture') {
    paintCutting(context, command.cutting);
  } else if (command.kind === 'clip') {
    context.save();
    context.clip(new Path2D(command.path), 'evenodd');
    for (const inner of command.commands) paint(context, inner);
    context.restore();
  } else {
    context.globalAlpha = command.opacity;
    context.fillStyle = context.strokeStyle = command.color;
    context.lineWidth = command.width ?? 1;
    if (command.width === undefined) context.fill(new Path2D(command.path));
    else context.stroke(new Path2D(command.path));
  }
}

/** A rasterised drawing, with a transparent border of one pixel. */
export interface BakedDrawing {
  readonly context: Context2D;
  /** Pixels per unit, and the position of the top left corner in units. */
  readonly resolution: number;
  readonly left: number;
  readonly top: number;
}

/** `flat` fills the whole shape with one colour. */
export function bake(commands: readonly DrawCommand[], bounds: Bounds, density: number, flat?: string): BakedDrawing {
  const [width, height] = [Math.max(1, bounds.right - bounds.left), Math.max(1, bounds.bottom - bounds.top)];
  const resolution = Math.min(density, (LARGEST_TEXTURE - 3) / Math.max(width, height));
  const [left, top] = [bounds.left - 1 / resolution, bounds.top - 1 / resolution];
  const context = createContext2D(width * resolution + 2, height * resolution + 2, { willReadFrequently: true });
  context.setTransform(resolution, 0, 0, resolution, -left * resolution, -top * resolution);
  for (const command of commands) paint(context, command);
  if (flat) {
    Object.assign(context, { globalAlpha: 1, globalCompositeOperation: 'source-in', fillStyle: flat });
    context.fillRect(left, top, context.canvas.width / resolution, context.canvas.height / resolution);
  }
  return { context, resolution, left, top };
}

/** Anchored at the drawing's origin. A canvas, unlike a render texture, outlives a lost WebGL context. */
export function textureFrom({ context, resolution, left, top }: BakedDrawing): Texture {
  // A source that is told its resolution may resize the canvas over a rounding error, which wipes it.
  const source = new CanvasSource({ resource: context.canvas, autoGenerateMipmaps: true, transparent: true });
  const orig = new Rectangle(0, 0, source.width / resolution, source.height / resolution);
  return new Texture({ source, orig, defaultAnchor: { x: -left / orig.width, y: -top / orig.height } });
}

export function setTexture(sprite: Sprite, texture: Texture): void {
  if (sprite.texture === texture) return;
  sprite.texture = texture;
  sprite.anchor.copyFrom(texture.defaultAnchor ?? { x: 0, y: 0 });
}
