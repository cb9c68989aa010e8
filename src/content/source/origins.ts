import { type Place, startOf } from './diagnostics.ts';

/**
 * Where a loaded map or list, and each of its entries, was written. Source maps follow data through validation and
 * merging, so an error in an included file or a group's default is reported there.
 */
export interface Origin {
  readonly place: Place;
  /** In the order written, which a plain object loses for keys such as `236`. */
  readonly entries: Map<string, { readonly key: Place; readonly value: Place }>;
}

const origins = new WeakMap<object, Origin>();

export function setOrigin(container: object, origin: Origin): void {
  origins.set(container, origin);
}

export function originOf(container: object): Origin | undefined {
  return origins.get(container);
}

const damaged = new WeakSet<object>();

/** Whether an invalid part was removed from this data. Further errors in it may be only consequences of that. */
export function isDamaged(data: object): boolean {
  return damaged.has(data);
}

export function markDamaged(data: object): void {
  damaged.add(data);
}

export function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isMap(value: unknown): value is Record<string, unknown> {
  return isContainer(value) && !Array.isArray(value);
}

/** Where `container[key]` was written; failing that, where the container was. */
export function placeOf(container: object, key?: string | number): Place {
  const origin = origins.get(container);
  return origin?.entries.get(String(key))?.value ?? origin?.place ?? startOf('(built in)');
}

export function placeOfKey(container: object, key: string): Place {
  return origins.get(container)?.entries.get(key)?.key ?? placeOf(container);
}

/** `Object.entries` in the order written. */
export function entriesOf<T>(map: Readonly<Record<string, T>> | undefined): [string, T][] {
  if (!map) return [];
  const keys = new Set([...(origins.get(map)?.entries.keys() ?? []), ...Object.keys(map)]);
  return [...keys].filter((key) => Object.hasOwn(map, key)).map((key) => [key, map[key] as T]);
}

/** Gives `copy`, and everything in it, the source maps of the data it was made from. */
export function copyOrigins(source: unknown, copy: unknown): void {
  if (!isContainer(source) || !isContainer(copy) || source === copy) return;
  const origin = origins.get(source);
  if (origin) origins.set(copy, origin);
  for (const key of Object.keys(copy)) copyOrigins(source[key], copy[key]);
}

/** Gives derived data the source position of what it was derived from. */
export function writtenAt<T>(place: Place, value: T): T {
  if (isContainer(value) && !origins.has(value)) {
    origins.set(value, { place, entries: new Map() });
    for (const inner of Object.values(value)) writtenAt(place, inner);
  }
  return value;
}

export function without<T extends object>(map: T, keys: readonly string[]): T {
  const rest = Object.fromEntries(Object.entries(map).filter(([key]) => !keys.includes(key))) as T;
  const origin = origins.get(map);
  if (origin) origins.set(rest, origin);
  if (isDamaged(map)) markDamaged(rest);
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
  origins.set(result, { place: placeOf(origins.has(over) ? over : under), entries });
  if (isDamaged(under) || isDamaged(over)) markDamaged(result);
  return result;
}
