import type { Bounds } from '../../content/look/puppet.ts';
import {
  type Art,
  copiesOf,
  type Gradient,
  NO_FILL,
  type Outline,
  type Rectangle,
  type Shape,
} from '../../content/stage/shape.ts';
import { at } from '../../util/lists.ts';
import { compose, type Transform, transformAt } from '../../util/transform.ts';

interface Style {
  readonly fill: string | Gradient;
  readonly stroke: string | undefined;
  readonly width: number;
}

/** One thing to paint, and its bounds in the layer's centimetres. */
export type Mark = Bounds &
  (
    | { readonly outline: Outline; readonly transform: Transform; readonly style: Style; readonly opacity: number }
    | { readonly image: string; readonly over: Rectangle; readonly transform: Transform; readonly opacity: number }
    /** Marks that are painted together and then faded as one, so that they do not show through each other. */
    | { readonly marks: readonly Mark[]; readonly opacity: number }
  );

const DEFAULT_STYLE: Style = { fill: '#000', stroke: undefined, width: 1 };
const ORIGIN = { x: 0, y: 0 };
const MIRROR = transformAt(ORIGIN, 0, -1, 1);
const RADIANS = Math.PI / 180;
/** How far a mitred corner can reach, in half widths of its line. */
export const MITER_LIMIT = 4;

export function rectangleOf(outline: Outline): Rectangle {
  if ('path' in outline) return outline.bounds;
  if ('rect' in outline) return outline.rect;
  const [x, y, across, down] = outline.oval;
  return [x - across, y - down, across * 2, down * 2];
}

export function overlaps(one: Bounds, other: Bounds): boolean {
  return one.left < other.right && one.right > other.left && one.top < other.bottom && one.bottom > other.top;
}

export function intersection(one: Bounds, other: Bounds): Bounds {
  return {
    left: Math.max(one.left, other.left),
    top: Math.max(one.top, other.top),
    right: Math.min(one.right, other.right),
    bottom: Math.min(one.bottom, other.bottom),
  };
}

/** The least bounds that hold all the marks. With none, they overlap nothing. */
export function boundsOf(marks: readonly Bounds[]): Bounds {
  const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { left, top, right, bottom } of marks) {
    all.left = Math.min(all.left, left);
    all.top = Math.min(all.top, top);
    all.right = Math.max(all.right, right);
    all.bottom = Math.max(all.bottom, bottom);
  }
  return all;
}

function placed(rectangle: Rectangle, margin: number, { a, b, c, d, x, y }: Transform): Bounds {
  const [halfWidth, halfHeight] = [rectangle[2] / 2, rectangle[3] / 2];
  const [u, v] = [rectangle[0] + halfWidth, rectangle[1] + halfHeight];
  const across = Math.abs(a) * (halfWidth + margin) + Math.abs(c) * (halfHeight + margin);
  const down = Math.abs(b) * (halfWidth + margin) + Math.abs(d) * (halfHeight + margin);
  const [middleX, middleY] = [x + a * u + c * v, y + b * u + d * v];
  return { left: middleX - across, top: middleY - down, right: middleX + across, bottom: middleY + down };
}

function faded(marks: readonly Mark[], opacity: number): Mark {
  const [only] = marks;
  const isOneCoat =
    only && marks.length === 1 && !('style' in only && only.style.stroke && only.style.fill !== NO_FILL);
  return isOneCoat ? { ...only, opacity: only.opacity * opacity } : { ...boundsOf(marks), marks, opacity };
}

/** Expands a layer's parts, repeats and mirrors into a flat list, from back to front. */
export function marksOf({ shapes, parts }: Art, [x, y]: readonly [number, number] = [0, 0]): Mark[] {
  const addForm = (marks: Mark[], shape: Shape, transform: Transform, style: Style): void => {
    if ('use' in shape || 'shapes' in shape) {
      for (const inner of 'use' in shape ? at(parts, shape.use) : shape.shapes) add(marks, inner, transform, style);
    } else if ('image' in shape) {
      marks.push({ ...placed(shape.over, 0, transform), image: shape.image, over: shape.over, transform, opacity: 1 });
    } else {
      const margin = style.stroke ? (style.width * MITER_LIMIT) / 2 : 0;
      const { left, top, right, bottom } = placed(rectangleOf(shape), margin, transform);
      marks.push({ left, top, right, bottom, outline: shape, transform, style, opacity: 1 });
    }
  };
  const addCopies = (marks: Mark[], shape: Shape, outer: Transform, style: Style): void => {
    const { at: place, rotate = 0, scale, repeat } = shape;
    const moved = place ? compose(outer, transformAt({ x: place[0], y: place[1] }, 0)) : outer;
    const own = rotate || scale ? transformAt(ORIGIN, rotate * RADIANS, scale?.[0], scale?.[1]) : undefined;
    if (!repeat) addForm(marks, shape, own ? compose(moved, own) : moved, style);
    for (const copy of repeat ? copiesOf(repeat) : []) {
      const transform = compose(moved, transformAt(copy, copy.degrees * RADIANS, copy.size));
      const painted = copy.fill ? { ...style, fill: copy.fill } : style;
      addForm(marks, shape, own ? compose(transform, own) : transform, painted);
    }
  };
  const add = (marks: Mark[], shape: Shape, outer: Transform, inherited: Style): void => {
    const { fill = inherited.fill, stroke = inherited.stroke, width = inherited.width, opacity = 1 } = shape;
    for (const transform of shape.mirror ? [outer, compose(outer, MIRROR)] : [outer]) {
      const group = opacity < 1 ? [] : marks;
      addCopies(group, shape, transform, { fill, stroke, width });
      if (group !== marks && group.length > 0) marks.push(faded(group, opacity));
    }
  };
  const all: Mark[] = [];
  for (const shape of shapes) add(all, shape, transformAt({ x, y }, 0), DEFAULT_STYLE);
  return all;
}
