import { at } from '../../util/lists.ts';
import { TRIGGERS } from '../definitions/effect.ts';
import type { EventType } from '../events.ts';
import type { Fighter, Match } from '../match.ts';
import { seatOf } from '../seat.ts';

const NO_TRIGGERS = { actor: 0, opponent: 0 };

/** The TRIGGERS bits that each event raises for the event's player and for the opponent. */
const EVENT_TRIGGERS: Readonly<Record<EventType, { readonly actor: number; readonly opponent: number }>> = {
  hit: { actor: TRIGGERS.hit, opponent: TRIGGERS.was_hit },
  slam: { actor: TRIGGERS.hit, opponent: TRIGGERS.was_hit },
  block: { actor: TRIGGERS.was_blocked, opponent: TRIGGERS.blocked },
  armor: { actor: 0, opponent: TRIGGERS.absorbed },
  guard_break: { actor: 0, opponent: TRIGGERS.guard_broken },
  knockdown: { actor: TRIGGERS.knocked_down, opponent: 0 },
  rise: { actor: TRIGGERS.rise, opponent: 0 },
  jump: { actor: TRIGGERS.jump, opponent: 0 },
  land: { actor: TRIGGERS.land, opponent: 0 },
  dash: { actor: TRIGGERS.dash, opponent: 0 },
  tech: { actor: TRIGGERS.tech, opponent: 0 },
  parry: { actor: TRIGGERS.parried, opponent: TRIGGERS.was_parried },
  reflect: { actor: TRIGGERS.reflected, opponent: 0 },
  visual: NO_TRIGGERS,
  move: NO_TRIGGERS,
  swing: NO_TRIGGERS,
  super: NO_TRIGGERS,
  throw: NO_TRIGGERS,
  clash: NO_TRIGGERS,
  damage: NO_TRIGGERS,
  ko: NO_TRIGGERS,
  ground_bounce: NO_TRIGGERS,
  wall_bounce: NO_TRIGGERS,
  air_recovery: NO_TRIGGERS,
  spawn: NO_TRIGGERS,
  vanish: NO_TRIGGERS,
  ricochet: NO_TRIGGERS,
  sound: NO_TRIGGERS,
  particle: NO_TRIGGERS,
  animation: NO_TRIGGERS,
  debug: NO_TRIGGERS,
  limit: NO_TRIGGERS,
  effect: NO_TRIGGERS,
  status: NO_TRIGGERS,
  status_end: NO_TRIGGERS,
  form: NO_TRIGGERS,
  heal: NO_TRIGGERS,
  overshield: NO_TRIGGERS,
  roll: NO_TRIGGERS,
  round: NO_TRIGGERS,
  fight: NO_TRIGGERS,
  time_up: NO_TRIGGERS,
  round_end: NO_TRIGGERS,
  match_end: NO_TRIGGERS,
};

/** Notes which move a whiff or a landing belongs to, before it can end. */
export function noteTriggeringMove(fighter: Fighter): void {
  if (!fighter.inOpponentState && !fighter.rollFailed) fighter.triggeredIn = fighter.move + 1;
}

/** Raises the triggers that this tick's events from `first` on stand for. */
export function raiseTriggers(match: Match, first: number): void {
  for (let index = first; index < match.events.count; index++) {
    const { type, player } = match.events.at(index);
    if (player === 0) continue;
    const actor = at(match.fighters, seatOf(player));
    const triggers = EVENT_TRIGGERS[type];
    actor.triggered |= triggers.actor;
    actor.opponent.triggered |= triggers.opponent;
  }
}
