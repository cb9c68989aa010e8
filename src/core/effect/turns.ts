import { Expiry, Period, TRIGGERS } from '../definitions/effect.ts';
import type { Fighter, Match } from '../match.ts';
import { refill } from './allowances.ts';
import { countDown, expire } from './statuses.ts';

// A turn runs from starting a move out of neutral until the fighter is next free or is hit.

export function beginTurn(fighter: Fighter): void {
  if (fighter.inTurn) return;
  fighter.inTurn = 1;
  fighter.turnEdges |= TRIGGERS.turn_start;
  refill(fighter.owner, Period.Turn);
}

export function endTurn(fighter: Fighter): void {
  if (!fighter.inTurn) return;
  fighter.inTurn = 0;
  fighter.turnEdges |= TRIGGERS.turn_end;
  refill(fighter.owner, Period.Turn);
}

/** A status that lasts to the end of the next turn waits for a turn to start, which takes its `until` to 0. */
function passEdges(bearer: Fighter, edges: number, start: Expiry, end: Expiry): void {
  if (edges & TRIGGERS.turn_end) expire(bearer, end, 0);
  if (edges & TRIGGERS.turn_start) {
    expire(bearer, start, 1);
    countDown(bearer, end);
  }
}

/** Ends the statuses that last until a turn starts or ends, before anything on this tick can add new ones. */
export function passTurns(match: Match): void {
  if ((match.fighters[0].turnEdges | match.fighters[1].turnEdges) === 0) return;
  for (const fighter of match.fighters) {
    passEdges(fighter, fighter.turnEdges, Expiry.OwnTurnStart, Expiry.OwnTurnEnd);
    passEdges(fighter, fighter.opponent.turnEdges, Expiry.OtherTurnStart, Expiry.OtherTurnEnd);
  }
  for (const fighter of match.fighters) {
    fighter.triggered |= fighter.turnEdges;
    fighter.turnEdges = 0;
  }
}
