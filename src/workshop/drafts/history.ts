const MOST_STEPS = 500;

/** Undo and redo, as whole versions. Versions share the files that they have in common. */
export class History<T> {
  private readonly past: T[] = [];
  private future: T[] = [];
  private run: unknown;

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Notes the version that a change leaves behind. Changes of one `run` in a row are one step. */
  record(before: T, run: unknown = {}): void {
    if (run !== this.run) this.past.push(before);
    if (this.past.length > MOST_STEPS) this.past.shift();
    this.run = run;
    this.future = [];
  }

  /** Forgets a run that has come to nothing. */
  drop(run: unknown): void {
    if (run === this.run) this.past.pop();
    this.run = undefined;
  }

  undo(now: T): T | undefined {
    return this.travel(this.past, this.future, now);
  }

  redo(now: T): T | undefined {
    return this.travel(this.future, this.past, now);
  }

  private travel(from: T[], to: T[], now: T): T | undefined {
    this.run = undefined;
    if (from.length > 0) to.push(now);
    return from.pop();
  }
}
