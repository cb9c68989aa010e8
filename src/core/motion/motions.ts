import { at } from '../../util/lists.ts';
import type { Motion } from '../definitions/move.ts';
import type { Rules } from '../definitions/rules.ts';
import type { Controls } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { directionBits } from './buttons.ts';
import { oldestSegment, segmentAt } from './history.ts';

const SHORT_MOTION = 3;
const NEVER = 0x7fffffff;

/** For each step, the earliest time at which it may still occur, given the later steps found so far. */
const earliest = new Int32Array(LIMITS.motionSteps);
/** For a step that repeats the next one: the same, held back until a release is seen. */
const afterRelease = new Int32Array(LIMITS.motionSteps);

function matchesDirection(direction: number, wanted: number, diagonalsCount: boolean): boolean {
  return diagonalsCount ? (direction & wanted) === wanted : direction === wanted;
}

/** The most ticks from one of a motion's directions to the next. */
export function gapOf({ steps }: Motion, rules: Rules['input']): number {
  return steps.length > SHORT_MOTION ? rules.longGap : rules.shortGap;
}

/** Charge time: real ticks for which `wanted` had been held without a break, at the end of segment `last`. */
export function chargeAt(controls: Controls, last: number, wanted: number, rules: Rules['input']): number {
  let ticks = 0;
  for (let index = last; index >= oldestSegment(controls) && ticks < rules.charge; index--) {
    const segment = segmentAt(controls, index);
    if (!matchesDirection(segment.direction, wanted, !rules.strictCharge)) break;
    ticks += segment.ticks;
  }
  return ticks;
}

/**
 * Whether the motion occurs in the first `segmentCount` stick segments, with its last step at `since` or later. It
 * reads backwards and keeps every partial match, since a nearer direction is not always the right one.
 */
export function motionOccurs(
  controls: Controls,
  motion: Motion,
  facing: number,
  segmentCount: number,
  since: number,
  rules: Rules['input'],
): boolean {
  const { steps } = motion;
  const gap = gapOf(motion, rules);
  for (let step = 0; step < steps.length; step++) earliest[step] = afterRelease[step] = NEVER;
  earliest[steps.length - 1] = since;
  let horizon = since;

  for (let index = segmentCount - 1; index >= oldestSegment(controls); index--) {
    const segment = segmentAt(controls, index);
    if (segment.to < horizon) break;
    // Earlier steps first, so that one segment never matches two steps.
    for (let step = 0; step < steps.length; step++) {
      const wanted = directionBits(steps[step] as number, facing);
      if (wanted === 0 ? segment.direction !== 0 : !matchesDirection(segment.direction, wanted, true)) {
        earliest[step] = Math.min(earliest[step] as number, afterRelease[step] as number);
      }
      const bound = earliest[step] as number;
      if (
        segment.to < bound ||
        !matchesDirection(segment.direction, wanted, motion.charge && !rules.strictCharge && wanted !== 0)
      )
        continue;
      if (step === 0) {
        if (!motion.charge || chargeAt(controls, index, wanted, rules) >= rules.charge) return true;
        continue;
      }
      const next = Math.max(segment.from, bound) - gap;
      const bounds = steps[step - 1] === steps[step] ? afterRelease : earliest;
      bounds[step - 1] = Math.min(at(bounds, step - 1), next);
      horizon = Math.min(horizon, next);
    }
  }
  return false;
}
