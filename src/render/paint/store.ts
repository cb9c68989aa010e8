/** Something borrowed from a store. Give it back once. */
export interface Loan<T> {
  readonly value: T;
  giveBack(): void;
}

interface Entry<T> {
  readonly value: T;
  borrowers: number;
}

/** Art that is slow to paint, shared by whoever wants the same, and kept for a while after they are done. */
export class Store<T> {
  /** The one given back longest ago comes first. */
  private readonly entries = new Map<string, Entry<T>>();
  private readonly spares: number;
  private readonly discard: (value: T) => void;

  /** It keeps `spares` values that nobody has borrowed. */
  constructor(spares: number, discard: (value: T) => void) {
    this.spares = spares;
    this.discard = discard;
  }

  /** `key` must say all that `make` depends on. */
  borrow(key: string, make: () => T): Loan<T> {
    const entry = this.entries.get(key) ?? { value: make(), borrowers: 0 };
    this.entries.set(key, entry);
    entry.borrowers++;
    return { value: entry.value, giveBack: () => this.takeBack(key, entry) };
  }

  private takeBack(key: string, entry: Entry<T>): void {
    entry.borrowers--;
    this.entries.delete(key);
    this.entries.set(key, entry);
    const idle = [...this.entries].filter(([, { borrowers }]) => borrowers === 0);
    for (const [oldKey, { value }] of idle.slice(0, Math.max(0, idle.length - this.spares))) {
      this.entries.delete(oldKey);
      this.discard(value);
    }
  }
}
