import { at } from '../../util/lists.ts';
import { type Fighter, isAirborne } from '../match.ts';
import type { ButtonEdge, Controls, StickSegment } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { BUTTON_NAMES, BUTTONS, buttonBit, DIRECTIONS } from './buttons.ts';
import { recordTap } from './sequences.ts';
import { LEFT_RIGHT, resolveAxis, UP_DOWN } from './socd.ts';

/** The match's nth stick segment. The history is a ring buffer, so it must be no older than `oldestSegment`. */
export function segmentAt(controls: Controls, index: number): StickSegment {
  return controls.history[index % LIMITS.history] as StickSegment;
}

export function oldestSegment(controls: Controls): number {
  return Math.max(0, controls.segmentCount - LIMITS.history);
}

/** A grounded fighter turns to the opponent as its move starts, so that is the way its inputs are read. */
export function inputFacing(fighter: Fighter): number {
  return isAirborne(fighter) ? fighter.facing : fighter.side;
}

function recordStick(controls: Controls, direction: number): void {
  let segment = segmentAt(controls, Math.max(0, controls.segmentCount - 1));
  if (controls.segmentCount === 0 || segment.direction !== direction) {
    segment = segmentAt(controls, controls.segmentCount++);
    segment.direction = direction;
    segment.from = controls.clock;
    segment.ticks = 0;
  }
  segment.to = controls.clock;
  segment.ticks++;
}

function recordEdge(fighter: Fighter, edge: ButtonEdge): void {
  const { controls } = fighter;
  const { match } = fighter.owner;
  edge.expires = controls.clock + match.rules.input.buffer;
  controls.lastExpiry = Math.max(controls.lastExpiry, edge.expires);
  edge.clock = controls.clock;
  edge.tick = match.tick;
  edge.facing = inputFacing(fighter);
  edge.segmentCount = controls.segmentCount;
  edge.started = edge.holdUsed = 0;
}

/** Runs on frozen ticks too: input during hitstop is buffered in order, with the input clock stopped. */
export function recordInput(fighter: Fighter, word: number): void {
  const { controls } = fighter;
  const rules = fighter.owner.match.rules.input;
  const { faked, raw, held: last } = controls;
  if (word === raw && word === last && (faked | controls.fakeReleased) === 0) {
    // Most ticks repeat the one before.
    if (!fighter.frozen) controls.clock++;
    recordStick(controls, word & DIRECTIONS);
    return;
  }
  const stick =
    faked & DIRECTIONS ||
    resolveAxis(LEFT_RIGHT, rules.leftRight, word, raw, last) | resolveAxis(UP_DOWN, rules.upDown, word, raw, last);
  const held = stick | (((word & ~controls.fakeReleased) | faked) & BUTTONS);
  controls.raw = word & (DIRECTIONS | BUTTONS);
  controls.held = held;
  controls.faked = controls.fakeReleased = 0;
  if (!fighter.frozen) controls.clock++;
  recordStick(controls, stick);

  const pressed = ((held & ~last) | faked) & BUTTONS;
  const released = last & ~held & BUTTONS;
  if (pressed !== 0 || stick !== (last & DIRECTIONS)) recordTap(controls, pressed, stick !== (last & DIRECTIONS));
  if ((pressed | released) === 0) return;
  for (let button = 0; button < BUTTON_NAMES.length; button++) {
    if (pressed & buttonBit(button)) recordEdge(fighter, at(controls.presses, button));
    if (released & buttonBit(button)) recordEdge(fighter, at(controls.releases, button));
  }
}
