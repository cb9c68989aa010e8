/** A list with at least one item. */
export type NonEmpty<T> = readonly [T, ...T[]];

/**
 * Indexes a list whose bounds the caller guarantees, so a miss is a bug. It is megamorphic and so slow; the hottest
 * lines of a tick index directly.
 */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No item ${index} in a list of ${items.length}`);
  return item;
}
