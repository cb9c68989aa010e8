import { clamp } from '../core/units.ts';

/** A fighter to keep in view, in centimetres, with y up from the floor. */
export interface CameraTarget {
  readonly x: number;
  readonly y: number;
  readonly height: number;
}

/** A camera position in centimetres: the view's centre, how far it has risen, and its height, which sets the zoom. */
export interface Shot {
  readonly x: number;
  readonly lift: number;
  readonly height: number;
}

export interface CameraLimits {
  /** Width over height. */
  readonly aspect: number;
  /** Centimetres from the arena's centre to each wall. */
  readonly wall: number;
}

/** Where the floor line is, as a share of the picture's height from the top. */
export const FLOOR_LINE = 0.885;
/** Centimetres shown beyond a wall. With the hardest shake, this just reaches the edge of a stage's art. */
export const PAST_WALL = 100;

/** Centimetres that the camera shows from top to bottom while the fighters are near each other. */
export const MIN_VIEW_HEIGHT = 338;
const MAX_VIEW_HEIGHT = 700;
const SIDE_ROOM = 135;
/** The fraction of a fighter's height that must stay in view: a jumper tucks up a little. */
const TUCKED = 0.98;
/** The zoom ignores changes in the view's height of fewer centimetres than this. */
const ZOOM_DEAD_ZONE = 12;
/** Margins above the heads, as fractions of the picture's height. */
const HEAD_ROOM = 0.07;
const HUD_ROOM = 0.16;
/**
 * How far `lift` may lag its target, as a fraction of the view's height, so that fast falls and climbs stay in view.
 */
const LAG = { falling: 0.03, rising: 0.08 };

export function clampToArena(shot: Shot, { aspect, wall }: CameraLimits): Shot {
  const reach = wall + PAST_WALL;
  const height = Math.min(shot.height, (2 * reach) / aspect);
  const travel = Math.max(0, reach - (height * aspect) / 2);
  return { x: clamp(shot.x, -travel, travel), lift: shot.lift, height };
}

/** The shot that frames both fighters. `closer` above 1 zooms in, as far as the framing allows. */
export function frameTargets(
  [one, two]: readonly [CameraTarget, CameraTarget],
  limits: CameraLimits,
  closer = 1,
): Shot {
  const top = Math.max(one.y + one.height * TUCKED, two.y + two.height * TUCKED);
  const forWidth = (Math.abs(one.x - two.x) + 2 * SIDE_ROOM) / limits.aspect;
  const forHeight = Math.min(MAX_VIEW_HEIGHT, (top - Math.min(one.y, two.y)) / (FLOOR_LINE - HEAD_ROOM / 2));
  const shot = clampToArena(
    { x: (one.x + two.x) / 2, lift: 0, height: Math.max(MIN_VIEW_HEIGHT / closer, forWidth, forHeight) },
    limits,
  );
  // Heads clear the HUD as far as the lower fighter's feet allow.
  const clear = Math.max(one.y + one.height, two.y + two.height) - shot.height * (FLOOR_LINE - HUD_ROOM);
  const lowest = Math.min(one.y, two.y);
  const lift = Math.max(top - shot.height * (FLOOR_LINE - HEAD_ROOM), clamp(clear, lowest * 0.45, lowest));
  return { ...shot, lift };
}

export function lerpShot(from: Shot, to: Shot, share: number): Shot {
  const mix = (key: keyof Shot): number => from[key] + (to[key] - from[key]) * share;
  return { x: mix('x'), lift: mix('lift'), height: mix('height') };
}

/** Eases one tick towards `target`. It zooms out quickly and in slowly, so that jumps do not make the zoom pump. */
export function follow(shot: Shot, target: Shot, limits: CameraLimits, hurry = false): Shot {
  const gap = target.height - shot.height;
  // The zoom stops exactly, and ignores small changes: a stage at a constant zoom is sharper and cheaper to draw.
  const isSettled = gap < 0 ? gap > -ZOOM_DEAD_ZONE && target.height > MIN_VIEW_HEIGHT : gap < ZOOM_DEAD_ZONE / 3;
  const speed = Math.max(Math.abs(gap) * (gap > 0 || hurry ? 0.15 : 0.045), 0.5);
  const height = isSettled ? shot.height : shot.height + clamp(gap, -speed, speed);
  const { x, lift } = lerpShot(shot, target, 0.2);
  const kept = clamp(lift, target.lift - height * LAG.rising, target.lift + height * LAG.falling);
  return clampToArena({ x, lift: kept, height }, limits);
}
