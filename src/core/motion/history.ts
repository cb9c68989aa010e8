import { at } from '../../util/lists.ts';
import { type Fighter, isAirborne } from '../match.ts';
import type { Controls, Edge, StickRun } from '../state/fighter.ts';
import { LIMITS } from '../state/limits.ts';
import { BUTTON_NAMES, BUTTONS, buttonBit, DIRECTIONS } from './buttons.ts';
import { LEFT_RIGHT, resolveAxis, UP_DOWN } from './opposites.ts';

/** The nth run of the match, which must be no older than `oldestRun`. */
export function runAt(controls: Controls, index: number): StickRun {
  return controls.history[index % LIMITS.history] as StickRun;
}

export function oldestRun(controls: Controls): number {
  return Math.max(0, controls.runs - LIMITS.history);
}

/** A grounded fighter turns to the opponent as its move starts, so that is the way its inputs are read. */
export function inputFacing(fighter: Fighter): number {
  return isAirborne(fighter) ? fighter.facing : fighter.side;
}

function recordStick(controls: Controls, direction: number): void {
  if (controls.runs === 0 || runAt(controls, controls.runs - 1).direction !== direction) {
    const run = runAt(controls, controls.runs++);
    run.direction = direction;
    run.from = controls.clock;
    run.ticks = 0;
  }
  const run = runAt(controls, controls.runs - 1);
  run.to = controls.clock;
  run.ticks++;
}

function recordEdge(fighter: Fighter, edge: Edge): void {
  const { controls } = fighter;
  const { match } = fighter.owner;
  edge.expires = controls.clock + match.rules.input.buffer;
  edge.clock = controls.clock;
  edge.tick = match.tick;
  edge.facing = inputFacing(fighter);
  edge.runs = controls.runs;
  edge.started = 0;
}

/** Runs on frozen ticks too: what is typed in hitstop is kept, in order, without the clock moving. */
export function recordInput(fighter: Fighter, word: number): void {
  const { controls } = fighter;
  const rules = fighter.owner.match.rules.input;
  const { faked, raw, held: last } = controls;
  const stick =
    faked & DIRECTIONS ||
    resolveAxis(LEFT_RIGHT, rules.leftRight, word, raw, last) | resolveAxis(UP_DOWN, rules.upDown, word, raw, last);
  const held = stick | (((word & ~controls.lifted) | faked) & BUTTONS);
  controls.raw = word & (DIRECTIONS | BUTTONS);
  controls.held = held;
  controls.faked = controls.lifted = 0;
  if (!fighter.frozen) controls.clock++;
  recordStick(controls, stick);

  const pressed = ((held & ~last) | faked) & BUTTONS;
  const released = last & ~held & BUTTONS;
  if ((pressed | released) === 0) return;
  for (let button = 0; button < BUTTON_NAMES.length; button++) {
    if (pressed & buttonBit(button)) recordEdge(fighter, at(controls.presses, button));
    if (released & buttonBit(button)) recordEdge(fighter, at(controls.releases, button));
  }
}
