import { around, pathBounds } from '../look/bounds.ts';
import type { Bounds } from '../look/puppet.ts';
import type { StageData, StageShape } from './schema.ts';

/** A moving layer is clipped at this many centimetres from its origin. */
export const MOVING_LAYER_REACH = 960;

function mapped({ left, top, right, bottom }: Bounds, map: (x: number, y: number) => [number, number]): Bounds {
  const corners = [map(left, top), map(right, top), map(left, bottom), map(right, bottom)];
  return around(corners.map(([x, y]) => ({ left: x, top: y, right: x, bottom: y })));
}

function formExtents({ path, rect, oval, use, shapes }: StageShape, parts: StageData['parts']): Bounds[] {
  if (path) return [pathBounds(path, 0)];
  if (rect) return [{ left: rect[0], top: rect[1], right: rect[0] + rect[2], bottom: rect[1] + rect[3] }];
  if (oval)
    return [{ left: oval[0] - oval[2], top: oval[1] - oval[3], right: oval[0] + oval[2], bottom: oval[1] + oval[3] }];
  return (shapes ?? parts?.[use ?? ''] ?? []).map((shape) => extentOf(shape, parts));
}

/** A shape's approximate bounds, ignoring the random variation in `repeat`. */
export function extentOf(shape: StageShape, parts: StageData['parts']): Bounds {
  const { scale = 1, rotate = 0, at: [atX, atY] = [0, 0] } = shape;
  const { count = 1, rows = 1, step = [0, 0], row_step = [0, 0] } = shape.repeat ?? {};
  const [across, down] = Array.isArray(scale) ? scale : [scale, scale];
  const [sin, cos] = [Math.sin((rotate * Math.PI) / 180), Math.cos((rotate * Math.PI) / 180)];
  const one = mapped(around(formExtents(shape, parts)), (x, y) => [
    atX + x * across * cos - y * down * sin,
    atY + x * across * sin + y * down * cos,
  ]);
  const corners = [0, count - 1].flatMap((column) =>
    [0, rows - 1].map((row) =>
      mapped(one, (x, y) => [x + column * step[0] + row * row_step[0], y + column * step[1] + row * row_step[1]]),
    ),
  );
  const all = around(corners);
  return shape.mirror ? around([all, mapped(all, (x, y) => [-x, y])]) : all;
}
