import type { EventType } from '../../core/events.ts';

export type EventField = 'move' | 'damage' | 'combo' | 'name' | 'value' | 'against' | 'place' | 'opening' | 'ruling';

const HIT_FIELDS: readonly EventField[] = ['move', 'damage', 'combo', 'opening', 'ruling'];

/** Each event's reported fields, or undefined for an event that scenarios leave out. */
const EVENT_DETAILS: Readonly<Record<EventType, readonly EventField[] | undefined>> = {
  move: ['move'],
  hit: HIT_FIELDS,
  block: ['move', 'damage'],
  armor: ['move', 'damage'],
  throw: ['move'],
  slam: HIT_FIELDS,
  tech: [],
  clash: ['move'],
  parry: ['move', 'name'],
  reflect: ['move', 'name'],
  visual: ['name', 'value'],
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
  swing: undefined,
  round: undefined,
  fight: undefined,
  time_up: undefined,
  round_end: undefined,
  match_end: undefined,
};

/** The events that a scenario reports, with their fields. */
export const REPORTED_EVENTS: Readonly<Partial<Record<EventType, readonly EventField[]>>> = Object.fromEntries(
  Object.entries(EVENT_DETAILS).filter(([, details]) => details !== undefined),
);
