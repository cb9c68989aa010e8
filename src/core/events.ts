import type { Weight } from './definitions/attack.ts';
import type { Visual } from './definitions/visual.ts';
import { Pool } from './pool.ts';
import { NONE } from './units.ts';

export type EventType =
  // Moves. `swing` is a hit's first active tick; `super` starts a freeze of `value` ticks.
  | 'move'
  | 'swing'
  | 'super'
  // Contact, at (x, y). `player` is the attacker, or for `tech` the one who broke the throw.
  | 'hit'
  | 'block'
  | 'armor'
  | 'guard_break'
  | 'throw'
  | 'slam'
  | 'tech'
  | 'clash'
  | 'damage'
  | 'ko'
  // Defence. `player` and `move` are the defender's, and `name` is the move that attacked.
  | 'parry'
  | 'reflect'
  // Bodies, at their feet.
  | 'jump'
  | 'land'
  | 'dash'
  | 'knockdown'
  | 'ground_bounce'
  | 'wall_bounce'
  | 'air_recovery'
  | 'rise'
  // Entities, with the entity's id as `name`.
  | 'spawn'
  | 'vanish'
  | 'ricochet'
  // Scripts. `name` is the sound, particle, animation, kind of visual or message.
  | 'sound'
  | 'particle'
  | 'animation'
  | 'visual'
  | 'debug'
  | 'limit'
  // Effects, with a `name`. For these, `player` is whom it happens to. A passive `effect` has a `value` of 1.
  | 'effect'
  | 'status'
  | 'status_end'
  | 'form'
  // `value` is the amount gained, or a roll's total; a check must reach `against`.
  | 'heal'
  | 'overshield'
  | 'roll'
  // Rounds. `value` is the round's number; `player` is the winner, or 0.
  | 'round'
  | 'fight'
  | 'time_up'
  | 'round_end'
  | 'match_end';

/** Whether an event is an attack that hit a fighter, or one that the fighter defended against. */
const ATTACK_RESULTS: Readonly<Record<EventType, 'hit' | 'defended' | 'none'>> = {
  hit: 'hit',
  slam: 'hit',
  block: 'defended',
  armor: 'defended',
  move: 'none',
  swing: 'none',
  super: 'none',
  guard_break: 'none',
  throw: 'none',
  tech: 'none',
  clash: 'none',
  parry: 'none',
  reflect: 'none',
  visual: 'none',
  damage: 'none',
  ko: 'none',
  jump: 'none',
  land: 'none',
  dash: 'none',
  knockdown: 'none',
  ground_bounce: 'none',
  wall_bounce: 'none',
  air_recovery: 'none',
  rise: 'none',
  spawn: 'none',
  vanish: 'none',
  ricochet: 'none',
  sound: 'none',
  particle: 'none',
  animation: 'none',
  debug: 'none',
  limit: 'none',
  effect: 'none',
  status: 'none',
  status_end: 'none',
  form: 'none',
  heal: 'none',
  overshield: 'none',
  roll: 'none',
  round: 'none',
  fight: 'none',
  time_up: 'none',
  round_end: 'none',
  match_end: 'none',
};

/** Whether the event adds a hit to a combo. */
export function isComboHit(type: EventType): boolean {
  return ATTACK_RESULTS[type] === 'hit';
}

export function isHitOrDefended(type: EventType): boolean {
  return ATTACK_RESULTS[type] !== 'none';
}

export const OPENINGS = ['none', 'counter', 'punish'] as const;
export type Opening = (typeof OPENINGS)[number];

/** The rule that decided between two attacks that connected on one tick. */
export type Ruling = 'none' | 'strike_beats_throw' | 'heavier' | 'earlier' | 'trade';

/** Something that happened on a tick. The objects are reused: copy what must outlive the next step. */
export class MatchEvent {
  tick = 0;
  type: EventType = 'move';
  /** Who acted; 0 for the match itself. */
  player: 0 | 1 | 2 = 0;
  move = '';
  name = '';
  /** Where in an author's file it came from, for `debug` and `limit`. */
  place = '';
  x = 0;
  y = 0;
  /** The direction of the attack or the body: 1 right, -1 left. */
  direction = 0;
  damage = 0;
  combo = 0;
  weight: Weight = 0;
  opening: Opening = 'none';
  ruling: Ruling = 'none';
  value = 0;
  against = 0;
  /** For `visual`, `animation` and a contact's attacker: the slot of the entity that it is about, or NONE for the fighter. */
  slot = NONE;
  /** What a `visual` shows. For a wheel, `move` is the move that was cut short and `against` the phase it reached. */
  visual: Visual | undefined = undefined;
}

const BLANK = new MatchEvent();

/** The events of the last tick stepped. */
export class EventLog extends Pool<MatchEvent> {
  constructor() {
    super(() => new MatchEvent());
  }

  add(tick: number, type: EventType, player: 0 | 1 | 2): MatchEvent {
    const event = Object.assign(this.take(), BLANK);
    event.tick = tick;
    event.type = type;
    event.player = player;
    return event;
  }
}
