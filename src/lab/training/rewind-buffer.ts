import type { Match } from '../../core/match.ts';
import { type Snapshot, save } from '../../core/snapshot.ts';
import { clamp, TICKS_PER_SECOND } from '../../core/units.ts';

export const LONGEST_REWIND = 10 * TICKS_PER_SECOND;

/** The match at one tick, with whatever else must go back with it. */
export interface SavedTick<T> {
  readonly snapshot: Snapshot;
  readonly extra: T;
}

/** The last ten seconds, saved on every tick. Rewound ticks are kept until play resumes. */
export class RewindBuffer<T> {
  /** How many ticks the match is rewound from the newest saved one. */
  behind = 0;
  private readonly savedTicks: SavedTick<T>[] = [];

  /** The most ticks that can be rewound. */
  get length(): number {
    return this.savedTicks.length - 1;
  }

  add(match: Match, extra: T): void {
    const { savedTicks } = this;
    savedTicks.length -= this.behind;
    this.behind = 0;
    const oldest = savedTicks.length > LONGEST_REWIND ? savedTicks.shift() : undefined;
    savedTicks.push({ snapshot: save(match, oldest?.snapshot), extra });
  }

  /** Goes back, or for a negative number forwards. Undefined when there is no further to go. */
  back(ticks: number): SavedTick<T> | undefined {
    const behind = clamp(this.behind + ticks, 0, this.length);
    if (behind === this.behind) return undefined;
    this.behind = behind;
    return this.savedTicks.at(-1 - behind);
  }
}
