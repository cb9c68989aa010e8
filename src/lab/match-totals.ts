import { isComboHit } from '../core/events.ts';
import type { Match } from '../core/match.ts';
import { SEATS, seatOf } from '../core/seat.ts';

type Pair = [number, number];

/** What each player has done in a match, for the results. */
export class MatchTotals {
  readonly damage: Pair = [0, 0];
  readonly longestCombo: Pair = [0, 0];
  private readonly health: Pair = [0, 0];

  /** Call after every tick. */
  count(match: Match): void {
    for (const seat of SEATS) {
      const { health } = match.fighters[seat].opponent;
      this.damage[seat] += Math.max(0, this.health[seat] - health);
      this.health[seat] = health;
    }
    for (let index = 0; index < match.events.count; index++) {
      const { type, player, combo } = match.events.at(index);
      if (player === 0 || !isComboHit(type)) continue;
      const seat = seatOf(player);
      this.longestCombo[seat] = Math.max(this.longestCombo[seat], combo);
    }
  }
}
