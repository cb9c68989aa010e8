const MOST_STEPS = 500;

/** Undo and redo, as whole versions. Versions share the files that they have in common. */
export class History<T> {
  private readonly past: T[] = [];
  private future: T[] = [];
  private group: unknown;

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Records the version before a change. Consecutive changes in the same `group` make one undo step. */
  record(before: T, group: unknown = {}): void {
    if (group !== this.group) this.past.push(before);
    if (this.past.length > MOST_STEPS) this.past.shift();
    this.group = group;
    this.future = [];
  }

  /** Removes the undo step of a group that ended up changing nothing. */
  drop(group: unknown): void {
    if (group === this.group) this.past.pop();
    this.group = undefined;
  }

  undo(now: T): T | undefined {
    return this.travel(this.past, this.future, now);
  }

  redo(now: T): T | undefined {
    return this.travel(this.future, this.past, now);
  }

  private travel(from: T[], to: T[], now: T): T | undefined {
    this.group = undefined;
    if (from.length > 0) to.push(now);
    return from.pop();
  }
}
