import type { EventType } from '../../core/events.ts';

export type Detail = 'move' | 'damage' | 'combo' | 'name' | 'value' | 'against' | 'place' | 'opening' | 'ruling';

const HIT_FIELDS: readonly Detail[] = ['move', 'damage', 'combo', 'opening', 'ruling'];

/** The events that a scenario reports, with their fields. The others only drive graphics and sound. */
export const REPORTED_EVENTS: Readonly<Partial<Record<EventType, readonly Detail[]>>> = {
  move: ['move'],
  hit: HIT_FIELDS,
  block: ['move', 'damage'],
  armor: ['move', 'damage'],
  throw: ['move'],
  slam: HIT_FIELDS,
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
