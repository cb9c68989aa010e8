import { clamp } from '../core/units.ts';

/** Someone to keep in view, in centimetres, with y up from the floor. */
export interface Subject {
  readonly x: number;
  readonly y: number;
  readonly height: number;
}

/** The middle of the view, how far it has risen, and how many centimetres tall it is. */
export interface Shot {
  readonly x: number;
  readonly lift: number;
  readonly height: number;
}

export interface Frame {
  /** Width over height. */
  readonly aspect: number;
  /** From the arena's centre. */
  readonly wall: number;
}

/** Where the floor line is, as a share of the picture's height from the top. */
export const FEET = 0.885;
/** How much is seen of whatever stands beyond a wall. With the hardest shake it comes to the edge of a stage's art. */
export const PAST_WALL = 100;

const CLOSEST = 338;
const TALLEST = 700;
const SIDE_ROOM = 135;
/** A jumper tucks up a little. */
const TUCKED = 0.98;
/** A change of height that is not worth zooming for. */
const SLACK = 12;
/** Shares of the picture's height. */
const HEAD_ROOM = 0.07;
const HUD_ROOM = 0.16;
/** How far the rise may trail behind, so that a fast fall or climb stays in the picture. */
const LAG = { falling: 0.03, rising: 0.08 };

function inside(shot: Shot, { aspect, wall }: Frame): Shot {
  const reach = wall + PAST_WALL;
  const height = Math.min(shot.height, (2 * reach) / aspect);
  const travel = Math.max(0, reach - (height * aspect) / 2);
  return { x: clamp(shot.x, -travel, travel), lift: shot.lift, height };
}

/** The shot that frames both. `closer` above 1 leans in, for drama, as far as the framing allows. */
export function aim([one, two]: readonly [Subject, Subject], frame: Frame, closer = 1): Shot {
  const top = Math.max(one.y + one.height * TUCKED, two.y + two.height * TUCKED);
  const forWidth = (Math.abs(one.x - two.x) + 2 * SIDE_ROOM) / frame.aspect;
  const forHeight = Math.min(TALLEST, (top - Math.min(one.y, two.y)) / (FEET - HEAD_ROOM / 2));
  const shot = inside(
    { x: (one.x + two.x) / 2, lift: 0, height: Math.max(CLOSEST / closer, forWidth, forHeight) },
    frame,
  );
  // Heads clear the HUD as far as the lower fighter's feet allow.
  const clear = Math.max(one.y + one.height, two.y + two.height) - shot.height * (FEET - HUD_ROOM);
  const lowest = Math.min(one.y, two.y);
  const lift = Math.max(top - shot.height * (FEET - HEAD_ROOM), clamp(clear, lowest * 0.45, lowest));
  return { ...shot, lift };
}

export function between(from: Shot, to: Shot, share: number): Shot {
  const mix = (key: keyof Shot): number => from[key] + (to[key] - from[key]) * share;
  return { x: mix('x'), lift: mix('lift'), height: mix('height') };
}

/** One tick's move towards a shot. It backs off quickly and closes in slowly, so that jumps do not pump it. */
export function follow(shot: Shot, target: Shot, frame: Frame, hurry = false): Shot {
  const gap = target.height - shot.height;
  // The zoom comes to a true rest, and stays there through small changes: a resting stage is sharper and cheaper.
  const isSettled = gap < 0 ? gap > -SLACK && target.height > CLOSEST : gap < SLACK / 3;
  const speed = Math.max(Math.abs(gap) * (gap > 0 || hurry ? 0.15 : 0.045), 0.5);
  const height = isSettled ? shot.height : shot.height + clamp(gap, -speed, speed);
  const { x, lift } = between(shot, target, 0.2);
  const kept = clamp(lift, target.lift - height * LAG.rising, target.lift + height * LAG.falling);
  return inside({ x, lift: kept, height }, frame);
}
