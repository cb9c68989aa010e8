import type { Gauge } from '../../core/definitions/gauge.ts';
import type { Move } from '../../core/definitions/move.ts';
import type { EventType, MatchEvent } from '../../core/events.ts';
import type { Match } from '../../core/match.ts';
import type { PlayerNumber } from '../../core/seat.ts';
import type { Drill } from './coach.ts';

export type Check = (match: Match) => boolean;

/** The instant to act. Time stops there until one of `buttons` is pressed, and on later tries only slows. */
export interface TimingCue {
  readonly when: Check;
  readonly buttons: number;
  /** For a move with no button: the numpad direction to tap. */
  readonly direction?: number;
  /** The speed of later tries, for an instant that is too short for the usual one. */
  readonly speed?: number;
  /** Which of the goal's `words` is due, where that needs saying. */
  readonly step?: number;
}

export interface Goal {
  readonly text: string;
  /** The inputs to show, facing right. */
  readonly words: readonly number[];
  readonly isHeld?: boolean;
  /** Whether the tick just played counts towards it. `ticks` such ticks make one of its `times`. */
  readonly counts: Check;
  readonly ticks?: number;
  readonly times?: number;
  readonly drill?: Drill;
  readonly timingCue?: TimingCue | undefined;
  /** For a goal in two parts. It counts only once `after` has happened in this exchange, and has a second cue then. */
  readonly secondPart?: { readonly after: Check; readonly timingCue: TimingCue; readonly ifDropped: string };
  /** Slows time throughout the coach's move. */
  readonly isSlowMotion?: boolean;
  /** What to say after a usual mistake. */
  readonly mistake?: { readonly when: Check; readonly advice: string };
}

export interface Lesson {
  readonly id: string;
  readonly title: string;
  /** It may be an author's `detail`, with its markup. */
  readonly text: string;
  readonly start: 'apart' | 'close' | 'cornered';
  readonly hasMeter?: boolean;
  /** The system's move that it teaches, and the gauge that pays for that. */
  readonly move?: Move;
  readonly gauge?: Gauge | undefined;
  readonly goals: readonly Goal[];
}

export function happens(
  type: EventType,
  player: PlayerNumber,
  test?: (event: MatchEvent, match: Match) => boolean,
): Check {
  return (match) =>
    [...match.events].some((event) => event.type === type && event.player === player && (test?.(event, match) ?? true));
}

/** A goal, if the fighter has the move for it. */
export function given<T>(move: T | undefined, goal: (move: T) => Goal): Goal[] {
  return move === undefined ? [] : [goal(move)];
}
