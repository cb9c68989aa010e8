import { BLACK, fillPath, oval, polygon, strokePath, TURN, WHITE } from '../paint/canvas.ts';
import { PANEL_COLOR } from './hud-layer.ts';
import type { Segments } from './segments.ts';

/** The share of a wheel's radius that its points stand out by when it is full. */
const POINTS = 0.14;

/** The part of a ring between two radii and within `half` an angle of straight up, about the point at `middle`. */
function sector(inner: number, outer: number, half: number, middle: number): string {
  const corner = (radius: number, angle: number): string =>
    `${Math.sin(angle) * radius} ${middle - Math.cos(angle) * radius}`;
  const arc = (radius: number, sweep: number, angle: number): string =>
    `A${radius} ${radius} 0 ${Number(half > TURN / 4)} ${sweep} ${corner(radius, angle)}`;
  return `M${corner(outer, -half)}${arc(outer, 1, half)}L${corner(inner, half)}${arc(inner, 0, -half)}Z`;
}

/** A wheel about the origin, whose ring is `depth` deep. It fills from the top, and grows points when it is full. */
export function wheelOf(count: number, color: string, radius: number, depth: number): Segments {
  const rim = depth * 0.17;
  const [inner, outer] = [radius - depth + rim, radius - rim];
  const middle = (inner + outer) / 2;
  const half = TURN / count / 2 - Math.min(0.036, 0.9 / count);
  const extent = radius * (1 + POINTS) + 3;
  return {
    key: `wheel ${count} ${color} ${radius}`,
    count,
    color,
    bounds: [-extent, -extent, extent * 2, extent * 2],
    filled: sector(inner, outer, half, middle),
    empty: sector(middle - depth * 0.08, middle + depth * 0.08, half, middle),
    reach: Math.max(depth / 2, outer * Math.min(half, 2)),
    spots: Array.from({ length: count }, (_, index) => {
      const turn = ((index + 0.5) / count) * TURN;
      return [Math.sin(turn) * middle, -Math.cos(turn) * middle, turn];
    }),
    paintBack(context, isFull) {
      const points = polygon(48, (corner) => radius * (corner % 2 ? 1 : 1 + POINTS), -TURN / 4);
      if (isFull) fillPath(context, points, '#ffd84a', 2);
      fillPath(context, oval(0, 0, radius), BLACK, 1.5, WHITE);
      fillPath(context, oval(0, 0, radius - depth), PANEL_COLOR);
      if (isFull) strokePath(context, oval(0, 0, radius - depth), '#ffd84a', rim);
    },
  };
}

/** A row of diamonds, `pitch` apart, that runs inwards from the origin and fills from there. */
export function pipsOf(count: number, color: string, pitch: number, height: number): Segments {
  const diamond = (across: number, down: number, x = 0): string =>
    `M${x - across} 0L${x} ${-down}L${x + across} 0L${x} ${down}Z`;
  const [across, down] = [pitch * 0.39, height * 0.39];
  const spots = Array.from({ length: count }, (_, index) => [-(index + 0.5) * pitch, 0, 0] as const);
  return {
    key: `pips ${count} ${color} ${pitch} ${height}`,
    count,
    color,
    bounds: [-count * pitch - 3, -height / 2 - 3, count * pitch + 6, height + 6],
    filled: diamond(across, down),
    empty: diamond(across * 0.35, down * 0.35),
    reach: Math.max(across, down),
    spots,
    paintBack(context) {
      const sockets = spots.map(([x]) => diamond(pitch * 0.54, height * 0.54, x)).join('');
      fillPath(context, sockets, BLACK, 1, '#b9b2d6');
    },
  };
}
