/** A reference to a cached value. Release it exactly once. */
export interface CacheHandle<T> {
  readonly value: T;
  release(): void;
}

interface Entry<T> {
  readonly value: T;
  references: number;
}

/** A reference-counted cache for art that is slow to bake. Unused values are evicted, least recently used first. */
export class RefCountedCache<T> {
  /** Ordered from the least to the most recently released. */
  private readonly entries = new Map<string, Entry<T>>();
  private readonly maxUnused: number;
  private readonly discard: (value: T) => void;

  /** Up to `maxUnused` values are kept with no references to them. */
  constructor(maxUnused: number, discard: (value: T) => void) {
    this.maxUnused = maxUnused;
    this.discard = discard;
  }

  /** `key` must cover everything that `make` depends on. */
  acquire(key: string, make: () => T): CacheHandle<T> {
    const entry = this.entries.get(key) ?? { value: make(), references: 0 };
    this.entries.set(key, entry);
    entry.references++;
    return { value: entry.value, release: () => this.release(key, entry) };
  }

  private release(key: string, entry: Entry<T>): void {
    entry.references--;
    this.entries.delete(key);
    this.entries.set(key, entry);
    const idle = [...this.entries].filter(([, { references }]) => references === 0);
    for (const [oldKey, { value }] of idle.slice(0, Math.max(0, idle.length - this.maxUnused))) {
      this.entries.delete(oldKey);
      this.discard(value);
    }
  }
}
