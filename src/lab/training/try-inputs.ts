import type { MatchEvent } from '../../core/events.ts';
import type { Match } from '../../core/match.ts';
import type { Seat } from '../../core/seat.ts';
import { playerOf } from '../../core/seat.ts';
import { restore } from '../../core/snapshot.ts';
import { step } from '../../core/step.ts';

interface Attempt {
  readonly seat: Seat;
  readonly words: readonly number[];
  /** Ticks to play on for after the last word. */
  readonly wait: number;
  /** What the other player holds throughout. */
  readonly other: number;
}

/** The events that a player would cause by typing some inputs now. They are played on `scratch`. */
export function tryInputs(match: Match, scratch: Match, { seat, words, wait, other }: Attempt): MatchEvent[] {
  const events: MatchEvent[] = [];
  restore(scratch, match.words);
  for (let tick = 0; tick < words.length + wait; tick++) {
    const word = words[tick] ?? 0;
    step(scratch, seat === 0 ? word : other, seat === 0 ? other : word);
    for (const event of scratch.events) if (event.player === playerOf(seat)) events.push({ ...event });
  }
  return events;
}
