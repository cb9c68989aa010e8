import type { Seat } from '../../core/seat.ts';
import type { InputDevices } from '../../input/input-devices.ts';
import type { Reservation } from '../../input/seats.ts';
import { playerIn } from '../../lab/teams/lobby.ts';
import { playerOn, type TeamSession } from './session.ts';

function playerAt({ match }: TeamSession, seat: Seat): number | undefined {
  return playerIn(match.current(seat).member.control);
}

/** Gives the seats to those who fight next. */
export function seatFighters({ seats }: InputDevices, session: TeamSession): void {
  const { devices } = session.party;
  const reservationAt = (seat: Seat): Reservation | undefined => {
    const player = playerAt(session, seat);
    const device = player === undefined ? undefined : devices.get(player);
    return player !== undefined && device ? { player, device } : undefined;
  };
  const [left, right] = [reservationAt(0), reservationAt(1)];
  // Someone who plays alone may use every device, as in the other modes.
  if (devices.size === 1 && left?.player === 1) seats.open(1);
  else seats.reserve([left, right]);
}

/** A device that has taken over a seat stays with that person, unless it was only borrowed from someone else. */
export function keepNewDevices({ seats }: InputDevices, session: TeamSession): void {
  for (const seat of seats.played) {
    const [player, holder] = [playerAt(session, seat), seats.holder(seat)];
    if (player !== undefined && holder && playerOn(session.party, holder) === undefined)
      session.party.devices.set(player, holder);
  }
}
