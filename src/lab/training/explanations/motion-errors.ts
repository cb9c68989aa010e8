import type { Motion } from '../../../core/definitions/move.ts';
import type { Rules } from '../../../core/definitions/rules.ts';
import { directionBits } from '../../../core/motion/buttons.ts';
import { oldestSegment, segmentAt } from '../../../core/motion/history.ts';
import { chargeAt, gapOf } from '../../../core/motion/motions.ts';
import type { Controls } from '../../../core/state/fighter.ts';
import { at } from '../../../util/lists.ts';
import { ticks } from './wording.ts';

// Finds the near miss of a motion in the stick's history.

/** With more ticks of lateness than this, the directions were not meant as one motion. */
const SLACK = 12;
/** The cost of a missing direction, in ticks of lateness, when choosing the nearest miss. */
const MISSING_STEP_COST = 6;
const ORDINALS = ['first', 'second', 'third', 'fourth'];

/** The input history at the moment that a button was pressed. */
export interface MotionInput {
  readonly controls: Controls;
  readonly facing: number;
  readonly rules: Rules['input'];
  readonly button: string;
}

export interface MotionError {
  readonly text: string;
  /** How far it was from working. */
  readonly size: number;
}

/** Matches a motion's steps to runs of the input history, backwards from the newest. Returns the runs' indexes. */
function align({ controls, facing, rules }: MotionInput, { steps, charge }: Motion): number[] | undefined {
  const found: number[] = [];
  let index = controls.segmentCount - 1;
  for (let step = steps.length - 1; step >= 0; step--) {
    const wanted = directionBits(at(steps, step), facing);
    const leans = (): boolean => (segmentAt(controls, index).direction & wanted) === wanted && wanted !== 0;
    const fits = (): boolean =>
      (charge && !rules.strictCharge && leans()) || segmentAt(controls, index).direction === wanted;
    // A repeated direction needs a release between.
    while (steps[step] === steps[step + 1] && index >= oldestSegment(controls) && leans()) index--;
    while (index >= oldestSegment(controls) && !fits()) index--;
    if (index < oldestSegment(controls)) return undefined;
    found.unshift(index--);
  }
  return found;
}

/** By how many ticks each step, and then the button, came after the latest it could have. */
function lateness({ controls, rules }: MotionInput, runs: readonly number[], gap: number): number[] {
  let time = Number.POSITIVE_INFINITY;
  const late = runs.map((index) => {
    const { from, to } = segmentAt(controls, index);
    const over = Math.max(0, from - time - gap);
    time = Math.min(to, Math.max(from, time + gap));
    return over;
  });
  return [...late, Math.max(0, controls.clock - time - rules.buttonGap)];
}

function stepName(steps: readonly number[], step: number): string {
  const digit = at(steps, step);
  const ordinal = ORDINALS[steps.slice(0, step).filter((each) => each === digit).length];
  return ordinal && steps.indexOf(digit) !== steps.lastIndexOf(digit) ? `the ${ordinal} ${digit}` : `${digit}`;
}

function mistimed(input: MotionInput, motion: Motion): MotionError | undefined {
  const { controls, facing, rules, button } = input;
  const { steps } = motion;
  const runs = align(input, motion);
  if (!runs) return undefined;
  const late = lateness(input, runs, gapOf(motion, rules));
  const overdue = late.reduce((sum, count) => sum + count);
  if (overdue > SLACK) return undefined;
  const held = motion.charge
    ? chargeAt(controls, at(runs, 0), directionBits(at(steps, 0), facing), rules)
    : rules.charge;
  if (held < rules.charge / 2) return undefined;
  const short = Math.max(0, rules.charge - held);
  const errors = late.flatMap((count, step) =>
    count > 0 ? `${step < steps.length ? stepName(steps, step) : button} came ${ticks(count)} late` : [],
  );
  if (short > 0) errors.unshift(`${steps[0]} was charged for ${ticks(held)}, ${short} too few`);
  const size = overdue + short;
  return size > 0 ? { text: errors.join(', and '), size } : undefined;
}

/** Finds a motion that was in time but lacked one direction, other than the first. */
function incomplete(input: MotionInput, motion: Motion): MotionError | undefined {
  const { steps, charge } = motion;
  if (charge || steps.length < 3) return undefined;
  for (let step = steps.length - 1; step > 0; step--) {
    const runs = align(input, { steps: steps.toSpliced(step, 1), charge });
    // Ending anywhere else, it was some other input.
    if (runs?.at(-1) !== input.controls.segmentCount - 1) continue;
    if (lateness(input, runs, gapOf(motion, input.rules)).some((count) => count > 0)) continue;
    const name = stepName(steps, step);
    return {
      text: step < steps.length - 1 ? `${name} was skipped` : `${input.button} came before ${name}`,
      size: MISSING_STEP_COST,
    };
  }
  return undefined;
}

/** What was wrong with a motion that did not occur, if it nearly did. */
export function findMotionError(input: MotionInput, motion: Motion): MotionError | undefined {
  return mistimed(input, motion) ?? incomplete(input, motion);
}
