import type { Match } from '../../core/match.ts';
import { type Snapshot, save } from '../../core/snapshot.ts';
import { clamp, TICKS_PER_SECOND } from '../../core/units.ts';

export const LONGEST_REWIND = 10 * TICKS_PER_SECOND;

/** The match at one tick, with whatever else must go back with it. */
export interface Moment<T> {
  readonly snapshot: Snapshot;
  readonly extra: T;
}

/** The last ten seconds, a moment a tick. What was rewound over is kept until play goes on. */
export class Timeline<T> {
  /** How many ticks the match stands before the newest moment. */
  behind = 0;
  private readonly moments: Moment<T>[] = [];

  /** How far back it is possible to go from the newest moment. */
  get length(): number {
    return this.moments.length - 1;
  }

  add(match: Match, extra: T): void {
    const { moments } = this;
    moments.length -= this.behind;
    this.behind = 0;
    const oldest = moments.length > LONGEST_REWIND ? moments.shift() : undefined;
    moments.push({ snapshot: save(match, oldest?.snapshot), extra });
  }

  /** Goes back, or for a negative number forwards. Undefined when there is no further to go. */
  back(ticks: number): Moment<T> | undefined {
    const behind = clamp(this.behind + ticks, 0, this.length);
    if (behind === this.behind) return undefined;
    this.behind = behind;
    return this.moments.at(-1 - behind);
  }
}
