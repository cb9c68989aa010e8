// Parses MUGEN's triggers and parameters into trees. Nothing here or elsewhere turns one into code.

export interface Trigger {
  readonly kind: 'trigger';
  /** In lower case, with its axis if it has one, as in `pos y`. */
  readonly name: string;
  readonly args: readonly Expression[];
  /** What a trigger such as `Command = "x"` or `Const(size.height)` names. */
  readonly words: readonly string[];
}

export type Expression =
  | Trigger
  | { readonly kind: 'number'; readonly value: number; readonly isFloat: boolean }
  | { readonly kind: 'unary'; readonly operator: string; readonly inner: Expression }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  /** `Root, Time`: `inner` is asked of someone else. */
  | { readonly kind: 'redirect'; readonly who: Trigger; readonly inner: Expression };

/** From the loosest to the tightest. */
const LEVELS = ['||', '^^', '&&', '|', '^', '&', ':=', '= !=', '< <= > >=', '+ -', '* / %', '**'];
const PRECEDENCE = new Map(LEVELS.flatMap((row, level) => row.split(' ').map((each) => [each, level] as const)));
const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='];
const TOKEN = /"[^"]*"?|\d+\.?\d*|\.\d+|[a-z_][\w.]*|\|\||&&|\^\^|\*\*|[:!<>]=|\S/gi;

const REDIRECTS = /^(parent|root|helper|target|partner|enemy|enemynear|playerid)$/;
const WITH_AXIS = /^(pos|vel|screenpos|hitvel|p2dist|p2bodydist|parentdist|rootdist|camerapos)$/;
const COMPARED_WITH_WORD = /^(command|(p2)?(statetype|movetype)|(p[1-4]|author)?name|teammode|hitdefattr)$/;
const TAKES_WORD = /^(const|gethitvar|stagevar)$/;
const ATTACK_CLASS = /^[nsha][atp]$/i;

/** These keep a hostile line from overflowing the stack. */
const MOST_TOKENS = 2000;
const DEEPEST = 100;

class Unreadable extends Error {}

function trigger(name: string, args: readonly Expression[] = [], words: readonly string[] = []): Trigger {
  return { kind: 'trigger', name, args, words };
}

function binary(operator: string, left: Expression, right: Expression): Expression {
  return { kind: 'binary', operator, left, right };
}

function negatedIf(operator: string, inner: Expression): Expression {
  return operator === '!=' ? { kind: 'unary', operator: '!', inner } : inner;
}

const ZERO: Expression = { kind: 'number', value: 0, isFloat: false };

class Parser {
  private readonly tokens: readonly string[];
  private position = 0;
  private depth = 0;
  /** Whether a comma separates a function's arguments here, and so cannot continue a trigger. */
  private inArguments = false;

  constructor(text: string) {
    this.tokens = text.match(TOKEN) ?? [];
  }

  /** Like MUGEN, it ignores whatever follows the last whole value. */
  list(): (Expression | undefined)[] {
    if (this.tokens.length > MOST_TOKENS) throw new Unreadable();
    const values: (Expression | undefined)[] = [];
    do values.push(this.peek() === ',' || this.peek() === '' ? undefined : this.expression());
    while (this.take(','));
    return values;
  }

  private peek(ahead = 0): string {
    return this.tokens[this.position + ahead] ?? '';
  }

  private next(): string {
    return this.tokens[this.position++] ?? '';
  }

  private take(token: string): boolean {
    const isNext = this.peek() === token;
    if (isNext) this.position++;
    return isNext;
  }

  /** A bracket left open at the end of the line is forgiven. */
  private close(): void {
    if (!this.take(')') && this.peek() !== '') throw new Unreadable();
  }

  private expression(loosest = 0): Expression {
    let left = this.operand();
    for (;;) {
      const level = PRECEDENCE.get(this.peek());
      if (level === undefined || level < loosest) return left;
      const operator = this.next();
      const interval = operator === '=' || operator === '!=' ? this.interval(left) : undefined;
      left = interval ? negatedIf(operator, interval) : binary(operator, left, this.expression(level + 1));
    }
  }

  /** Whether the round bracket that comes next holds two values, as in `(0, 5]`, and not one. */
  private isOpenInterval(): boolean {
    let depth = 0;
    let isRedirect = false;
    for (let ahead = 0; this.peek(ahead) !== ''; ahead++) {
      const token = this.peek(ahead).toLowerCase();
      if (token === '(' || token === '[') depth++;
      else if ((token === ')' || token === ']') && --depth === 0) return false;
      else if (depth === 1 && token === ',' && !isRedirect) return true;
      else if (depth === 1) isRedirect = REDIRECTS.test(token);
    }
    return false;
  }

  private interval(value: Expression): Expression | undefined {
    if (this.peek() !== '[' && !(this.peek() === '(' && this.isOpenInterval())) return undefined;
    const above = this.next() === '[' ? '>=' : '>';
    const [low = ZERO, high = ZERO] = this.values();
    const below = this.next() === ')' ? '<' : '<=';
    return trigger('between', [value, low, high], [above, below]);
  }

  private values(): Expression[] {
    const outer = this.inArguments;
    this.inArguments = true;
    const values = [this.expression()];
    while (this.take(',')) values.push(this.expression());
    this.inArguments = outer;
    return values;
  }

  private operand(): Expression {
    if (++this.depth > DEEPEST) throw new Unreadable();
    const operand = this.operandFrom(this.next());
    this.depth--;
    return operand;
  }

  private operandFrom(token: string): Expression {
    if (/^\.?\d/.test(token)) return { kind: 'number', value: Number(token), isFloat: token.includes('.') };
    if (/^[-+!~]$/.test(token)) return { kind: 'unary', operator: token, inner: this.operand() };
    if (/^[a-z_]/i.test(token)) return this.named(token.toLowerCase());
    if (token !== '(') throw new Unreadable();
    const outer = this.inArguments;
    this.inArguments = false;
    const inner = this.expression();
    this.inArguments = outer;
    this.close();
    return inner;
  }

  private named(name: string): Expression {
    if (WITH_AXIS.test(name) && /^[xyz]$/i.test(this.peek())) return trigger(`${name} ${this.next().toLowerCase()}`);
    if (COMPARED_WITH_WORD.test(name)) return this.comparedWithWord(name);
    if (name === 'animelem' || name === 'timemod' || /^proj(hit|contact|guarded)\d*$/.test(name))
      return this.withSecondPart(name);
    if (TAKES_WORD.test(name) && this.take('(')) {
      const word = this.next().toLowerCase();
      this.close();
      return trigger(name, [], [word]);
    }
    const args = this.take('(') ? this.values() : [];
    if (args.length > 0) this.close();
    const who = trigger(name, args);
    return REDIRECTS.test(name) && this.take(',') ? { kind: 'redirect', who, inner: this.operand() } : who;
  }

  private comparedWithWord(name: string): Expression {
    const operator = this.next();
    if (operator !== '=' && operator !== '!=') throw new Unreadable();
    const word = this.next();
    const words = [word.startsWith('"') ? word.replaceAll('"', '') : word.toUpperCase()];
    while (name === 'hitdefattr' && this.peek() === ',' && ATTACK_CLASS.test(this.peek(1))) {
      this.position++;
      words.push(this.next().toUpperCase());
    }
    return negatedIf(operator, trigger(name, [], words));
  }

  /** The old triggers of the form `AnimElem = 3, >= 2`, each rewritten with a newer one. */
  private withSecondPart(name: string): Expression {
    if (!COMPARISONS.includes(this.peek())) return trigger(name);
    const first = this.next();
    const value = this.operand();
    const hasMore = this.peek() === ',' && (!this.inArguments || name === 'timemod' || PRECEDENCE.has(this.peek(1)));
    if (hasMore) this.position++;
    const operator = hasMore && COMPARISONS.includes(this.peek()) ? this.next() : '=';
    const compared = (left: Expression, how: string): Expression =>
      (hasMore ? this.interval(left) : undefined) ?? binary(how, left, hasMore ? this.operand() : ZERO);
    if (name === 'timemod') return compared(binary('%', trigger('time'), value), first);
    const sinceElement = compared(trigger('animelemtime', [value]), hasMore ? operator : first);
    return name === 'animelem' ? sinceElement : binary(first, trigger('projcontact'), value);
  }
}

/** The values of a list such as `35 + 5 * var(1), 2`, or undefined if it cannot be read. */
export function parseValues(text: string): (Expression | undefined)[] | undefined {
  try {
    return new Parser(text).list();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** Every trigger that an expression names, outermost first. */
export function triggersIn(expression: Expression): Trigger[] {
  if (expression.kind === 'trigger') return [expression, ...expression.args.flatMap(triggersIn)];
  if (expression.kind === 'binary') return [...triggersIn(expression.left), ...triggersIn(expression.right)];
  return expression.kind === 'number' ? [] : triggersIn(expression.inner);
}
