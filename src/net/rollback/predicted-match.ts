import { createMatch } from '../../core/create.ts';
import { type EventType, MatchEvent } from '../../core/events.ts';
import type { Match } from '../../core/match.ts';
import { SEATS } from '../../core/seat.ts';
import { restore } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { step } from '../../core/step.ts';
import type { ConfirmedMatch } from './confirmed-match.ts';
import { EventFilter } from './event-filter.ts';

/** Events that announce a result. They are shown only from confirmed ticks. */
const RESULTS: ReadonlySet<EventType> = new Set(['ko', 'time_up', 'round_end', 'match_end']);

/** The match that runs ahead of the confirmed one on guessed input, and what of it the player is shown. */
export class PredictedMatch {
  readonly match: Match;
  private readonly confirmed: Match;
  private readonly events = new EventFilter();
  private readonly results: MatchEvent[] = [];

  constructor({ match, stepper }: ConfirmedMatch) {
    this.match = createMatch(match.setup);
    this.confirmed = match;
    stepper.listeners.push(() => {
      for (const event of match.events)
        if (RESULTS.has(event.type)) this.results.push(Object.assign(new MatchEvent(), event));
    });
  }

  step(word1: number, word2: number): void {
    step(this.match, word1, word2);
    for (const event of this.match.events) if (!RESULTS.has(event.type)) this.events.add(event);
  }

  /** Goes back to the confirmed match's tick. */
  rollBack(): void {
    restore(this.match, this.confirmed.words);
    this.events.rollBackTo(this.match.tick);
  }

  /**
   * Copies the present tick into the match that is drawn, with every event that has not been shown yet. That match
   * only ever goes forwards, so the camera, cloth and health bars never learn of a rollback.
   */
  showIn(shown: Match): void {
    restore(shown, this.match.words);
    this.hideUnconfirmedEnd(shown);
    this.events.takeInto(shown.events, shown.tick);
    for (const event of this.results.splice(0)) Object.assign(shown.events.take(), event).tick = shown.tick;
  }

  /** A predicted KO or time-out may never happen, so until it is confirmed the round is shown as still going. */
  private hideUnconfirmedEnd(shown: Match): void {
    const { round, fighters, tick } = this.confirmed;
    const hasEnded = shown.round.phase > RoundPhase.Fight || shown.round.number > round.number;
    if (round.phase > RoundPhase.Fight || !hasEnded) return;
    shown.round.number = round.number;
    shown.round.phase = RoundPhase.Fight;
    shown.round.frame = round.frame + shown.tick - tick;
    for (const seat of SEATS) {
      shown.fighters[seat].health = Math.max(1, shown.fighters[seat].health);
      shown.fighters[seat].wins = fighters[seat].wins;
    }
  }
}
