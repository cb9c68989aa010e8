import type { Expression, Trigger } from './expression.ts';

// Constant folding: what an expression comes to, given the facts that are known. Undefined means that it depends on
// something that is not.

export interface Facts {
  /** `argument` is the trigger's first, already folded. */
  read(trigger: Trigger, argument: number | undefined): number | undefined;
  /** The facts about whoever a redirection names. */
  about(who: string, id: number | undefined): Facts | undefined;
}

const OPERATORS = new Map<string, (left: number, right: number) => number | boolean>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['/', (left, right) => left / right],
  ['%', (left, right) => left % right],
  ['**', (left, right) => left ** right],
  ['=', (left, right) => left === right],
  ['!=', (left, right) => left !== right],
  ['<', (left, right) => left < right],
  ['<=', (left, right) => left <= right],
  ['>', (left, right) => left > right],
  ['>=', (left, right) => left >= right],
  ['&', (left, right) => left & right],
  ['|', (left, right) => left | right],
  ['^', (left, right) => left ^ right],
  ['^^', (left, right) => !left !== !right],
]);

const FUNCTIONS = new Map<string, (value: number) => number>([
  ['abs', Math.abs],
  ['ceil', Math.ceil],
  ['floor', Math.floor],
  ['sin', Math.sin],
  ['cos', Math.cos],
  ['tan', Math.tan],
  ['asin', Math.asin],
  ['acos', Math.acos],
  ['atan', Math.atan],
  ['exp', Math.exp],
  ['ln', Math.log],
]);

const FLOAT_TRIGGER = /^(\w+ [xy]|(sys)?fvar|const\w*|a?(sin|cos|tan)|exp|ln|pi|e)$/;

/** MUGEN drops the remainder when it divides two whole numbers. */
function isFloat(expression: Expression): boolean {
  if (expression.kind === 'number') return expression.isFloat;
  if (expression.kind === 'binary') return isFloat(expression.left) || isFloat(expression.right);
  if (expression.kind !== 'trigger') return isFloat(expression.inner);
  const { name, args } = expression;
  return FLOAT_TRIGGER.test(name) || (/^(abs|ifelse|cond)$/.test(name) && args.some(isFloat));
}

function finite(value: number | boolean | undefined): number | undefined {
  return Number.isFinite(Number(value)) ? Number(value) : undefined;
}

function apply(operator: string, left: number | undefined, right: number | undefined): number | undefined {
  return left === undefined || right === undefined ? undefined : finite(OPERATORS.get(operator)?.(left, right));
}

function foldBinary(expression: Extract<Expression, { kind: 'binary' }>, facts: Facts): number | undefined {
  const { operator } = expression;
  if (operator === ':=') return fold(expression.right, facts);
  const left = fold(expression.left, facts);
  if (operator === '&&' || operator === '||') {
    // Either side may settle it, even if the other is unknown.
    const settling = operator === '||';
    if (left !== undefined && Boolean(left) === settling) return Number(settling);
    const right = fold(expression.right, facts);
    if (right !== undefined && Boolean(right) === settling) return Number(settling);
    return left === undefined || right === undefined ? undefined : Number(!settling);
  }
  const result = apply(operator, left, fold(expression.right, facts));
  return operator === '/' && result !== undefined && !isFloat(expression) ? Math.trunc(result) : result;
}

function foldTrigger(trigger: Trigger, facts: Facts): number | undefined {
  const { name, args, words } = trigger;
  if (args.length === 0) return facts.read(trigger, undefined);
  const first = fold(args[0], facts);
  if (first === undefined) return undefined;
  if (name === 'ifelse' || name === 'cond') return fold(args[first ? 1 : 2], facts);
  if (name === 'between') {
    const isAbove = apply(words[0] ?? '', first, fold(args[1], facts));
    return isAbove && apply(words[1] ?? '', first, fold(args[2], facts));
  }
  const math = FUNCTIONS.get(name);
  return math ? finite(math(first)) : facts.read(trigger, first);
}

export function fold(expression: Expression | undefined, facts: Facts): number | undefined {
  switch (expression?.kind) {
    case 'number':
      return finite(expression.value);
    case 'trigger':
      return foldTrigger(expression, facts);
    case 'binary':
      return foldBinary(expression, facts);
    case 'redirect': {
      const other = facts.about(expression.who.name, fold(expression.who.args[0], facts));
      return other && fold(expression.inner, other);
    }
    case 'unary': {
      const value = fold(expression.inner, facts);
      if (value === undefined || expression.operator === '+') return value;
      return expression.operator === '!' ? Number(!value) : expression.operator === '-' ? 0 - value : ~value;
    }
    default:
      return undefined;
  }
}
