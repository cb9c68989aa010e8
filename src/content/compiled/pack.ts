import { FACTORIES } from '../../core/script/factories.ts';
import { recipeOf } from '../../core/script/packable.ts';
import { MapHistory } from './map-history.ts';
import { CONSTANTS, isPrimitive, type Packed, Tag, type Token, TYPED_ARRAYS } from './packed-format.ts';

const FACTORY_NAMES = new Map([...FACTORIES].map(([name, factory]) => [factory, name]));
const TYPED_ARRAY_NAMES = new Map(Object.entries(TYPED_ARRAYS).map(([name, type]) => [type.prototype as object, name]));
/** A string this long is written once, because its repeats may be too far apart for gzip. */
const LONG_STRING = 64;

interface Layout {
  readonly index: number;
  readonly fields: string[] | string;
  readonly columns: Token[][];
  count: number;
}

/** The values directly inside one, with their keys, or undefined if it cannot be packed. */
function contentsOf(value: object): Iterable<readonly [unknown, unknown]> | undefined {
  const recipe = recipeOf(value);
  if (recipe) return FACTORY_NAMES.has(recipe.factory) ? recipe.args.entries() : undefined;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return Object.entries(value);
  if (prototype === Array.prototype) return (value as unknown[]).entries();
  if (prototype === Set.prototype) return [...(value as Set<unknown>)].entries();
  if (prototype === Map.prototype) return [...(value as Map<unknown, unknown>)].flat().entries();
  return TYPED_ARRAY_NAMES.has(prototype) ? [] : undefined;
}

function describe(value: unknown): string {
  if (isPrimitive(value)) return `a ${typeof value}`;
  if (recipeOf(value as object)) return 'a value whose factory is not listed in core/script/factories.ts';
  if (typeof value === 'function') return 'a function that no packable factory made';
  return `an instance of ${Object.getPrototypeOf(value)?.constructor?.name ?? 'no class'}`;
}

/** Checks that everything in `root` can be packed, and returns the values that appear more than once. */
function findShared(root: unknown): Set<unknown> {
  const [seen, shared, open] = [new Set<unknown>(), new Set<unknown>(), new Set<unknown>()];
  const path: unknown[] = ['value'];
  const refuse = (reason: string): never => {
    throw new TypeError(`Cannot pack ${path.join('.')}: it is ${reason}`);
  };
  const visit = (value: unknown): void => {
    if (typeof value === 'bigint' || typeof value === 'symbol') refuse(describe(value));
    if (isPrimitive(value) && !(typeof value === 'string' && value.length >= LONG_STRING)) return;
    if (seen.has(value)) {
      if (open.has(value)) refuse("among its own factory's arguments");
      shared.add(value);
      return;
    }
    seen.add(value);
    if (typeof value === 'string') return;
    if (recipeOf(value as object)) open.add(value);
    for (const [key, inner] of contentsOf(value as object) ?? refuse(describe(value))) {
      path.push(key);
      visit(inner);
      path.pop();
    }
    open.delete(value);
  };
  visit(root);
  return shared;
}

class Writer {
  readonly layouts = new Map<string, Layout>();
  private readonly shared: ReadonlySet<unknown>;
  private readonly references = new Map<unknown, number>();
  private readonly maps = new MapHistory();

  constructor(shared: ReadonlySet<unknown>) {
    this.shared = shared;
  }

  write(value: unknown, column: Token[]): void {
    if (this.shared.has(value)) {
      const reference = this.references.get(value);
      column.push(reference === undefined ? [Tag.Shared] : [Tag.Reference, reference]);
      if (reference !== undefined) return;
      this.references.set(value, this.references.size);
    }
    if (!isPrimitive(value)) {
      this.writeObject(value as object, column);
      return;
    }
    const constant = CONSTANTS.findIndex((one) => Object.is(one, value));
    column.push(constant < 0 ? ((value as Token | undefined) ?? null) : [Tag.Constant, constant]);
  }

  private writeObject(value: object, column: Token[]): void {
    const recipe = recipeOf(value);
    const typeName = TYPED_ARRAY_NAMES.get(Object.getPrototypeOf(value));
    if (recipe) this.writeFields(FACTORY_NAMES.get(recipe.factory) ?? '', recipe.args, column);
    else if (Array.isArray(value)) this.writeItems([Tag.Array, value.length], value, column);
    else if (value instanceof Set) this.writeItems([Tag.Set, value.size], value, column);
    else if (value instanceof Map) this.writeMap([...value], column);
    else if (typeName)
      this.writeItems([Tag.TypedArray, (value as Int32Array).length, typeName], value as Int32Array, column);
    else this.writeFields(Object.keys(value), Object.values(value), column);
  }

  private writeItems(token: Token, items: Iterable<unknown>, column: Token[]): void {
    column.push(token);
    for (const item of items) this.write(item, column);
  }

  private writeMap(all: readonly (readonly [unknown, unknown])[], column: Token[]): void {
    const change = all.every((entry) => entry.every(isPrimitive)) ? this.maps.add(all) : undefined;
    const entries = change?.entries ?? all;
    const token = change ? [Tag.ChangedMap, entries.length, change.distance] : [Tag.Map, entries.length];
    this.writeItems(token, [...entries.map(([key]) => key), ...entries.map(([, value]) => value)], column);
  }

  private writeFields(fields: string[] | string, values: readonly unknown[], column: Token[]): void {
    const id = JSON.stringify([fields, values.length]);
    const layout = this.layouts.get(id) ?? {
      index: this.layouts.size,
      fields,
      columns: values.map(() => []),
      count: 0,
    };
    this.layouts.set(id, layout);
    layout.count++;
    column.push([Tag.FirstLayout + layout.index]);
    for (const [index, own] of layout.columns.entries()) this.write(values[index], own);
  }
}

/**
 * Writes compiled content as JSON text, for `unpack`. It takes plain objects, arrays, Maps, Sets, typed arrays and the
 * closures of packable factories, and keeps shared objects and cycles. It throws on anything else.
 */
export function pack(value: unknown): string {
  const writer = new Writer(findShared(value));
  const packed: Packed = [[]];
  writer.write(value, packed[0]);
  for (const { fields, count, columns } of writer.layouts.values()) packed.push([fields, count, ...columns]);
  return JSON.stringify(packed);
}
