import { FACTORIES } from '../../core/script/factories.ts';
import { type Factory, rowOf } from '../../core/script/packable.ts';
import { CONSTANTS, isPrimitive, Tag, TYPED_ARRAYS } from './packed-format.ts';

const NOT_SHARED = -1;
/** Stands in for a shared value that is not made yet. */
const UNFINISHED = Symbol('unfinished');

interface Column {
  readonly tokens: readonly unknown[];
  next: number;
}

interface Layout {
  readonly keys: readonly string[];
  readonly factory: Factory | undefined;
  readonly columns: readonly Column[];
  /** The objects of this layout that are still to be filled in. */
  readonly blanks: Record<string, unknown>[];
}

function damaged(reason: string): never {
  throw new Error(`The packed text is damaged: ${reason}`);
}

function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : damaged('a list is missing');
}

/** A whole number from 0 to below `limit`. */
function below(limit: number, value: unknown): number {
  return typeof value === 'number' && value >>> 0 === value && value < limit ? value : damaged('a number is wrong');
}

/**
 * Objects that have their keys already. Adding many computed keys would turn an object into a hash table, which a tick
 * reads slowly; `JSON.parse` never does. It also makes `__proto__` an ordinary key.
 */
function blankObjects(keys: readonly string[], columns: readonly Column[], count: number): Record<string, unknown>[] {
  // A field that starts as a number can be stored unboxed.
  const fields = keys.map((key, index) => {
    return `${JSON.stringify(key)}:${typeof columns[index]?.tokens[0] === 'number' ? 0 : null}`;
  });
  return JSON.parse(`[${`{${fields.join()}},`.repeat(count).slice(0, -1)}]`);
}

function readLayout(packed: unknown, textLength: number): Layout {
  const [fields, count, ...lists] = listOf(packed);
  const columns = lists.map((tokens) => ({ tokens: listOf(tokens), next: 0 }));
  if (typeof fields === 'string')
    return { keys: [], factory: FACTORIES.get(fields) ?? damaged(`there is no "${fields}"`), columns, blanks: [] };
  const keys = listOf(fields).map((key) => (typeof key === 'string' ? key : damaged('a key is not text')));
  if (keys.length !== columns.length) damaged('a column is missing');
  const most = columns.reduce((least, { tokens }) => Math.min(least, tokens.length), textLength);
  return { keys, factory: undefined, columns, blanks: blankObjects(keys, columns, below(most + 1, count)) };
}

class Reader {
  private readonly layouts: readonly Layout[];
  private readonly shared: unknown[] = [];
  private readonly primitiveMaps: Map<unknown, unknown>[] = [];

  constructor(layouts: readonly Layout[]) {
    this.layouts = layouts;
  }

  /** `slot` is the value's index among the shared ones. */
  read(column: Column, slot = NOT_SHARED): unknown {
    const token = column.tokens[column.next++];
    if (typeof token !== 'object') return token ?? damaged('a column ends too soon');
    if (token === null) return undefined;
    const list = listOf(token);
    switch (list[0]) {
      case Tag.Array:
        return this.readItems(column, list[1], this.share([], slot));
      case Tag.Map:
        return this.readEntries(column, list[1], this.share(new Map(), slot));
      case Tag.ChangedMap: {
        const base = this.primitiveMaps[this.primitiveMaps.length - below(Infinity, list[2])];
        return this.readEntries(column, list[1], this.share(new Map(base ?? damaged('a Map is missing')), slot));
      }
      case Tag.Set: {
        const set = this.share(new Set(), slot);
        for (const item of this.readItems(column, list[1], [])) set.add(item);
        return set;
      }
      case Tag.TypedArray: {
        const type = rowOf<new (items: number[]) => object>(TYPED_ARRAYS, String(list[2]));
        return new type(this.readItems(column, list[1], []) as number[]);
      }
      case Tag.Constant:
        return CONSTANTS[below(CONSTANTS.length, list[1])];
      case Tag.Shared: {
        const own = this.shared.push(UNFINISHED) - 1;
        return this.share(this.read(column, own), own);
      }
      case Tag.Reference: {
        const value = this.shared[below(this.shared.length, list[1])];
        return value === UNFINISHED ? damaged('a value refers to itself') : value;
      }
      default:
        return this.readFields(this.layouts[below(Infinity, list[0]) - Tag.FirstLayout], slot);
    }
  }

  /** A container is shared before it is filled, so that its contents can refer to it. */
  private share<T>(value: T, slot: number): T {
    if (slot !== NOT_SHARED) this.shared[slot] = value;
    return value;
  }

  private readItems(column: Column, length: unknown, items: unknown[]): unknown[] {
    for (let left = below(Infinity, length); left > 0; left--) items.push(this.read(column));
    return items;
  }

  private readEntries(column: Column, size: unknown, map: Map<unknown, unknown>): Map<unknown, unknown> {
    const keys = this.readItems(column, size, []);
    let holdsPrimitives = true;
    for (let index = 0; index < keys.length; index++) {
      const value = this.read(column);
      holdsPrimitives &&= isPrimitive(keys[index]) && isPrimitive(value);
      map.set(keys[index], value);
    }
    if (holdsPrimitives) this.primitiveMaps.push(map);
    return map;
  }

  private readFields(layout: Layout | undefined, slot: number): unknown {
    const { keys, factory, columns, blanks } = layout ?? damaged('a layout is missing');
    if (factory) return factory(...(columns.map((column) => this.read(column)) as never[]));
    const object = this.share(blanks.pop() ?? damaged('a count is too low'), slot);
    for (let index = 0; index < keys.length; index++)
      object[keys[index] as string] = this.read(columns[index] as Column);
    return object;
  }
}

/** Reads the text that `pack` wrote in this same build, and throws if it is malformed. `T` is taken on trust. */
export function unpack<T>(text: string): T {
  const [tokens, ...packed] = listOf(JSON.parse(text));
  const root: Column = { tokens: listOf(tokens), next: 0 };
  const layouts = packed.map((layout) => readLayout(layout, text.length));
  const value = new Reader(layouts).read(root);
  const columns = [root, ...layouts.flatMap((layout) => layout.columns)];
  if (columns.some((column) => column.next !== column.tokens.length)) damaged('a column is too long');
  return value as T;
}
