import type { Expression } from '../definitions/script.ts';
import { CM, clamp, divide } from '../units.ts';
import { roll } from './dice.ts';
import { packable } from './packable.ts';

// An expression is a tree of small functions. None of it ever runs as JavaScript.

/** A result that would overflow stops at this size. */
export const LARGEST_NUMBER = 1_000_000_000;
export const LONGEST_LENGTH = 10_000 * CM;

function capped(value: number): number {
  return clamp(value, -LARGEST_NUMBER, LARGEST_NUMBER) | 0;
}

const operators = {
  '+': (a, b) => (run) => capped(a(run) + b(run)),
  '-': (a, b) => (run) => capped(a(run) - b(run)),
  '*': (a, b) => (run) => capped(a(run) * b(run)),
  '/': (a, b) => (run) => divide(a(run), b(run)),
  '%': (a, b) => (run) => (a(run) % b(run)) | 0,
  '<': (a, b) => (run) => Number(a(run) < b(run)),
  '<=': (a, b) => (run) => Number(a(run) <= b(run)),
  '>': (a, b) => (run) => Number(a(run) > b(run)),
  '>=': (a, b) => (run) => Number(a(run) >= b(run)),
  '==': (a, b) => (run) => Number(a(run) === b(run)),
  '!=': (a, b) => (run) => Number(a(run) !== b(run)),
  and: (a, b) => (run) => Number(a(run) !== 0 && b(run) !== 0),
  or: (a, b) => (run) => Number(a(run) !== 0 || b(run) !== 0),
} satisfies Record<string, (a: Expression, b: Expression) => Expression>;

/** Each takes as many arguments as it declares. */
const functions = {
  min: (a, b) => (run) => Math.min(a(run), b(run)),
  max: (a, b) => (run) => Math.max(a(run), b(run)),
  abs: (a) => (run) => Math.abs(a(run)),
  sign: (a) => (run) => Math.sign(a(run)),
  clamp: (a, least, most) => (run) => clamp(a(run), least(run), most(run)),
} satisfies Record<string, (...args: Expression[]) => Expression>;

export const Operators = packable(operators);
export const Functions = packable(functions);

export const Terms = packable({
  constant(value: number): Expression {
    return () => value;
  },
  dice(count: number, sides: number): Expression {
    const label = `${count}d${sides}`;
    return (run) => roll(run.side.fighter, count, sides, label);
  },
  negative(value: Expression): Expression {
    return (run) => 0 - value(run);
  },
  not(value: Expression): Expression {
    return (run) => Number(value(run) === 0);
  },
  choice(test: Expression, yes: Expression, no: Expression): Expression {
    return (run) => (test(run) !== 0 ? yes(run) : no(run));
  },
  inUnits(centimetres: Expression): Expression {
    return (run) => clamp(centimetres(run) * CM, -LONGEST_LENGTH, LONGEST_LENGTH);
  },
});
