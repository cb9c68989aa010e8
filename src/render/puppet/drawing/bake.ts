import { CanvasSource, Texture } from 'pixi.js';
import type { Bounds, Cutting, Picture } from '../../../content/look/puppet.ts';
import { clamp } from '../../../core/units.ts';
import type { Mark } from './marks.ts';

const LARGEST_TEXTURE = 2048;
/** The least that the camera shows of the arena's height, in centimetres. */
const CLOSEST_VIEW = 300;

const images = new WeakMap<Picture, HTMLImageElement>();

function imageOf(picture: Picture): HTMLImageElement {
  const image = images.get(picture) ?? Object.assign(new Image(), { src: picture.url });
  images.set(picture, image);
  return image;
}

/** Pixels to a centimetre that stay sharp when the game fills this screen. */
export function screenDensity(): number {
  const pixels = Math.max(window.innerHeight, Math.min(screen.height, screen.width)) * window.devicePixelRatio;
  return clamp(pixels / CLOSEST_VIEW, 2.6, 6);
}

function paintCutting(context: CanvasRenderingContext2D, { picture, from, to }: Cutting): void {
  const image = imageOf(picture);
  if (image.naturalWidth === 0) return;
  const boxOf = ({ left, top, right, bottom }: Bounds): [number, number, number, number] => [
    left,
    top,
    right - left,
    bottom - top,
  ];
  context.globalAlpha = 1;
  context.imageSmoothingEnabled = picture.smooth;
  context.drawImage(image, ...boxOf(from), ...boxOf(to));
}

function paint(context: CanvasRenderingContext2D, mark: Mark): void {
  if (mark.kind === 'picture') {
    paintCutting(context, mark.cutting);
  } else if (mark.kind === 'clip') {
    context.save();
    context.clip(new Path2D(mark.path), 'evenodd');
    for (const inner of mark.marks) paint(context, inner);
    context.restore();
  } else {
    context.globalAlpha = mark.opacity;
    context.fillStyle = context.strokeStyle = mark.color;
    context.lineWidth = mark.width ?? 1;
    if (mark.width === undefined) context.fill(new Path2D(mark.path));
    else context.stroke(new Path2D(mark.path));
  }
}

/**
 * Paints marks once, into a texture that is `bounds` wide and anchored at their origin. A canvas, unlike a
 * render texture, outlives a lost WebGL context. `flat` fills the whole shape with one colour.
 */
export function bake(marks: readonly Mark[], bounds: Bounds, density: number, flat?: string): Texture {
  const [width, height] = [Math.max(1, bounds.right - bounds.left), Math.max(1, bounds.bottom - bounds.top)];
  const resolution = Math.min(density, LARGEST_TEXTURE / Math.max(width, height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * resolution);
  canvas.height = Math.ceil(height * resolution);
  const source = new CanvasSource({ resource: canvas, resolution, autoGenerateMipmaps: true, transparent: true });
  const defaultAnchor = { x: -bounds.left / source.width, y: -bounds.top / source.height };
  const context = canvas.getContext('2d');
  const paintAll = (): void => {
    if (!context || source.destroyed) return;
    context.reset();
    context.setTransform(resolution, 0, 0, resolution, -bounds.left * resolution, -bounds.top * resolution);
    context.lineCap = context.lineJoin = 'round';
    for (const mark of marks) paint(context, mark);
    if (flat) {
      Object.assign(context, { globalAlpha: 1, globalCompositeOperation: 'source-in', fillStyle: flat });
      context.fillRect(bounds.left, bounds.top, width + 1, height + 1);
    }
    source.update();
  };
  paintAll();
  for (const mark of marks) {
    const image = mark.kind === 'picture' ? imageOf(mark.cutting.picture) : undefined;
    if (image?.naturalWidth === 0) image.addEventListener('load', paintAll, { once: true });
  }
  return new Texture({ source, defaultAnchor });
}
