import { isContainer } from '../../source/source-map.ts';

/** The keys and list indexes that lead to a value. */
export type Path = readonly (string | number)[];

export function isSame(one: unknown, two: unknown): boolean {
  if (!isContainer(one) || !isContainer(two) || one === two) return Object.is(one, two) || one === two;
  const keys = Object.keys(one);
  const isAlike = Array.isArray(one) === Array.isArray(two) && keys.length === Object.keys(two).length;
  return isAlike && keys.every((key) => Object.hasOwn(two, key) && isSame(one[key], two[key]));
}

export function dataAt(data: unknown, path: Path): unknown {
  return path.reduce((at, step) => (isContainer(at) && Object.hasOwn(at, step) ? at[step] : undefined), data);
}

/** A copy with `value` at `path`. Maps on the way are made as needed, and `undefined` removes a map's key. */
export function withValue(data: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const inner = withValue(dataAt(data, [step]), rest, value);
  if (Array.isArray(data)) return Object.assign([...data], { [step]: inner });
  const entries = Object.entries({ ...(isContainer(data) ? data : {}), [step]: inner });
  return Object.fromEntries(entries.filter(([, kept]) => kept !== undefined));
}
