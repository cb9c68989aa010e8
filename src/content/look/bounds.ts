import svgpath from 'svgpath';
import { at } from '../../util/lists.ts';
import type { Bounds } from './puppet.ts';

const CURVE_STEPS = 12;

/** One coordinate of a Bézier curve at parameter `t`. */
function along(controls: readonly number[], t: number): number {
  if (controls.length === 1) return at(controls, 0);
  return along(
    controls.slice(1).map((next, index) => at(controls, index) * (1 - t) + next * t),
    t,
  );
}

/**
 * Tight bounds from sampling the curves, not their control points: with no GPU, every spare texture pixel costs time.
 */
export function pathBounds(path: string, margin: number): Bounds {
  const xs: number[] = [];
  const ys: number[] = [];
  svgpath(path)
    .abs()
    .unshort()
    .unarc()
    .iterate(([command, ...numbers], _index, x, y) => {
      for (const [axis, values] of [xs, ys].entries()) {
        const own = numbers.filter((_, index) => (command === 'V' ? 1 : index % 2) === axis);
        if (own.length < 2) values.push(...own);
        else
          for (let step = 1; step <= CURVE_STEPS; step++)
            values.push(along([axis ? y : x, ...own], step / CURVE_STEPS));
      }
    });
  const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), values[0] ?? 0) - margin;
  const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), values[0] ?? 0) + margin;
  return { left: least(xs), top: least(ys), right: most(xs), bottom: most(ys) };
}

/** The least bounds that hold all of these. */
export function around(all: readonly Bounds[]): Bounds {
  return all.reduce(
    (a, b) => ({
      left: Math.min(a.left, b.left),
      top: Math.min(a.top, b.top),
      right: Math.max(a.right, b.right),
      bottom: Math.max(a.bottom, b.bottom),
    }),
    all[0] ?? { left: 0, top: 0, right: 0, bottom: 0 },
  );
}

/** How far the farthest edge is from the origin. */
export function reachOf({ left, top, right, bottom }: Bounds): number {
  return Math.max(-left, -top, right, bottom);
}
