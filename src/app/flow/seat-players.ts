import type { InputDevices } from '../../input/input-devices.ts';
import type { ModeInfo } from '../mode.ts';

/** Empties the seats for a mode. A pad or a finger that chose it is player 1. */
export function seatPlayers(input: InputDevices, { players }: ModeInfo): void {
  input.seats.open(players);
  if (input.lastUsed.kind !== 'keyboard') input.use(input.lastUsed);
}
