import type { Move } from '../definitions/move.ts';
import { Window } from '../definitions/move.ts';
import type { Fighter } from '../match.ts';
import { heldTicks } from '../motion/presses.ts';
import { NONE } from '../units.ts';

// A move can stay on one frame: to see whether its button is being held, and to lengthen a whiff.

/** Whether the move is in its startup with its button still down, and may yet become its held version. */
export function isAwaitingHold(fighter: Fighter, { heldVersion, ends }: Move): boolean {
  if (!heldVersion || fighter.frame > ends[Window.Commit]) return false;
  const held = heldTicks(fighter.controls, heldVersion.buttons);
  return held !== NONE && held <= heldVersion.hold && (fighter.origin.buttons & heldVersion.buttons) !== 0;
}

/** Whether the move stays on its frame for this tick. */
export function waitsOnFrame(fighter: Fighter, move: Move): boolean {
  if (fighter.whiffTicks === 0) return fighter.frame === move.ends[Window.Commit] && isAwaitingHold(fighter, move);
  fighter.whiffTicks--;
  return true;
}
