import type { Motion } from '../../../core/definitions/move.ts';
import type { Rules } from '../../../core/definitions/rules.ts';
import { directionBits } from '../../../core/motion/buttons.ts';
import { oldestRun, runAt } from '../../../core/motion/history.ts';
import { chargeAt, gapOf } from '../../../core/motion/motions.ts';
import type { Controls } from '../../../core/state/fighter.ts';
import { at } from '../../../util/lists.ts';
import { ticks } from './wording.ts';

// Finds the near miss of a motion in the stick's history.

/** Later than this, and the directions were not meant as one motion. */
const SLACK = 12;
/** What a missing direction weighs against a tick of lateness, in choosing the nearest miss. */
const MISSING = 6;
const ORDINALS = ['first', 'second', 'third', 'fourth'];

/** The stick as a button was pressed. */
export interface Attempt {
  readonly controls: Controls;
  readonly facing: number;
  readonly rules: Rules['input'];
  readonly button: string;
}

export interface Fault {
  readonly text: string;
  /** How far it was from working. */
  readonly size: number;
}

/** For each step, the latest run before the next step's that holds it. */
function align({ controls, facing, rules }: Attempt, { steps, charge }: Motion): number[] | undefined {
  const found: number[] = [];
  let index = controls.runs - 1;
  for (let step = steps.length - 1; step >= 0; step--) {
    const wanted = directionBits(at(steps, step), facing);
    const leans = (): boolean => (runAt(controls, index).direction & wanted) === wanted && wanted !== 0;
    const fits = (): boolean =>
      (charge && !rules.strictCharge && leans()) || runAt(controls, index).direction === wanted;
    // A repeated direction needs a release between.
    while (steps[step] === steps[step + 1] && index >= oldestRun(controls) && leans()) index--;
    while (index >= oldestRun(controls) && !fits()) index--;
    if (index < oldestRun(controls)) return undefined;
    found.unshift(index--);
  }
  return found;
}

/** By how many ticks each step, and then the button, came after the latest it could have. */
function lateness({ controls, rules }: Attempt, runs: readonly number[], gap: number): number[] {
  let time = Number.POSITIVE_INFINITY;
  const late = runs.map((index) => {
    const { from, to } = runAt(controls, index);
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

function mistimed(attempt: Attempt, motion: Motion): Fault | undefined {
  const { controls, facing, rules, button } = attempt;
  const { steps } = motion;
  const runs = align(attempt, motion);
  if (!runs) return undefined;
  const late = lateness(attempt, runs, gapOf(motion, rules));
  const overdue = late.reduce((sum, count) => sum + count);
  if (overdue > SLACK) return undefined;
  const held = motion.charge
    ? chargeAt(controls, at(runs, 0), directionBits(at(steps, 0), facing), rules)
    : rules.charge;
  if (held < rules.charge / 2) return undefined;
  const short = Math.max(0, rules.charge - held);
  const faults = late.flatMap((count, step) =>
    count > 0 ? `${step < steps.length ? stepName(steps, step) : button} came ${ticks(count)} late` : [],
  );
  if (short > 0) faults.unshift(`${steps[0]} was charged for ${ticks(held)}, ${short} too few`);
  const size = overdue + short;
  return size > 0 ? { text: faults.join(', and '), size } : undefined;
}

/** All of it in time but for one direction, other than the first. */
function incomplete(attempt: Attempt, motion: Motion): Fault | undefined {
  const { steps, charge } = motion;
  if (charge || steps.length < 3) return undefined;
  for (let step = steps.length - 1; step > 0; step--) {
    const runs = align(attempt, { steps: steps.toSpliced(step, 1), charge });
    // Ending anywhere else, it was some other input.
    if (runs?.at(-1) !== attempt.controls.runs - 1) continue;
    if (lateness(attempt, runs, gapOf(motion, attempt.rules)).some((count) => count > 0)) continue;
    const name = stepName(steps, step);
    return {
      text: step < steps.length - 1 ? `${name} was skipped` : `${attempt.button} came before ${name}`,
      size: MISSING,
    };
  }
  return undefined;
}

/** What was wrong with a motion that did not occur, if it nearly did. */
export function faultIn(attempt: Attempt, motion: Motion): Fault | undefined {
  return mistimed(attempt, motion) ?? incomplete(attempt, motion);
}
