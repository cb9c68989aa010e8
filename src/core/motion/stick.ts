import { at } from '../../util/lists.ts';
import type { Motion } from '../definitions/move.ts';
import type { Fighter } from '../match.ts';
import type { Controls } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { directionBits, horizontal, Input, numpad } from './buttons.ts';
import { inputFacing, oldestSegment, segmentAt } from './history.ts';
import { motionOccurs } from './motions.ts';

// Inputs made with the stick alone.

/** Whether segment `index` is unconsumed and began within the last `buffer` ticks. */
function isFresh(controls: Controls, index: number, buffer: number): boolean {
  if (index < controls.consumedSegments || index <= oldestSegment(controls)) return false;
  return segmentAt(controls, index).from + buffer >= controls.clock;
}

export function consumeStick(controls: Controls): void {
  controls.consumedSegments = controls.segmentCount;
}

/** The world direction of a double tap just made, or 0. Only neutral may lie between, so motions do not dash. */
export function doubleTap(fighter: Fighter): number {
  const { controls } = fighter;
  const rules = fighter.owner.match.rules.input;
  for (let index = controls.segmentCount - 1; isFresh(controls, index, rules.dashBuffer); index--) {
    const { direction, from } = segmentAt(controls, index);
    if ((direction !== Input.Left && direction !== Input.Right) || index - 2 < oldestSegment(controls)) continue;
    const tap = segmentAt(controls, index - 2);
    const isTap = tap.direction === direction && tap.ticks <= rules.dashTap && from - tap.to <= rules.shortGap;
    if (isTap && index - 2 >= controls.consumedSegments && segmentAt(controls, index - 1).direction === 0)
      return horizontal(direction);
  }
  return 0;
}

/** The direction bits with which up was just pressed, or 0. */
export function upPress(fighter: Fighter): number {
  const { controls } = fighter;
  for (
    let index = controls.segmentCount - 1;
    isFresh(controls, index, fighter.owner.match.rules.input.buffer);
    index--
  ) {
    const { direction } = segmentAt(controls, index);
    if (direction & ~segmentAt(controls, index - 1).direction & Input.Up) return direction;
  }
  return 0;
}

/** Whether the stick has just moved into one of `directions`, which has a bit for each numpad digit. */
export function justTapped(fighter: Fighter, directions: number): boolean {
  const { controls } = fighter;
  const { buffer } = fighter.owner.match.rules.input;
  const facing = inputFacing(fighter);
  const oldest = Math.max(
    controls.consumedSegments,
    controls.consumedDirections,
    controls.segmentCount - LIMITS.history + 1,
  );
  for (let index = controls.segmentCount - 1; index >= oldest; index--) {
    const { direction, from } = segmentAt(controls, index);
    if (from + buffer < controls.clock) break;
    const previous = index === 0 ? 0 : segmentAt(controls, index - 1).direction;
    if (directions & (1 << numpad(direction, facing)) && !(directions & (1 << numpad(previous, facing)))) return true;
  }
  return false;
}

/** Whether a motion that needs no button was just completed. */
export function justCompleted(fighter: Fighter, motion: Motion): boolean {
  const { controls } = fighter;
  const rules = fighter.owner.match.rules.input;
  const facing = inputFacing(fighter);
  const last = directionBits(at(motion.steps, motion.steps.length - 1), facing);
  for (let index = controls.segmentCount - 1; isFresh(controls, index, rules.buffer); index--) {
    const { direction, from } = segmentAt(controls, index);
    if (direction === last && motionOccurs(controls, motion, facing, index + 1, from, rules)) return true;
  }
  return false;
}
