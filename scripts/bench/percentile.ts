import { at } from '../../src/util/lists.ts';

/** The value that `share` of the others are below. */
export function percentile(values: readonly number[], share: number): number {
  return at(
    values.toSorted((a, b) => a - b),
    Math.floor(values.length * share),
  );
}
