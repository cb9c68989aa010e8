import { type EventField, REPORTED_EVENTS } from '../content/scenario/events.ts';
import type { MatchEvent } from '../core/events.ts';

/** An event as scenarios report it. */
export type EventRecord = Pick<MatchEvent, 'tick' | 'type' | 'player'> & Partial<Pick<MatchEvent, EventField>>;

export function recordEvent(event: Readonly<MatchEvent>): EventRecord | undefined {
  const details = REPORTED_EVENTS[event.type]?.filter(
    (key) => event[key] !== 'none' || (key !== 'opening' && key !== 'ruling'),
  );
  if (!details) return undefined;
  const { tick, type, player } = event;
  return { tick, type, player, ...Object.fromEntries(details.map((key) => [key, event[key]])) };
}
