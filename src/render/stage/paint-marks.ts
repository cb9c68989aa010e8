import type { Bounds } from '../../content/look/puppet.ts';
import { type Gradient, NO_FILL, type Outline } from '../../content/stage/shape.ts';
import { compose, type Transform } from '../../util/transform.ts';
import { type Context2D, oval, withStops } from '../paint/canvas.ts';
import { paintTexture, type Texture } from '../paint/texture.ts';
import { type Mark, MITER_LIMIT, overlaps, rectangleOf } from './marks.ts';

/** A stage's decoded images, by URL. */
export type StageImages = ReadonlyMap<string, HTMLImageElement>;

const paths = new WeakMap<Outline, Path2D>();

function pathOf(outline: Outline): Path2D {
  const known = paths.get(outline);
  if (known) return known;
  const path = 'oval' in outline ? oval(...outline.oval) : new Path2D('path' in outline ? outline.path : undefined);
  if ('rect' in outline) path.rect(...outline.rect);
  paths.set(outline, path);
  return path;
}

function fillWithGradient(context: Context2D, outline: Outline, { colors, direction }: Gradient): void {
  const [x, y, width, height] = rectangleOf(outline);
  if (width === 0 || height === 0) return;
  if (direction !== 'out') {
    const [endX, endY] = direction === 'down' ? [x, y + height] : [x + width, y];
    context.fillStyle = withStops(context.createLinearGradient(x, y, endX, endY), colors);
    context.fill(pathOf(outline));
    return;
  }
  // A canvas has only round gradients, so the outline is filled in a space where its bounds are a unit square.
  const squared = new Path2D();
  squared.addPath(pathOf(outline), { a: 1 / width, d: 1 / height, e: -x / width, f: -y / height });
  context.save();
  context.transform(width, 0, 0, height, x, y);
  context.fillStyle = withStops(context.createRadialGradient(0.5, 0.5, 0, 0.5, 0.5, 0.5), colors);
  context.fill(squared);
  context.restore();
}

function paintOutline(context: Context2D, { outline, style }: Extract<Mark, { outline: Outline }>): void {
  const { fill, stroke, width } = style;
  if (typeof fill !== 'string') fillWithGradient(context, outline, fill);
  else if (fill !== NO_FILL) {
    context.fillStyle = fill;
    if ('rect' in outline) context.fillRect(...outline.rect);
    else context.fill(pathOf(outline));
  }
  if (!stroke || width === 0) return;
  context.strokeStyle = stroke;
  context.lineWidth = width;
  context.stroke(pathOf(outline));
}

/** Paints the marks that fall in `area` on a new texture, which `area` fills. */
export function paintMarks(
  marks: readonly Mark[],
  images: StageImages,
  area: Bounds,
  width: number,
  height: number,
): Texture {
  const [across, down] = [width / (area.right - area.left), height / (area.bottom - area.top)];
  const toPixels: Transform = { a: across, b: 0, c: 0, d: down, x: -area.left * across, y: -area.top * down };
  return paintTexture(width, height, (context) => {
    Object.assign(context, { lineJoin: 'miter', lineCap: 'butt', miterLimit: MITER_LIMIT });
    for (const mark of marks) {
      if (!overlaps(mark, area)) continue;
      context.globalAlpha = mark.opacity;
      if ('marks' in mark) {
        if (!mark.marks.some((inner) => overlaps(inner, area))) continue;
        const group = paintMarks(mark.marks, images, area, width, height);
        context.resetTransform();
        context.drawImage(group.source, 0, 0);
        group.destroy();
        continue;
      }
      const { a, b, c, d, x, y } = compose(toPixels, mark.transform);
      context.setTransform(a, b, c, d, x, y);
      if ('outline' in mark) paintOutline(context, mark);
      else {
        const image = images.get(mark.image);
        if (image) context.drawImage(image, ...mark.over);
      }
    }
  });
}
