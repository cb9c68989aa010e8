import type { Seat } from '../core/seat.ts';
import { otherSeat, playerOf, SEATS } from '../core/seat.ts';
import type { Device } from './device.ts';

/** The person whom a seat is kept for, out of more people than there are seats. */
export interface Reservation {
  readonly player: number;
  readonly device: Device;
}

/** Undefined for a seat that a CPU plays. */
type Reservations = readonly [Reservation | undefined, Reservation | undefined];

/**
 * Assigns devices to seats. With one player, every device is player 1's. With two, a press on a free device takes an
 * empty seat, and until then a free half of the keyboard controls that seat.
 */
export class Seats {
  isTwoPlayer = false;
  private readonly taken: [Device | undefined, Device | undefined] = [undefined, undefined];
  private reserved: Reservations | undefined;
  private readonly keyboardHalves: readonly [Device, Device];

  constructor(keyboardHalves: readonly [Device, Device]) {
    this.keyboardHalves = keyboardHalves;
  }

  /** Empties the seats, for one player or two. */
  open(players: 1 | 2): void {
    this.isTwoPlayer = players === 2;
    this.taken.fill(undefined);
    this.reserved = undefined;
  }

  /** Gives the seats to these people and to CPUs. Every other device looks on, until the seats are opened again. */
  reserve(reserved: Reservations): void {
    this.isTwoPlayer = true;
    this.reserved = reserved;
    for (const seat of SEATS) this.taken[seat] = reserved[seat]?.device;
  }

  /** The seats that people play. */
  get played(): Seat[] {
    return SEATS.filter((seat) => (this.reserved ? this.reserved[seat] : this.isTwoPlayer || seat === 0));
  }

  /** The number by which a seat's player is known. */
  playerAt(seat: Seat): number {
    return this.reserved?.[seat]?.player ?? playerOf(seat);
  }

  /** Whether a device must wait while other people fight. The keys that the keyboard shares never do. */
  isWaiting(device: Device): boolean {
    if (!this.reserved?.some(Boolean) || device.layout === 'keys') return false;
    return this.seatOf(device) === undefined;
  }

  /** The device that took a seat, even if it has since been unplugged. */
  holder(seat: Seat): Device | undefined {
    return this.taken[seat];
  }

  /** The device that plays a seat now. */
  device(seat: Seat): Device {
    const holder = this.taken[seat];
    if (holder?.connected) return holder;
    const own = this.keyboardHalves[seat];
    return this.taken.includes(own) ? this.keyboardHalves[otherSeat(seat)] : own;
  }

  /** Undefined for a free device. Half of the keyboard stands in for a pad while that is unplugged. */
  seatOf(device: Device): Seat | undefined {
    if (!this.isTwoPlayer) return 0;
    return SEATS.find((seat) => this.taken[seat] === device || (this.taken[seat] && this.device(seat) === device));
  }

  /**
   * Seats a free device if there is room, and says whether it did. A pad may also replace one that was unplugged, or take
   * back the seat that was reserved for it.
   */
  join(device: Device): boolean {
    if (this.seatOf(device) !== undefined) return false;
    const own = SEATS.find((seat) => this.reserved?.[seat]?.device === device);
    const empty = this.played.filter((seat) => !this.taken[seat]);
    const lost = SEATS.find((seat) => this.taken[seat]?.connected === false);
    const seat =
      (device.pad ? (own ?? lost) : undefined) ?? empty.find((each) => this.device(each) === device) ?? empty[0];
    if (seat !== undefined) this.taken[seat] = device;
    return seat !== undefined;
  }

  /** Puts a device in a seat. Whoever was there gets the seat it had, if any. */
  assign(device: Device, seat: Seat): void {
    if (this.taken.includes(device) && this.taken[seat] !== device) this.taken.reverse();
    this.taken[seat] = device;
  }

  leave(seat: Seat): void {
    this.taken[seat] = undefined;
  }

  swap(): void {
    // With nobody seated, the halves of the keyboard change sides.
    if (!this.taken.some(Boolean)) this.taken[0] = this.keyboardHalves[0];
    this.taken.reverse();
  }
}
