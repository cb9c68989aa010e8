import { at } from '../../util/lists.ts';
import type { Move } from '../definitions/move.ts';
import { ButtonTrigger, type Command } from '../definitions/move.ts';
import type { Fighter } from '../match.ts';
import type { ButtonEdge, Controls } from '../state/fighter.ts';
import { NONE } from '../units.ts';
import { BUTTON_NAMES, buttonBit, numpad } from './buttons.ts';
import { inputFacing, oldestSegment, segmentAt } from './history.ts';
import { motionOccurs } from './motions.ts';
import { followsSequence } from './sequences.ts';
import { consumeStick, justCompleted, justTapped } from './stick.ts';

/** The buttons whose press or release is still in the input buffer. */
export function bufferedButtons(controls: Controls, edges: readonly ButtonEdge[]): number {
  if (controls.lastExpiry < controls.clock) return 0;
  let buffered = 0;
  for (let button = 0; button < BUTTON_NAMES.length; button++) {
    if ((edges[button] as ButtonEdge).expires >= controls.clock) buffered |= buttonBit(button);
  }
  return buffered;
}

/** Keeps presses that are about to expire in the buffer for one more tick. */
export function extendBuffer(controls: Controls): void {
  for (const press of controls.presses) if (press.expires === controls.clock) press.expires++;
  if (controls.lastExpiry === controls.clock) controls.lastExpiry++;
}

/** Clears the input buffer, so that one press starts one move at most. */
export function consumeInputs(controls: Controls): void {
  for (const press of controls.presses) press.expires = 0;
  for (const release of controls.releases) release.expires = 0;
  controls.lastExpiry = 0;
  consumeStick(controls);
}

/** Clears only the inputs that a command used, leaving the rest buffered. */
export function consumeCommand(controls: Controls, { buttons, motions, trigger, before }: Command): void {
  if (buttons === 0 && motions.length > 0) consumeStick(controls);
  else if (buttons === 0) controls.consumedDirections = controls.segmentCount;
  if (before.length > 0) controls.consumedTaps = controls.tapCount;
  for (let button = 0; button < BUTTON_NAMES.length; button++) {
    if ((buttons & buttonBit(button)) === 0) continue;
    const press = at(controls.presses, button);
    press.expires = at(controls.releases, button).expires = 0;
    if (trigger & ButtonTrigger.Hold) press.holdUsed = 1;
  }
}

/** The input clock's ticks for which all of these buttons have been down, or NONE if one is up or its hold is used. */
export function heldTicks(controls: Controls, buttons: number): number {
  if ((controls.held & buttons) !== buttons) return NONE;
  let latest = 0;
  for (let button = 0; button < BUTTON_NAMES.length; button++) {
    if ((buttons & buttonBit(button)) === 0) continue;
    const press = at(controls.presses, button);
    if (press.holdUsed) return NONE;
    latest = Math.max(latest, press.clock);
  }
  return controls.clock - latest;
}

/** The tick of the last of these buttons' edges when they all came together, otherwise NONE. */
export function chordTick(fighter: Fighter, edges: readonly ButtonEdge[], buttons: number): number {
  let first = Number.MAX_SAFE_INTEGER;
  let last = NONE;
  for (let button = 0; button < BUTTON_NAMES.length; button++) {
    if ((buttons & buttonBit(button)) === 0) continue;
    const { tick } = at(edges, button);
    first = Math.min(first, tick);
    last = Math.max(last, tick);
  }
  return first > 0 && last - first <= fighter.owner.match.rules.input.together ? last : NONE;
}

/** Whether the command's direction or motion was complete by the time of this press or release. */
function stickMatches(fighter: Fighter, command: Command, edge: ButtonEdge): boolean {
  const { controls } = fighter;
  const rules = fighter.owner.match.rules.input;
  if (edge.segmentCount <= oldestSegment(controls)) return false;
  if (command.motions.length === 0) {
    return (
      (command.directions & (1 << numpad(segmentAt(controls, edge.segmentCount - 1).direction, edge.facing))) !== 0
    );
  }
  if (!rules.motions) return false;
  for (const motion of command.motions) {
    if (motionOccurs(controls, motion, edge.facing, edge.segmentCount, edge.clock - rules.buttonGap, rules))
      return true;
  }
  return false;
}

function edgeTick(fighter: Fighter, command: Command, edges: readonly ButtonEdge[], reusable: number): number {
  let isBuffered = false;
  for (let button = 0; button < BUTTON_NAMES.length; button++) {
    if ((command.buttons & buttonBit(button)) === 0) continue;
    const { expires } = edges[button] as ButtonEdge;
    if (reusable & buttonBit(button) || expires >= fighter.controls.clock) isBuffered = true;
    else if (expires === 0) return NONE;
  }
  const tick = isBuffered ? chordTick(fighter, edges, command.buttons) : NONE;
  if (tick === NONE) return NONE;
  for (let button = 0; button < BUTTON_NAMES.length; button++) {
    if (command.buttons & buttonBit(button) && stickMatches(fighter, command, at(edges, button))) return tick;
  }
  return NONE;
}

function pressStarted(controls: Controls, buttons: number, move: number): boolean {
  for (let button = 0; button < BUTTON_NAMES.length; button++) {
    if (buttons & buttonBit(button) && at(controls.presses, button).started === move + 1) return true;
  }
  return false;
}

/**
 * The tick on which a buffered input for `move` was made, or NONE. `reusable` buttons count although they were
 * consumed: they began the move that a second button may replace.
 */
export function commandTick(fighter: Fighter, command: Command, move: number, reusable: number): number {
  const tick = lastStepTick(fighter, command, move, reusable);
  if (tick === NONE || command.before.length === 0) return tick;
  const { sequenceGap } = fighter.owner.match.rules.input;
  return followsSequence(fighter.controls, command, inputFacing(fighter), sequenceGap) ? tick : NONE;
}

function lastStepTick(fighter: Fighter, command: Command, move: number, reusable: number): number {
  const { controls } = fighter;
  if (command.trigger & ButtonTrigger.Hold) {
    const isLongEnough = heldTicks(controls, command.buttons) >= command.hold;
    return isLongEnough ? edgeTick(fighter, command, controls.presses, command.buttons) : NONE;
  }
  if (command.buttons === 0) {
    if (command.motions.length === 0) return justTapped(fighter, command.directions) ? fighter.owner.match.tick : NONE;
    if (!fighter.owner.match.rules.input.motions) return NONE;
    for (const motion of command.motions) if (justCompleted(fighter, motion)) return fighter.owner.match.tick;
    return NONE;
  }
  const pressed = command.trigger & ButtonTrigger.Press ? edgeTick(fighter, command, controls.presses, reusable) : NONE;
  if (pressed !== NONE || (command.trigger & ButtonTrigger.Release) === 0) return pressed;
  return pressStarted(controls, command.buttons, move) ? NONE : edgeTick(fighter, command, controls.releases, 0);
}

/** The last stick segment, up to the press or release on `tick`, that could have finished the motion; or NONE. */
export function finishingSegment(controls: Controls, command: Command, tick: number): number {
  for (let slot = 0; slot < 2 * BUTTON_NAMES.length; slot++) {
    const edge = at(slot & 1 ? controls.releases : controls.presses, slot >> 1);
    if (edge.tick !== tick) continue;
    for (let index = edge.segmentCount - 1; index >= oldestSegment(controls); index--) {
      const digit = numpad(segmentAt(controls, index).direction, edge.facing);
      for (const { steps } of command.motions) if (steps[steps.length - 1] === digit) return index;
    }
  }
  return NONE;
}

/** Remembers which move these buttons started, so that neither holding nor releasing them starts it again. */
export function markStarted(controls: Controls, buttons: number, move: Move): void {
  for (let button = 0; button < BUTTON_NAMES.length; button++) {
    if ((buttons & buttonBit(button)) === 0) continue;
    const press = at(controls.presses, button);
    press.started = move.index + 1;
    if (!move.heldVersion) press.holdUsed = 1;
  }
}
