// Players are numbered from 1 for people, events and files. Their seats are numbered from 0, to index lists.

export type PlayerNumber = 1 | 2;
/** Seat 0 is player 1's, who starts on the left. */
export type Seat = 0 | 1;

export const SEATS: readonly [0, 1] = [0, 1];

export function playerOf(seat: Seat): PlayerNumber {
  return seat === 0 ? 1 : 2;
}

export function seatOf(player: PlayerNumber): Seat {
  return player === 1 ? 0 : 1;
}

export function otherSeat(seat: Seat): Seat {
  return seat === 0 ? 1 : 0;
}
