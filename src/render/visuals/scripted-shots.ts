import type { Body } from '../../core/match.ts';
import { CM, clamp } from '../../core/units.ts';
import {
  type CameraLimits,
  type CameraTarget,
  clampToArena,
  FLOOR_LINE,
  lerpShot,
  MIN_VIEW_HEIGHT,
  type Shot,
} from '../camera.ts';
import { lerp } from '../puppet/posing/pose.ts';
import { ageOf, type Cue, fadeThrough } from './timeline.ts';

/**
 * A shot, and how many centimetres the picture is moved right and up within it with no parallax. A close-up is cut out
 * of a shot that the ordinary camera could take, so it shows nothing that a stage has not drawn.
 */
export interface Framing extends Shot {
  readonly panX: number;
  readonly panY: number;
  /** How far the black bars have come in, from 0 to 1. */
  readonly bars: number;
}

/** The highest that a shot may see, in centimetres. With the hardest shake, this just reaches the top of a stage's art. */
const HIGHEST = 1120;
/** Where a chest is, as a share of the body's height. */
export const CHEST_SHARE = 0.64;
/** Centimetres kept round two fighters who are both to be seen. */
const ROOM_FOR_BOTH = 190;

function mixFramings(from: Framing, to: Framing, share: number): Framing {
  const mix = (key: keyof Framing): number => lerp(from[key], to[key], share);
  return { ...lerpShot(from, to, share), panX: mix('panX'), panY: mix('panY'), bars: mix('bars') };
}

/** The picture of this height whose middle is as near to (x, y) as the stage's art allows. */
function framingAt(x: number, y: number, wanted: number, limits: CameraLimits): Omit<Framing, 'bars'> {
  const wide = clampToArena({ x, lift: 0, height: Math.max(wanted, MIN_VIEW_HEIGHT) }, limits);
  const height = Math.min(wanted, wide.height);
  const spare = wide.height - height;
  const lift = clamp(y - wide.height * (FLOOR_LINE - 0.5), 0, HIGHEST - wide.height * FLOOR_LINE);
  const panX = clamp(x - wide.x, (-spare * limits.aspect) / 2, (spare * limits.aspect) / 2);
  const panY = clamp(y - height * (FLOOR_LINE - 0.5) - lift, -spare * (1 - FLOOR_LINE), spare * FLOOR_LINE);
  return { x: wide.x, lift, height, panX, panY };
}

/** The picture that scripts' `camera` actions make of the ordinary shot. `locate` says where a body is drawn. */
export function framingOf(
  ordinary: Shot,
  cues: readonly Cue<'camera'>[],
  time: number,
  limits: CameraLimits,
  locate: (body: Body) => CameraTarget,
): Framing {
  const chestOf = (body: Body): { x: number; y: number } => {
    const { x, y, height } = locate(body);
    return { x, y: y + height * CHEST_SHARE };
  };
  const valueFor = (cue: Cue<'camera'>): Framing => {
    const { visual, body } = cue;
    const one = cue.hasLostBody
      ? { x: cue.x / CM, y: cue.y / CM }
      : chestOf(visual.showsBoth ? body.owner.fighter : body);
    const two = visual.showsBoth ? chestOf(body.owner.other.fighter) : one;
    const zoom = lerp(visual.zoom, visual.toZoom, Math.min(1, ageOf(cue, time) / visual.ticks));
    const least = Math.max(
      (Math.abs(one.x - two.x) + ROOM_FOR_BOTH) / limits.aspect,
      Math.abs(one.y - two.y) + ROOM_FOR_BOTH,
    );
    const height = Math.max(MIN_VIEW_HEIGHT / zoom, visual.showsBoth ? least : 0);
    const [x, y] = [(one.x + two.x) / 2 + visual.x * cue.direction, (one.y + two.y) / 2 + visual.y];
    return { ...framingAt(x, y, height, limits), bars: Number(visual.bars) };
  };
  return fadeThrough(cues, time, {
    rest: { ...ordinary, panX: 0, panY: 0, bars: 0 },
    valueFor,
    mix: mixFramings,
    easesOf: ({ visual }) => [visual.ease, visual.easeBack],
  });
}
