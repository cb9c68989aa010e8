import { at } from '../../util/lists.ts';
import type { Command, SequenceStep } from '../definitions/move.ts';
import type { Controls, Tap } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { numpad } from './buttons.ts';

// Inputs of several presses in a row, such as L,L,6,M,H.

function tapAt(controls: Controls, index: number): Tap {
  return controls.taps[index % LIMITS.taps] as Tap;
}

export function recordTap(controls: Controls, pressed: number, hasTurned: boolean): void {
  const tap = tapAt(controls, controls.tapCount++);
  tap.pressed = pressed;
  tap.held = controls.held;
  tap.turned = hasTurned ? 1 : 0;
  tap.clock = controls.clock;
}

function fits(tap: Tap, { buttons, directions }: SequenceStep, facing: number): boolean {
  if ((directions & (1 << numpad(tap.held, facing))) === 0) return false;
  return buttons === 0 ? tap.turned === 1 : (tap.pressed & buttons) !== 0 && (tap.held & buttons) === buttons;
}

/** Whether the command's earlier presses came in order, each soon enough before the next. Others may lie between. */
export function followsSequence(controls: Controls, command: Command, facing: number, gap: number): boolean {
  const { before } = command;
  const oldest = Math.max(controls.consumedTaps, controls.tapCount - LIMITS.taps);
  let step = before.length;
  let since = controls.clock - gap;
  for (let index = controls.tapCount - 1; index >= oldest; index--) {
    const tap = tapAt(controls, index);
    if (tap.clock < since) break;
    if (!fits(tap, before[step] ?? command, facing)) continue;
    if (step-- === 0) return true;
    since = tap.clock - gap;
    // A direction may be tapped on the same tick as the button after it.
    if (at(before, step).buttons === 0 && (before[step + 1] ?? command).buttons !== 0) index++;
  }
  return false;
}
