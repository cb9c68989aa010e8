import { isGroundNeutral } from '../../../core/action/states.ts';
import { isComboHit } from '../../../core/events.ts';
import type { Match } from '../../../core/match.ts';
import { otherSeat, type Seat } from '../../../core/seat.ts';
import { restore } from '../../../core/snapshot.ts';
import { step } from '../../../core/step.ts';
import { at } from '../../../util/lists.ts';

/** Advantage is left blank if a stun or a move lasts more ticks than this. */
const HORIZON = 360;

export interface Aftermath {
  /** Ticks by which the player can act first, if neither does anything more. */
  readonly advantage: number | undefined;
  /** The player's last busy tick. */
  readonly busyUntil: number;
  /** Whether the opponent is knocked down. */
  readonly isKnockdown: boolean;
  /** Whether the player is hit meanwhile. */
  readonly isHit: boolean;
}

/** Plays on with no input, so that the advantage is known at once, even if the move is then cancelled. */
export function playOut(match: Match, scratch: Match, seat: Seat): Aftermath {
  const [own, other] = [at(scratch.fighters, seat), at(scratch.fighters, otherSeat(seat))];
  let [busyUntil, stunnedUntil, isKnockdown, isHit] = [match.tick, match.tick, false, false];
  restore(scratch, match.words);
  while (scratch.tick < match.tick + HORIZON) {
    step(scratch, 0, 0);
    for (const { type, player } of scratch.events) {
      if (player !== other.owner.player) continue;
      isKnockdown ||= type === 'knockdown';
      isHit ||= isComboHit(type);
    }
    // A fighter who parries without leaving neutral is still held by the hitstop.
    if (!isGroundNeutral(own.state) || own.hitstop > 0) busyUntil = scratch.tick + Number(own.hitstop > 0);
    if (!isGroundNeutral(other.state)) stunnedUntil = scratch.tick;
    if (Math.max(busyUntil, stunnedUntil) < scratch.tick)
      return { advantage: stunnedUntil - busyUntil, busyUntil, isKnockdown, isHit };
  }
  return { advantage: undefined, busyUntil, isKnockdown, isHit };
}
