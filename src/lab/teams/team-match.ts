import type { Match, Start } from '../../core/match.ts';
import { matchWinner } from '../../core/round.ts';
import { otherSeat, SEATS, type Seat, seatOf } from '../../core/seat.ts';
import { at } from '../../util/lists.ts';
import { carryOver, FULL_LIFE, type Life } from '../bouts.ts';
import type { MatchTotals } from '../match-totals.ts';

/** Percent of a life bar that a winner gets back, and gets again for each fighter that their team is short of the other. */
const RECOVERY = 15;

/** One fighter of a team, and how it has done. */
export interface Standing<Member> {
  readonly member: Member;
  isOut: boolean;
  wins: number;
  damage: number;
  longestCombo: number;
  life: Life;
}

/** Two teams whose fighters meet one after another, until one team has nobody left. */
export class TeamMatch<Member> {
  /** Each in the order in which it fights. */
  readonly teams: readonly [Standing<Member>[], Standing<Member>[]];
  /** How each side starts the next bout. */
  starts: readonly [Start, Start] = [{}, {}];
  /** How many bouts have been finished. */
  bouts = 0;
  /** Who won the last bout. Undefined before the first, and after a draw. */
  lastWinner: Seat | undefined;

  /** Each team needs at least one member. */
  constructor([left, right]: readonly [readonly Member[], readonly Member[]]) {
    const enter = (member: Member): Standing<Member> => ({
      member,
      isOut: false,
      wins: 0,
      damage: 0,
      longestCombo: 0,
      life: FULL_LIFE,
    });
    this.teams = [left.map(enter), right.map(enter)];
  }

  get isOver(): boolean {
    return SEATS.some((seat) => this.remaining(seat).length === 0);
  }

  /** Undefined until the match is over, and if the last two fighters drew. */
  get winner(): Seat | undefined {
    return this.isOver ? SEATS.find((seat) => this.remaining(seat).length > 0) : undefined;
  }

  /** Those who are not out, starting with the one who fights now. */
  remaining(seat: Seat): Standing<Member>[] {
    return this.teams[seat].filter(({ isOut }) => !isOut);
  }

  /** Who fights for a side, while the match is not over. */
  current(seat: Seat): Standing<Member> {
    return at(this.remaining(seat), 0);
  }

  /** A winner must stay on. */
  canReorder(seat: Seat): boolean {
    return seat !== this.lastWinner && this.remaining(seat).length > 1;
  }

  /** Sends in the next of those who are waiting, or with -1 the last. */
  reorder(seat: Seat, by: 1 | -1): void {
    if (!this.canReorder(seat)) return;
    const waiting = this.remaining(seat);
    this.teams[seat].splice(-waiting.length, waiting.length, ...waiting.slice(by), ...waiting.slice(0, by));
  }

  /** The loser is out, and after a draw both are. Meter stays with the team. */
  finishBout(match: Match, totals: Pick<MatchTotals, 'damage' | 'longestCombo'>): void {
    const player = matchWinner(match);
    this.lastWinner = player === 0 ? undefined : seatOf(player);
    this.bouts++;
    const settle = (seat: Seat): Start => {
      const standing = this.current(seat);
      const fighter = match.fighters[seat];
      standing.damage += totals.damage[seat];
      standing.longestCombo = Math.max(standing.longestCombo, totals.longestCombo[seat]);
      standing.isOut = seat !== this.lastWinner;
      if (standing.isOut) return { meter: fighter.meter };
      const shortBy = Math.max(0, this.teams[otherSeat(seat)].length - this.teams[seat].length);
      const { start, life } = carryOver(fighter, RECOVERY * (1 + shortBy));
      standing.wins++;
      standing.life = life;
      return start;
    };
    this.starts = [settle(0), settle(1)];
  }
}
