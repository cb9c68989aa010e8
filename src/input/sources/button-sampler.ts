/** Turns presses and releases, which arrive at any time, into what is held on each tick. No press is lost. */
export class ButtonSampler {
  readonly controlValues = new Map<string, number>();
  private readonly queue: { control: string; down: boolean }[] = [];
  /** Tapped within one tick, so held for that tick and released on the next. */
  private readonly tapped = new Set<string>();
  private readonly changed = new Set<string>();

  press(control: string): void {
    this.queue.push({ control, down: true });
  }

  release(control: string): void {
    this.queue.push({ control, down: false });
  }

  releaseAll(): void {
    this.queue.length = 0;
    this.tapped.clear();
    this.controlValues.clear();
  }

  /** Call once a tick. */
  sample(): void {
    const { controlValues, changed, tapped, queue } = this;
    changed.clear();
    for (const control of tapped) {
      controlValues.delete(control);
      changed.add(control);
    }
    tapped.clear();

    for (let next = queue[0]; next; next = queue[0]) {
      const { control, down } = next;
      // A second press shows only after a tick of release; what came later waits with it, in order.
      if (down && changed.has(control)) return;
      queue.shift();
      if (down) controlValues.set(control, 1);
      else if (!controlValues.has(control)) continue;
      else if (changed.has(control)) tapped.add(control);
      else controlValues.delete(control);
      changed.add(control);
    }
  }
}
