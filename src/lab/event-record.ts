import type { EventType, MatchEvent } from '../core/events.ts';

type Detail = 'move' | 'damage' | 'combo' | 'name' | 'value' | 'against' | 'place' | 'opening' | 'ruling';

/** An event as scenarios report it. */
export type EventRecord = Pick<MatchEvent, 'tick' | 'type' | 'player'> & Partial<Pick<MatchEvent, Detail>>;

const BLOW: readonly Detail[] = ['move', 'damage', 'combo', 'opening', 'ruling'];

/** The events that a scenario reports, with their fields. The rest are only for the eye and the ear. */
export const REPORTED_EVENTS: Readonly<Partial<Record<EventType, readonly Detail[]>>> = {
  move: ['move'],
  hit: BLOW,
  block: ['move', 'damage'],
  armor: ['move', 'damage'],
  throw: ['move'],
  slam: BLOW,
  tech: [],
  clash: ['move'],
  ko: [],
  super: ['move'],
  guard_break: ['move'],
  damage: ['move', 'damage', 'name'],
  jump: [],
  land: [],
  dash: [],
  knockdown: [],
  ground_bounce: [],
  wall_bounce: [],
  air_recovery: [],
  rise: [],
  spawn: ['name'],
  vanish: ['name'],
  ricochet: ['name'],
  sound: ['name'],
  particle: ['name'],
  animation: ['name'],
  effect: ['name'],
  status: ['name', 'value'],
  status_end: ['name'],
  form: ['name'],
  heal: ['value'],
  overshield: ['value'],
  roll: ['name', 'value', 'against'],
  debug: ['name', 'value', 'place'],
  limit: ['name', 'place'],
};

export function recordEvent(event: Readonly<MatchEvent>): EventRecord | undefined {
  const details = REPORTED_EVENTS[event.type]?.filter(
    (key) => event[key] !== 'none' || (key !== 'opening' && key !== 'ruling'),
  );
  if (!details) return undefined;
  const { tick, type, player } = event;
  return { tick, type, player, ...Object.fromEntries(details.map((key) => [key, event[key]])) };
}
