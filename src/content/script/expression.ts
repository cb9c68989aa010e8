import jsep from 'jsep';
import type { Expression } from '../../core/definitions/script.ts';
import { Functions, LARGEST_NUMBER, LONGEST_LENGTH, Operators, Terms } from '../../core/script/expressions.ts';
import type { Packable } from '../../core/script/packable.ts';
import { clamp } from '../../core/units.ts';
import type { Scope } from '../character/scope.ts';
import { length } from '../schema/geometry.ts';
import { suggest } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import type { ExpressionData } from './arguments.ts';
import { ExpressionError, lookUp } from './lookup.ts';

// Parses expressions, and builds them from the core's terms and operators.

type Compiled = Packable<Expression>;
type Operator = (a: Compiled, b: Compiled) => Compiled;

const MAX_DICE = 100;
const MAX_SIDES = 1000;

jsep.addBinaryOp('or', 1);
jsep.addBinaryOp('and', 2);
jsep.addUnaryOp('not');

const OPERATORS: Readonly<Record<string, Operator>> = { ...Operators, '&&': Operators.and, '||': Operators.or };
const FUNCTIONS: Readonly<Record<string, (...args: Compiled[]) => Compiled>> = Functions;
const LOGICAL: readonly Operator[] = [Operators.and, Operators.or];

const DICE = /(?<![\p{L}\p{N}_.])(\d*)d(\d+)(?![\p{L}\p{N}_])/giu;
/** Dice are rewritten as a name that no author's variable can have, since the parser cannot read `2d6`. */
const DICE_NAME = /^\$(\d*)d(\d+)$/;

function dice(count: number, sides: number): Compiled {
  if (count < 1 || count > MAX_DICE || sides < 1 || sides > MAX_SIDES) {
    throw new ExpressionError(
      `${count}d${sides} cannot be rolled`,
      `roll 1 to ${MAX_DICE} dice of 1 to ${MAX_SIDES} sides`,
    );
  }
  return Terms.dice(count, sides);
}

function constant(value: unknown): Compiled {
  const number = Number(value);
  if (typeof value === 'string' || value === null)
    throw new ExpressionError('an expression holds numbers, not text', 'remove the inner quotes');
  if (!Number.isInteger(number))
    throw new ExpressionError(`${number} is not a whole number`, 'multiply, then divide: x * 3 / 2');
  if (Math.abs(number) > LARGEST_NUMBER)
    throw new ExpressionError(`${number} is too large`, `use ${LARGEST_NUMBER} at most`);
  return Terms.constant(number | 0);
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
  if (core.type !== 'BinaryExpression' || LOGICAL.includes(OPERATORS[core.operator] ?? Operators.and)) return undefined;
  const left = withoutNot(core.left);
  return left && { ...core, left };
}

function build(node: jsep.Expression, scope: Scope): Compiled {
  const core = node as jsep.CoreExpression;
  const inner = (child: jsep.Expression): Compiled => build(child, scope);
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
      if (core.operator === '-') return Terms.negative(value);
      return core.operator === '+' ? value : Terms.not(value);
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
      return Terms.choice(test, yes, no);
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
    // The parser would take a no-break space for a letter.
    .replace(/\s/g, ' ')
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
export function compileCondition(holder: object, key: string, scope: Scope): Compiled | undefined {
  const written = valueIn(holder, key);
  if (written === undefined) return undefined;
  scope.readsState = true;
  try {
    return typeof written === 'string' ? build(parse(written), scope) : constant(written);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    scope.report.error(placeOf(holder, key), error.message, error.fix);
    return Terms.constant(0);
  }
}

/** Compiles an expression that is worked out as moves are chosen, and records whether it reads the opponent's state. */
export function compileStartCondition(holder: object, scope: Scope, key = 'condition'): Compiled | undefined {
  const before = scope.opponentReferences;
  const condition = compileCondition(holder, key, scope);
  scope.startConditionsReadOpponent ||= scope.opponentReferences > before;
  return condition;
}

export function compileNumber(holder: object, key: string, scope: Scope, otherwise = 0): Compiled {
  return compileCondition(holder, key, scope) ?? Terms.constant(otherwise);
}

/** In the core's units. A plain number may have two decimals; an expression gives whole centimetres. */
export function compileLength(holder: object, key: string, scope: Scope, otherwise = 0): Compiled {
  const plain = Number(valueIn(holder, key) ?? otherwise);
  if (Number.isFinite(plain)) {
    const units = clamp(length(clamp(plain, -LONGEST_LENGTH, LONGEST_LENGTH)), -LONGEST_LENGTH, LONGEST_LENGTH);
    return Terms.constant(units);
  }
  return Terms.inUnits(compileNumber(holder, key, scope));
}
