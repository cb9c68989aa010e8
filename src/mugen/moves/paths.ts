import { at } from '../../util/lists.ts';
import { roundLength, type Span } from './units.ts';

/** In centimetres, with y up. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Stretch extends Point {
  readonly frames: Span;
}

export function isNear(one: Point, two: Point, tolerance: number): boolean {
  return Math.abs(one.x - two.x) <= tolerance && Math.abs(one.y - two.y) <= tolerance;
}

/** The indexes of a few points, after the first, such that straight lines between them pass near all the others. */
export function corners(points: readonly Point[], tolerance: number): number[] {
  const isStraight = (from: number, to: number): boolean => {
    const [start, end] = [at(points, from), at(points, to)];
    const along = (axis: 'x' | 'y', step: number): number =>
      start[axis] + ((end[axis] - start[axis]) * step) / (to - from);
    return points
      .slice(from, to)
      .every((point, step) => isNear(point, { x: along('x', step), y: along('y', step) }, tolerance));
  };
  const found: number[] = [];
  for (let from = 0, to = 1; to < points.length; to++) {
    if (to + 1 < points.length && isStraight(from, to + 1)) continue;
    found.push(to);
    from = to;
  }
  return found;
}

/** Even movements that follow some points. `points[n]` is where frame n ends, and `points[0]` is the start. */
export function stretchesOf(points: readonly Point[], tolerance: number): Stretch[] {
  const isStill = (frame: number): boolean => isNear(at(points, frame - 1), at(points, frame), 0.05);
  return corners(points, tolerance).flatMap((end, index, all) => {
    const start = all[index - 1] ?? 0;
    const moved = (axis: 'x' | 'y'): number =>
      roundLength(at(points, end)[axis]) - roundLength(at(points, start)[axis]);
    const frames: Span = [start + 1, end];
    while (frames[0] < frames[1] && isStill(frames[0])) frames[0]++;
    while (frames[0] < frames[1] && isStill(frames[1])) frames[1]--;
    const [x, y] = [roundLength(moved('x')), roundLength(moved('y'))];
    return x === 0 && y === 0 ? [] : { frames, x, y };
  });
}
