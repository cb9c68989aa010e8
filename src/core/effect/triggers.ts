import { at } from '../../util/lists.ts';
import { TRIGGERS } from '../definitions/effect.ts';
import type { EventType } from '../events.ts';
import type { Fighter, Match } from '../match.ts';
import { seatOf } from '../seat.ts';

function forActor(type: EventType): number {
  switch (type) {
    case 'hit':
    case 'slam':
      return TRIGGERS.hit;
    case 'block':
      return TRIGGERS.was_blocked;
    case 'knockdown':
      return TRIGGERS.knocked_down;
    case 'rise':
      return TRIGGERS.rise;
    case 'jump':
      return TRIGGERS.jump;
    case 'land':
      return TRIGGERS.land;
    case 'dash':
      return TRIGGERS.dash;
    case 'tech':
      return TRIGGERS.tech;
    default:
      return 0;
  }
}

function forOpponent(type: EventType): number {
  switch (type) {
    case 'hit':
    case 'slam':
      return TRIGGERS.was_hit;
    case 'block':
      return TRIGGERS.blocked;
    case 'armor':
      return TRIGGERS.absorbed;
    case 'guard_break':
      return TRIGGERS.guard_broken;
    default:
      return 0;
  }
}

/** Notes which move a whiff or a landing belongs to, before it can end. */
export function noteTriggeringMove(fighter: Fighter): void {
  if (!fighter.borrowed && !fighter.rollFailed) fighter.triggeredIn = fighter.move + 1;
}

/** Raises the triggers that this tick's events from `first` on stand for. */
export function raiseTriggers(match: Match, first: number): void {
  for (let index = first; index < match.events.count; index++) {
    const { type, player } = match.events.at(index);
    if (player === 0) continue;
    const actor = at(match.fighters, seatOf(player));
    actor.triggered |= forActor(type);
    actor.opponent.triggered |= forOpponent(type);
  }
}
