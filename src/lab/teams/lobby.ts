import { otherSeat, SEATS, type Seat } from '../../core/seat.ts';
import { LEVELS } from '../cpu/levels.ts';

export const TEAM_SIZE = 3;

/** Who plays a fighter: a person, by their number from 1, or a CPU. */
export type Control = { readonly player: number } | { readonly level: number };

/** One place in a team. */
export interface Place {
  /** A fighter's id, or undefined for one drawn at random. */
  fighter: string | undefined;
  control: Control;
  /** The person who is choosing its fighter. */
  chooser: number | undefined;
}

export function playerIn(control: Control): number | undefined {
  return 'player' in control ? control.player : undefined;
}

/**
 * Two teams while they are put together. People are known by number. Each belongs to one side, so that nobody ever has
 * to fight themselves.
 */
export class TeamLobby {
  /** Each in the order in which it will fight. */
  readonly teams: readonly [Place[], Place[]] = [[], []];
  /** Each person's side. */
  readonly people = new Map<number, Seat>();
  /** The level of the next CPU to be added, which is the one last set. */
  private level: number;

  constructor(level: number) {
    this.level = Math.min(level, LEVELS.length);
  }

  get places(): Place[] {
    return this.teams.flat();
  }

  /** The people who have yet to choose a fighter. */
  get choosers(): number[] {
    return this.places.flatMap(({ chooser }) => chooser ?? []).sort();
  }

  get canStart(): boolean {
    return this.places.length > 0 && this.choosers.length === 0;
  }

  placesOf(player: number): Place[] {
    return this.places.filter(({ control }) => playerIn(control) === player);
  }

  /** The place whose fighter a person is choosing. */
  choiceOf(player: number): Place | undefined {
    return this.places.find(({ chooser }) => chooser === player);
  }

  /** Adds a person to the side with fewer people, and returns their number. Undefined if each place has its own person. */
  join(): number | undefined {
    const headcount = (seat: Seat): number => [...this.people.values()].filter((side) => side === seat).length;
    const seat = headcount(1) < headcount(0) ? 1 : 0;
    if (headcount(seat) >= TEAM_SIZE) return undefined;
    let player = 1;
    while (this.people.has(player)) player++;
    this.makeRoom(seat);
    this.people.set(player, seat);
    this.teams[seat].push({ fighter: undefined, control: { player }, chooser: player });
    return player;
  }

  leave(player: number): void {
    for (const place of this.placesOf(player)) this.remove(place);
    this.stopChoosing(player);
    this.people.delete(player);
  }

  /** Fills the place that a person is choosing for, or else gives them one more fighter. Returns whether there was room. */
  pick(player: number, fighter: string | undefined): boolean {
    const place = this.choiceOf(player);
    if (place) Object.assign(place, { fighter, chooser: undefined });
    const seat = this.people.get(player);
    return place !== undefined || (seat !== undefined && this.add(seat, fighter, { player }));
  }

  /** Has a person choose again for a place, unless someone else is choosing for it. */
  rechoose(player: number, place: Place): boolean {
    if ((place.chooser ?? player) !== player) return false;
    this.stopChoosing(player);
    place.chooser = player;
    return true;
  }

  /** Takes back a person's last step: a choice for another place, a further fighter, their first one, and then joining. */
  undo(player: number): void {
    const own = this.placesOf(player);
    const [last, choice] = [own.at(-1), this.choiceOf(player)];
    if (choice && (own.length > 1 || choice !== last)) this.stopChoosing(player);
    else if (last && own.length > 1) this.remove(last);
    else if (choice || !last || !this.rechoose(player, last)) this.leave(player);
  }

  addCpu(seat: Seat): boolean {
    return this.add(seat, undefined, { level: this.level });
  }

  remove(place: Place): void {
    for (const team of this.teams) if (team.includes(place)) team.splice(team.indexOf(place), 1);
  }

  /** Moves a place one earlier in its team's order. The first goes to the end. */
  moveEarlier(place: Place): void {
    const team = this.teams[this.sideOf(place)];
    const index = team.indexOf(place);
    team.splice(index, 1);
    team.splice(index === 0 ? team.length : index - 1, 0, place);
  }

  /** Steps a place through the CPU's levels, and then to the person who asks, if it is on their side. */
  changeControl(player: number, place: Place): void {
    const level = 'level' in place.control ? place.control.level + 1 : 1;
    if (level > LEVELS.length && this.people.get(player) === this.sideOf(place)) {
      place.control = { player };
      return;
    }
    this.level = level > LEVELS.length ? 1 : level;
    place.control = { level: this.level };
  }

  /** Takes a person to the other side, with as many of their fighters as fit. Returns whether they could go. */
  changeSide(player: number): boolean {
    const from = this.people.get(player);
    if (from === undefined) return false;
    const to = otherSeat(from);
    const own = this.placesOf(player);
    if ([...this.people.values()].filter((side) => side === to).length >= TEAM_SIZE) return false;
    if (own.length > 0) this.makeRoom(to);
    for (const place of own) this.remove(place);
    this.teams[to].push(...own.slice(0, TEAM_SIZE - this.teams[to].length));
    this.people.set(player, to);
    return true;
  }

  /** Gives an empty side as many CPUs as the other has fighters. */
  fillEmptySide(): void {
    for (const seat of SEATS.filter((each) => this.teams[each].length === 0))
      for (const _ of this.teams[otherSeat(seat)]) this.addCpu(seat);
  }

  private sideOf(place: Place): Seat {
    return this.teams[0].includes(place) ? 0 : 1;
  }

  private stopChoosing(player: number): void {
    const place = this.choiceOf(player);
    if (place) place.chooser = undefined;
  }

  private add(seat: Seat, fighter: string | undefined, control: Control): boolean {
    const hasRoom = this.teams[seat].length < TEAM_SIZE;
    if (hasRoom) this.teams[seat].push({ fighter, control, chooser: undefined });
    return hasRoom;
  }

  /** In a full team, the last CPU or the last of someone's several fighters gives way. */
  private makeRoom(seat: Seat): void {
    const isSpare = ({ control }: Place): boolean => !('player' in control) || this.placesOf(control.player).length > 1;
    const spare = this.teams[seat].length >= TEAM_SIZE && this.teams[seat].findLast(isSpare);
    if (spare) this.remove(spare);
  }
}
