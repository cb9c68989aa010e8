import type { Seat } from '../../core/seat.ts';
import { otherSeat } from '../../core/seat.ts';

/** One player's progress through character select. The cell after the last fighter is "random". */
export interface SeatPick {
  readonly cell: number;
  readonly palette: number;
  readonly step: 'fighter' | 'palette' | 'ready';
}

export type SeatPicks = readonly [SeatPick, SeatPick];

export function withPick(picks: SeatPicks, seat: Seat, change: Partial<SeatPick>): SeatPicks {
  const pick = { ...picks[seat], ...change };
  return seat === 0 ? [pick, picks[1]] : [picks[0], pick];
}

/** The first palette from `from`, going `by`, that the other player is not using on the same fighter. */
export function freePalette(picks: SeatPicks, seat: Seat, count: number, from: number, by: number): number {
  const other = picks[otherSeat(seat)];
  const wrap = (palette: number): number => (palette + count) % count;
  const isTaken = other.step !== 'fighter' && other.cell === picks[seat].cell && other.palette === wrap(from);
  return wrap(isTaken ? from + by : from);
}

/**
 * Whose pick a press changes. Players change their own. Whoever is done may go on to pick for an empty seat, and
 * the mouse and shared keys pick for the first player who is not ready.
 */
export function pickerOf(picks: SeatPicks, own: Seat | undefined, isTaken: (seat: Seat) => boolean): Seat {
  if (own === undefined) return picks[0].step === 'ready' ? 1 : 0;
  return picks[own].step === 'ready' && !isTaken(otherSeat(own)) ? otherSeat(own) : own;
}

/** Columns for a grid of this many cells, so that it is about as wide as it is tall. */
export function columnsFor(cells: number): number {
  return Math.max(2, Math.round(Math.sqrt(cells)));
}
