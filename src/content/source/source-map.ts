import { type Place, startOf } from './diagnostics.ts';

/**
 * Where a loaded map or list, and each of its entries, was written. Source maps follow data through validation and
 * merging, so an error in an included file or a group's default is reported there.
 */
export interface SourceMap {
  readonly place: Place;
  /** In the order written, which a plain object loses for keys such as `236`. */
  readonly entries: Map<string, { readonly key: Place; readonly value: Place }>;
}

const sourceMaps = new WeakMap<object, SourceMap>();

export function setSourceMap(container: object, sourceMap: SourceMap): void {
  sourceMaps.set(container, sourceMap);
}

export function sourceMapOf(container: object): SourceMap | undefined {
  return sourceMaps.get(container);
}

const incomplete = new WeakSet<object>();

/** Whether an invalid part was removed from this data. Further errors in it may be only consequences of that. */
export function isIncomplete(data: object): boolean {
  return incomplete.has(data);
}

export function markIncomplete(data: object): void {
  incomplete.add(data);
}

export function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isMap(value: unknown): value is Record<string, unknown> {
  return isContainer(value) && !Array.isArray(value);
}

/** Where `container[key]` was written; failing that, where the container was. */
export function placeOf(container: object, key?: string | number): Place {
  const sourceMap = sourceMaps.get(container);
  return sourceMap?.entries.get(String(key))?.value ?? sourceMap?.place ?? startOf('(built in)');
}

/** The place of item `index` of a key that holds one value or a list. */
export function placeOfItem(holder: object, key: string, index: number): Place {
  const value = (holder as Record<string, unknown>)[key];
  return Array.isArray(value) ? placeOf(value, index) : placeOf(holder, key);
}

export function placeOfKey(container: object, key: string): Place {
  return sourceMaps.get(container)?.entries.get(key)?.key ?? placeOf(container);
}

/** `Object.entries` in the order written. */
export function entriesOf<T>(map: Readonly<Record<string, T>> | undefined): [string, T][] {
  if (!map) return [];
  const keys = new Set([...(sourceMaps.get(map)?.entries.keys() ?? []), ...Object.keys(map)]);
  return [...keys].filter((key) => Object.hasOwn(map, key)).map((key) => [key, map[key] as T]);
}

/** Gives `copy`, and everything in it, the source maps of the data it was made from. */
export function copySourceMaps(source: unknown, copy: unknown): void {
  if (!isContainer(source) || !isContainer(copy) || source === copy) return;
  const sourceMap = sourceMaps.get(source);
  if (sourceMap) sourceMaps.set(copy, sourceMap);
  for (const key of Object.keys(copy)) copySourceMaps(source[key], copy[key]);
}

/** Gives derived data the source position of what it was derived from. */
export function writtenAt<T>(place: Place, value: T): T {
  if (isContainer(value) && !sourceMaps.has(value)) {
    sourceMaps.set(value, { place, entries: new Map() });
    for (const inner of Object.values(value)) writtenAt(place, inner);
  }
  return value;
}

export function without<T extends object>(map: T, keys: readonly string[]): T {
  const rest = Object.fromEntries(Object.entries(map).filter(([key]) => !keys.includes(key))) as T;
  const sourceMap = sourceMaps.get(map);
  if (sourceMap) sourceMaps.set(rest, sourceMap);
  if (isIncomplete(map)) markIncomplete(rest);
  return rest;
}

type Combine = (under: unknown, over: unknown, key: string) => unknown;

const mergeValues: Combine = (under, over) => (isMap(under) && isMap(over) ? merge(under, over) : over);

/** Merges `over` into a copy of `under`, keeping source maps. Maps merge key by key; anything else is replaced. */
export function merge<T extends object>(under: T, over: T, combine: Combine = mergeValues): T {
  const merged = new Map(entriesOf(under as Record<string, unknown>));
  const entries = new Map<string, { key: Place; value: Place }>();
  for (const [key, value] of merged) if (value === undefined) merged.delete(key);
  for (const key of merged.keys()) entries.set(key, { key: placeOfKey(under, key), value: placeOf(under, key) });
  for (const [key, value] of entriesOf(over as Record<string, unknown>)) {
    if (value === undefined) continue;
    merged.set(key, merged.has(key) ? combine(merged.get(key), value, key) : value);
    entries.set(key, { key: placeOfKey(over, key), value: placeOf(over, key) });
  }
  const result = Object.fromEntries(merged) as T;
  sourceMaps.set(result, { place: placeOf(sourceMaps.has(over) ? over : under), entries });
  if (isIncomplete(under) || isIncomplete(over)) markIncomplete(result);
  return result;
}
