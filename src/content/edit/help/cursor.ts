import { ACTION_PREFIX } from '../../script/schema.ts';
import type { Path } from '../text/data.ts';

/** What belongs at the cursor's position in a YAML text. */
export interface CursorContext {
  /** The path of the value, or of the map that a key would go in. */
  readonly path: Path;
  /** An `item` of a block list may be a key or a value. */
  readonly kind: 'key' | 'value' | 'item' | 'comment';
  readonly inFlow: boolean;
}

interface Level {
  /** Undefined inside brackets. */
  readonly column: number | undefined;
  step: string | number | undefined;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'`;

function tokens(plain: string): RegExp {
  const key = String.raw`(?<key>${QUOTED}|[^\s#[\]{},"'](?:(?! #)${plain})*?) *:(?= |$)`;
  return new RegExp(String.raw`#.*|-(?= |$)|[[\]{},]|[&!]\S*|${key}|${QUOTED}|\S(?:(?! #)${plain})*`, 'g');
}

const BLOCK_TOKENS = tokens('.');
const FLOW_TOKENS = tokens(String.raw`[^[\]{},]`);

/** Follows the nesting of a text that may be half typed, which a parser would refuse. */
class Scanner {
  private readonly levels: Level[] = [];
  private last: CursorContext['kind'] = 'key';
  /** Lines indented further than this are inside a block scalar (`|` or `>`). */
  private prose = Number.POSITIVE_INFINITY;

  private get inFlow(): boolean {
    return this.levels.length > 0 && this.levels.at(-1)?.column === undefined;
  }

  private leave(column: number): void {
    while ((this.levels.at(-1)?.column ?? -1) >= column) this.levels.pop();
  }

  line(line: string, isLast: boolean): void {
    const depth = line.search(/\S|$/);
    if (!isLast && /^\s*(#|$)/.test(line)) return;
    this.last = depth > this.prose ? 'comment' : 'key';
    if (depth > this.prose) return;
    this.prose = Number.POSITIVE_INFINITY;
    // A bracket left open ends where the block around it does.
    const block = this.levels.findLastIndex(({ column }) => column !== undefined);
    if (depth <= (this.levels[block]?.column ?? -1)) this.levels.length = block + 1;
    if (!this.inFlow && depth === line.length) this.leave(depth);
    for (let from = depth; ; ) {
      const pattern = this.inFlow ? FLOW_TOKENS : BLOCK_TOKENS;
      pattern.lastIndex = from;
      const found = pattern.exec(line);
      if (!found) return;
      from = pattern.lastIndex;
      this.token(found[0], found.groups?.key?.replace(/^(["'])(.*)\1$/, '$2'), found.index);
    }
  }

  private token(token: string, key: string | undefined, column: number): void {
    const { levels, inFlow } = this;
    const top = levels.at(-1);
    if (token.startsWith('#')) this.last = 'comment';
    else if (token === '{' || token === '[') levels.push({ column: undefined, step: token === '[' ? 0 : undefined });
    else if (top && inFlow) {
      if (token === '}' || token === ']') levels.pop();
      else if (token === ',') top.step = typeof top.step === 'number' ? top.step + 1 : undefined;
      else if (key !== undefined && typeof top.step !== 'number') top.step = key;
    } else if (token === '-') {
      this.leave(column + 1);
      const list = levels.at(-1);
      if (list?.column === column && typeof list.step === 'number') list.step++;
      else levels.push({ column, step: 0 });
      this.last = 'item';
    } else if (key !== undefined) {
      this.leave(column);
      levels.push({ column, step: key });
      this.last = 'value';
    } else if (/^[|>][+\d-]*\s*$/.test(token)) this.prose = top?.column ?? 0;
  }

  get context(): CursorContext {
    const { levels, inFlow, last } = this;
    const path = levels.flatMap(({ step }) => step ?? []);
    if (!inFlow || last === 'comment') return { path, kind: last, inFlow };
    return { path, kind: levels.at(-1)?.step === undefined ? 'key' : 'value', inFlow };
  }
}

/** Characters scanned in each line. Anything longer is SVG path data, which holds no keys. */
const LONGEST_LINE = 2000;

export function cursorContextAt(text: string, offset: number): CursorContext {
  const scanner = new Scanner();
  // The colon of an action's prefix does not end a key.
  const end = text.endsWith(ACTION_PREFIX, offset) ? offset - ACTION_PREFIX.length : offset;
  const lines = text.slice(0, end).split(/\r?\n/);
  for (const [index, line] of lines.entries()) scanner.line(line.slice(0, LONGEST_LINE), index === lines.length - 1);
  return scanner.context;
}

/** The path at the cursor. In a line's indentation or key, it is the path of that line's value. */
export function pathAround(text: string, offset: number): Path {
  const here = cursorContextAt(text, offset).path;
  const line = cursorContextAt(text, offset + text.slice(offset).search(/\r?\n|$/)).path;
  return line.length > here.length ? line : here;
}
