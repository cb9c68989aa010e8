import { Expiry, Period, TRIGGERS } from '../definitions/effect.ts';
import type { Fighter, Match } from '../match.ts';
import { refill } from './limited-uses.ts';
import { countDown, expire } from './statuses.ts';

// A turn runs from starting a move out of neutral until the fighter is next free or is hit.

export function beginTurn(fighter: Fighter): void {
  if (fighter.inTurn) return;
  fighter.inTurn = 1;
  fighter.turnTriggers |= TRIGGERS.turn_start;
  refill(fighter.owner, Period.Turn);
}

export function endTurn(fighter: Fighter): void {
  if (!fighter.inTurn) return;
  fighter.inTurn = 0;
  fighter.turnTriggers |= TRIGGERS.turn_end;
  refill(fighter.owner, Period.Turn);
}

/** A status that lasts to the end of the next turn has an `until` of 1, which drops to 0 when that turn starts. */
function expireOnTurnChange(bearer: Fighter, triggers: number, start: Expiry, end: Expiry): void {
  if (triggers & TRIGGERS.turn_end) expire(bearer, end, 0);
  if (triggers & TRIGGERS.turn_start) {
    expire(bearer, start, 1);
    countDown(bearer, end);
  }
}

/** Ends the statuses that last until a turn starts or ends, before anything on this tick can add new ones. */
export function processTurnChanges(match: Match): void {
  if ((match.fighters[0].turnTriggers | match.fighters[1].turnTriggers) === 0) return;
  for (const fighter of match.fighters) {
    expireOnTurnChange(fighter, fighter.turnTriggers, Expiry.OwnTurnStart, Expiry.OwnTurnEnd);
    expireOnTurnChange(fighter, fighter.opponent.turnTriggers, Expiry.OtherTurnStart, Expiry.OtherTurnEnd);
  }
  for (const fighter of match.fighters) {
    fighter.triggered |= fighter.turnTriggers;
    fighter.turnTriggers = 0;
  }
}
