type Entry = readonly [key: unknown, value: unknown];

/** How many of the latest Maps are tried, which keeps packing linear. */
const SEARCHED = 1024;

export interface MapChange {
  /** 1 for the latest Map. */
  readonly distance: number;
  readonly entries: readonly Entry[];
}

/** How many entries must be set on a copy of `base`, or `limit` if it is no fewer or the keys' order would differ. */
function countChanges(base: readonly Entry[], entries: readonly Entry[], limit: number): number {
  let count = entries.length - base.length;
  if (count < 0) return limit;
  for (let index = 0; index < base.length && count < limit; index++) {
    if (base[index]?.[0] !== entries[index]?.[0]) return limit;
    if (!Object.is(base[index]?.[1], entries[index]?.[1])) count++;
  }
  return count;
}

/** The Maps of primitives packed so far. Most of a look is such Maps, each a pose with a few channels changed. */
export class MapHistory {
  private readonly maps: (readonly Entry[])[] = [];

  /** Adds a Map, and returns the smallest change to an earlier one that makes it, if that saves anything. */
  add(entries: readonly Entry[]): MapChange | undefined {
    let [fewest, distance] = [entries.length - 1, 0];
    for (let back = 1; back <= Math.min(SEARCHED, this.maps.length) && fewest > 0; back++) {
      const count = countChanges(this.maps[this.maps.length - back] ?? [], entries, fewest);
      if (count < fewest) [fewest, distance] = [count, back];
    }
    const base = this.maps[this.maps.length - distance];
    this.maps.push(entries);
    if (!base) return undefined;
    return {
      distance,
      entries: entries.filter(([, value], index) => index >= base.length || !Object.is(base[index]?.[1], value)),
    };
  }
}
