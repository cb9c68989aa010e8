import jsep from 'jsep';
import type { Condition, Expression } from '../../core/definitions/script.ts';
import { roll } from '../../core/script/dice.ts';
import { CM, clamp, divide } from '../../core/units.ts';
import type { Scope } from '../character/scope.ts';
import { length } from '../schema/geometry.ts';
import { suggest } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import type { ExpressionData } from './arguments.ts';
import { ExpressionError, lookUp } from './lookup.ts';

// Expressions are parsed once and become trees of small functions. None of it ever runs as JavaScript.

/** A result that would overflow stops at this size. */
export const LARGEST_NUMBER = 1_000_000_000;
const LONGEST = 10_000 * CM;
const MAX_DICE = 100;
const MAX_SIDES = 1000;

jsep.addBinaryOp('or', 1);
jsep.addBinaryOp('and', 2);
jsep.addUnaryOp('not');

function capped(value: number): number {
  return clamp(value, -LARGEST_NUMBER, LARGEST_NUMBER) | 0;
}

type Operator = (a: Expression, b: Expression) => Expression;

const either: Operator = (a, b) => (run) => Number(a(run) !== 0 || b(run) !== 0);
const both: Operator = (a, b) => (run) => Number(a(run) !== 0 && b(run) !== 0);

const OPERATORS: Readonly<Record<string, Operator>> = {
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
  and: both,
  '&&': both,
  or: either,
  '||': either,
};

/** Each takes as many arguments as it declares. */
const FUNCTIONS: Readonly<Record<string, (...args: Expression[]) => Expression>> = {
  min: (a, b) => (run) => Math.min(a(run), b(run)),
  max: (a, b) => (run) => Math.max(a(run), b(run)),
  abs: (a) => (run) => Math.abs(a(run)),
  sign: (a) => (run) => Math.sign(a(run)),
  clamp: (a, least, most) => (run) => clamp(a(run), least(run), most(run)),
};

const DICE = /(?<![\p{L}\p{N}_.])(\d*)d(\d+)(?![\p{L}\p{N}_])/giu;
/** Dice are rewritten as a name that no author's variable can have, since the parser cannot read `2d6`. */
const DICE_NAME = /^\$(\d*)d(\d+)$/;

function dice(count: number, sides: number): Expression {
  if (count < 1 || count > MAX_DICE || sides < 1 || sides > MAX_SIDES) {
    throw new ExpressionError(
      `${count}d${sides} cannot be rolled`,
      `roll 1 to ${MAX_DICE} dice of 1 to ${MAX_SIDES} sides`,
    );
  }
  const label = `${count}d${sides}`;
  return (run) => roll(run.side.fighter, count, sides, label);
}

function constant(value: unknown): Expression {
  const number = Number(value);
  if (typeof value === 'string' || value === null)
    throw new ExpressionError('an expression holds numbers, not text', 'remove the inner quotes');
  if (!Number.isInteger(number))
    throw new ExpressionError(`${number} is not a whole number`, 'multiply, then divide: x * 3 / 2');
  if (Math.abs(number) > LARGEST_NUMBER)
    throw new ExpressionError(`${number} is too large`, `use ${LARGEST_NUMBER} at most`);
  return () => number | 0;
}

function pathOf(node: jsep.Expression): string[] {
  const core = node as jsep.CoreExpression;
  if (core.type === 'Identifier') return [core.name];
  if (core.type === 'MemberExpression' && !core.computed) return [...pathOf(core.object), ...pathOf(core.property)];
  throw new ExpressionError('only a name can stand before or after a dot or bracket', 'write it like target.health');
}

function unknown(what: string, name: string, table: object): ExpressionError {
  return new ExpressionError(`unknown ${what} "${name}"`, suggest(name, Object.keys(table)));
}

/** `not a == b` means `not (a == b)`, as in speech; the parser binds it as tightly as `!`. */
function withoutNot(node: jsep.Expression): jsep.Expression | undefined {
  const core = node as jsep.CoreExpression;
  if (core.type === 'UnaryExpression') return core.operator === 'not' ? core.argument : undefined;
  if (core.type !== 'BinaryExpression' || [either, both].includes(OPERATORS[core.operator] ?? both)) return undefined;
  const left = withoutNot(core.left);
  return left && { ...core, left };
}

function build(node: jsep.Expression, scope: Scope): Expression {
  const core = node as jsep.CoreExpression;
  const inner = (child: jsep.Expression): Expression => build(child, scope);
  switch (core.type) {
    case 'Literal':
      return constant(core.value);
    case 'Identifier':
    case 'MemberExpression': {
      const [, count, sides] = (core.type === 'Identifier' && DICE_NAME.exec(core.name)) || [];
      return sides ? dice(Number(count || 1), Number(sides)) : lookUp(pathOf(core), scope);
    }
    case 'UnaryExpression': {
      const value = inner(core.argument);
      if (core.operator === '~') throw unknown('operator', '~', OPERATORS);
      if (core.operator === '-') return (run) => 0 - value(run);
      return core.operator === '+' ? value : (run) => Number(value(run) === 0);
    }
    case 'BinaryExpression': {
      const negated = withoutNot(core);
      if (negated) return inner({ type: 'UnaryExpression', operator: '!', argument: negated });
      const operator = OPERATORS[core.operator];
      if (!operator) throw unknown('operator', core.operator, OPERATORS);
      return operator(inner(core.left), inner(core.right));
    }
    case 'ConditionalExpression': {
      const [test, yes, no] = [inner(core.test), inner(core.consequent), inner(core.alternate)];
      return (run) => (test(run) !== 0 ? yes(run) : no(run));
    }
    case 'CallExpression': {
      const name = pathOf(core.callee).join('.');
      const make = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;
      if (!make) throw unknown('function', name, FUNCTIONS);
      if (make.length !== core.arguments.length)
        throw new ExpressionError(`${name} takes ${make.length} numbers`, 'check its commas');
      return make(...core.arguments.map(inner));
    }
    default:
      throw new ExpressionError('this is not one expression', 'join its parts with an operator such as + or "and"');
  }
}

/** COMP/CON names a stat of the effect's owner in braces: `{grit} + 4`. */
const BRACED_STAT = /\{\s*(\w+)\s*\}/g;

function parse(written: string): jsep.Expression {
  const source = written
    .replace(/[\u2013\u2212]/g, '-')
    .replace(BRACED_STAT, (_, stat: string) => `owner.${stat.toLowerCase()}`);
  try {
    return jsep(source.replace(DICE, (_, count, sides) => `$${count}d${sides}`));
  } catch (error) {
    const fix = /(?<![<>=!])=(?!=)/.test(written) ? 'compare with ==' : 'check its operators and brackets';
    // The parser leaves a blank where the text ran out, and its positions are not those of what was written.
    const reason = String((error as { description?: string }).description).toLowerCase();
    const what = /^unexpected[\s"]*$/.test(reason) ? 'it ends too soon' : reason;
    throw new ExpressionError(`cannot read the expression: ${what}`, fix);
  }
}

function valueIn(holder: object, key: string): ExpressionData | undefined {
  return (holder as Record<string, ExpressionData | undefined>)[key];
}

/** The expression under `holder[key]`, if there is one. */
export function compileCondition(holder: object, key: string, scope: Scope): Condition | undefined {
  const written = valueIn(holder, key);
  if (written === undefined) return undefined;
  scope.readsState = true;
  try {
    return typeof written === 'string' ? build(parse(written), scope) : constant(written);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    scope.report.error(placeOf(holder, key), error.message, error.fix);
    return () => 0;
  }
}

/** Compiles a condition for starting a move, and records whether it reads the opponent's state. */
export function compileStartCondition(holder: object, scope: Scope): Condition | undefined {
  const before = scope.opponentReferences;
  const condition = compileCondition(holder, 'condition', scope);
  scope.startConditionsReadOpponent ||= scope.opponentReferences > before;
  return condition;
}

export function compileNumber(holder: object, key: string, scope: Scope, otherwise = 0): Expression {
  return compileCondition(holder, key, scope) ?? (() => otherwise);
}

/** In the core's units. A plain number may have two decimals; an expression gives whole centimetres. */
export function compileLength(holder: object, key: string, scope: Scope, otherwise = 0): Expression {
  const plain = Number(valueIn(holder, key) ?? otherwise);
  if (Number.isFinite(plain)) {
    const units = clamp(length(clamp(plain, -LONGEST, LONGEST)), -LONGEST, LONGEST);
    return () => units;
  }
  const centimetres = compileNumber(holder, key, scope);
  return (run) => clamp(centimetres(run) * CM, -LONGEST, LONGEST);
}
