import type { EventType } from '../../core/events.ts';

const FLASHES = {
  hit: true,
  slam: true,
  block: true,
  armor: true,
  guard_break: true,
  move: false,
  swing: false,
  super: false,
  throw: false,
  tech: false,
  clash: false,
  damage: false,
  ko: false,
  jump: false,
  land: false,
  dash: false,
  knockdown: false,
  ground_bounce: false,
  wall_bounce: false,
  air_recovery: false,
  rise: false,
  spawn: false,
  vanish: false,
  ricochet: false,
  sound: false,
  particle: false,
  animation: false,
  parry: false,
  reflect: false,
  visual: false,
  debug: false,
  limit: false,
  effect: false,
  status: false,
  status_end: false,
  form: false,
  heal: false,
  overshield: false,
  roll: false,
  round: false,
  fight: false,
  time_up: false,
  round_end: false,
  match_end: false,
} as const satisfies Record<EventType, boolean>;

type FlashEvent = { [T in EventType]: (typeof FLASHES)[T] extends true ? T : never }[EventType];

/** Whether the event makes the defender's body flash and shake. */
export function isFlashEvent(type: EventType): type is FlashEvent {
  return FLASHES[type];
}
