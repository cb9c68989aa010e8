import { createMatch } from '../../src/core/create.ts';
import type { MatchEvent } from '../../src/core/events.ts';
import type { Match } from '../../src/core/match.ts';
import { RoundPhase } from '../../src/core/state/match.ts';
import { step } from '../../src/core/step.ts';
import type { Recording } from '../../src/lab/replay/format.ts';
import { at } from '../../src/util/lists.ts';
import type { SimulatedPage } from './page.ts';

/** A match played with no network, from a replay's inputs. */
export interface OfflineMatch {
  readonly match: Match;
  readonly events: readonly MatchEvent[];
  /** The tick on which each round ended, by its number. */
  readonly roundEnds: ReadonlyMap<number, number>;
}

export function playOffline({ players, ticks }: Recording, setup: Match['setup']): OfflineMatch {
  const [one = [], two = []] = players.map(({ words, holds }) =>
    words.flatMap((word, index) => Array<number>(at(holds, index)).fill(word)),
  );
  const offline = { match: createMatch(setup), events: [] as MatchEvent[], roundEnds: new Map<number, number>() };
  const { match, events, roundEnds } = offline;
  while (match.tick < ticks) {
    step(match, at(one, match.tick), at(two, match.tick));
    for (const event of match.events) events.push({ ...event });
    if (match.round.phase > RoundPhase.Fight && !roundEnds.has(match.round.number))
      roundEnds.set(match.round.number, match.tick);
  }
  return offline;
}

/** How what a page was shown differs from the true match. Sounds, sparks and rumble all come from events. */
export interface EventAudit {
  /** Events that were shown again within a rollback's reach, though the true match has no second one near. */
  readonly repeated: number;
  /** Events of the true match that were never shown. */
  readonly missed: number;
  /** Events that were shown on a guess, and never happened. */
  readonly mispredicted: number;
  /** KOs, time-outs and round ends that were shown before they were confirmed, or never happened so. */
  readonly falseResults: number;
}

/** In ticks: the furthest that a shown event can be from its true one. */
const REACH = 40;
/** In ticks: two showings this close are heard as one event twice. */
const REPEAT = 8;
const RESULTS = ['ko', 'time_up', 'round_end', 'match_end'];

function byKind(events: readonly MatchEvent[]): Map<string, MatchEvent[]> {
  const kinds = new Map<string, MatchEvent[]>();
  for (const event of events) {
    const key = `${event.type} ${event.player} ${event.move} ${event.name}`;
    const kind = kinds.get(key) ?? [];
    kinds.set(key, kind);
    kind.push(event);
  }
  return kinds;
}

export function auditEvents(page: SimulatedPage, offline: OfflineMatch): EventAudit {
  const audit = { repeated: 0, missed: 0, mispredicted: 0, falseResults: page.unconfirmedEnds };
  const [shownKinds, trueKinds] = [byKind(page.events), byKind(offline.events)];
  for (const key of new Set([...shownKinds.keys(), ...trueKinds.keys()])) {
    const shown = shownKinds.get(key) ?? [];
    const extra = new Set(shown);
    for (const { tick } of trueKinds.get(key) ?? []) {
      const match = shown.find((event) => extra.has(event) && Math.abs(event.tick - tick) <= REACH);
      if (match) extra.delete(match);
      else audit.missed++;
    }
    for (const event of extra) {
      // The later hits of a multi-hit move are told apart by their place in the combo.
      const isNear = (other: MatchEvent): boolean =>
        other !== event && other.combo === event.combo && Math.abs(other.tick - event.tick) <= REPEAT;
      const trueNear = (trueKinds.get(key) ?? []).filter(({ tick }) => Math.abs(tick - event.tick) <= REACH).length;
      if (RESULTS.includes(event.type)) audit.falseResults++;
      else if (trueNear === 1 && shown.some(isNear)) audit.repeated++;
      else audit.mispredicted++;
    }
  }
  for (const [round, tick] of page.roundEnds) if (offline.roundEnds.get(round) !== tick) audit.falseResults++;
  return audit;
}
