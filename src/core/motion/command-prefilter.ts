import type { Command } from '../definitions/move.ts';
import { ButtonTrigger } from '../definitions/move.ts';
import type { Fighter } from '../match.ts';
import type { ButtonEdge, Controls } from '../state/fighter.ts';
import { BUTTON_NAMES, BUTTONS, numpad } from './buttons.ts';
import { inputFacing, oldestSegment, segmentAt } from './history.ts';

// A bitmask test that rejects most commands before full motion matching, so a long move list costs little. One integer
// holds six bits for the buttons, and eight for each of a motion's last three directions. Neutral has none.

const BUTTON_SHIFT = 4;
const DIGITS = 8;
const STEPS = 3;

function digitBit(digit: number, stepsFromEnd: number): number {
  return digit === 5 ? 0 : 1 << (BUTTON_NAMES.length + DIGITS * stepsFromEnd + digit - (digit < 5 ? 1 : 2));
}

/** The bits without which a command cannot match. */
export function requiredPrefilterBits(command: Command | undefined): number {
  if (!command || command.trigger & ButtonTrigger.Hold) return 0;
  const ofMotions = command.motions.map(({ steps, charge }) =>
    (charge ? [] : steps.slice(-STEPS).reverse()).reduce((bits, digit, step) => bits | digitBit(digit, step), 0),
  );
  return ((command.buttons & BUTTONS) >> BUTTON_SHIFT) | (ofMotions.length > 0 ? ofMotions.reduce((a, b) => a & b) : 0);
}

function digitsSince(controls: Controls, since: number, gap: number, facing: number): number {
  let bits = 0;
  for (let index = controls.segmentCount - 1; index >= oldestSegment(controls); index--) {
    const segment = segmentAt(controls, index);
    const age = since - segment.to;
    if (age > (STEPS - 1) * gap) break;
    for (let step = STEPS - 1; step >= 0 && age <= step * gap; step--)
      bits |= digitBit(numpad(segment.direction, facing), step);
  }
  return bits;
}

/** The bits that the buffered inputs could supply. `reusable` buttons count although they were consumed. */
export function availablePrefilterBits(fighter: Fighter, reusable: number): number {
  const { controls } = fighter;
  const rules = fighter.owner.match.rules.input;
  const facing = inputFacing(fighter);
  let buttons = reusable >> BUTTON_SHIFT;
  let since = controls.clock - rules.buffer;
  let hasTurned = false;
  for (let slot = 0; slot < 2 * BUTTON_NAMES.length; slot++) {
    const button = slot >> 1;
    const edge = (slot & 1 ? controls.releases : controls.presses)[button] as ButtonEdge;
    if (edge.expires > 0 ? edge.expires + rules.together < controls.clock : (buttons & (1 << button)) === 0 || slot & 1)
      continue;
    buttons |= 1 << button;
    since = Math.min(since, edge.clock - rules.buttonGap);
    hasTurned ||= edge.facing !== facing;
  }
  const gap = Math.max(rules.shortGap, rules.longGap);
  return (
    buttons | digitsSince(controls, since, gap, facing) | (hasTurned ? digitsSince(controls, since, gap, -facing) : 0)
  );
}
