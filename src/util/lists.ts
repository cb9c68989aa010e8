/** A list with at least one item. */
export type NonEmpty<T> = readonly [T, ...T[]];

/**
 * Indexes a list whose bounds the caller guarantees, so a miss is a bug.
 * It sees every kind of list, which makes it slow, so the few lines that run many times a tick index directly.
 */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No item ${index} in a list of ${items.length}`);
  return item;
}
