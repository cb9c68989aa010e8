/** A list that is refilled every tick and keeps its objects, so that a warm tick allocates nothing. */
export class Pool<T> {
  count = 0;
  private readonly items: T[] = [];
  private readonly create: () => T;

  constructor(create: () => T) {
    this.create = create;
  }

  /** Adds an item, which still holds whatever it held last time. */
  take(): T {
    if (this.count === this.items.length) this.items.push(this.create());
    return this.items[this.count++] as T;
  }

  at(index: number): T {
    return this.items[index] as T;
  }

  /** Iterating allocates, so code inside the tick uses `count` and `at` instead. */
  *[Symbol.iterator](): IterableIterator<Readonly<T>> {
    for (let index = 0; index < this.count; index++) yield this.at(index);
  }
}
