import { type FrameList, frameAt, lengthOf } from '../../../content/look/frame-list.ts';
import { clamp } from '../../../core/units.ts';

/** Makes up for the rounding in a tick that was worked out as a share of the whole. */
const ROUNDING = 1e-6;

/** The frame that shows `progress` of the way through a list. From 1 on, it loops or holds. */
export function frameAtProgress<T>(list: FrameList<T>, progress: number): T {
  return frameAt(list, Math.max(0, progress) * lengthOf(list) + ROUNDING);
}

/** The frame that shows on `frame`, counted from 1, of a move or a state that has got `progress` of its way. */
export function listedFrame<T>(list: FrameList<T>, stretches: boolean | undefined, frame: number, progress: number): T {
  return stretches ? frameAtProgress(list, clamp(progress, 0, 1 - ROUNDING)) : frameAt(list, Math.max(0, frame - 1));
}
