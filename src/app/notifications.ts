import { TICKS_PER_SECOND } from '../core/units.ts';

const SHOWN_FOR = 12 * TICKS_PER_SECOND;

/** Messages for the player. They age by ticks, so none runs out in a hidden tab. */
export class Notifications {
  private readonly ages = new Map<string, number>();

  get messages(): string[] {
    return [...this.ages.keys()];
  }

  readonly post = (message: string): void => {
    this.ages.set(message, 0);
  };

  /** Returns whether the messages have changed since the last tick. */
  tick(): boolean {
    let changed = false;
    for (const [message, age] of this.ages) {
      changed ||= age === 0 || age === SHOWN_FOR;
      if (age < SHOWN_FOR) this.ages.set(message, age + 1);
      else this.ages.delete(message);
    }
    return changed;
  }
}
