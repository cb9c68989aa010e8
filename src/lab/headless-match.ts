import { createMatch } from '../core/create.ts';
import { gaugesOf } from '../core/gauge/gauges.ts';
import { type Fighter, type Match, type MatchSetup, moveOf } from '../core/match.ts';
import { matchWinner } from '../core/round.ts';
import type { PlayerNumber } from '../core/seat.ts';
import { hash, restore, type Snapshot, save } from '../core/snapshot.ts';
import { State } from '../core/state/fighter.ts';
import { RoundPhase } from '../core/state/match.ts';
import { step } from '../core/step.ts';
import { CM } from '../core/units.ts';
import { cpuDriver } from './duel.ts';
import { type EventRecord, recordEvent } from './event-record.ts';

/** A copy of what can be seen of a fighter. Lengths are centimetres; x is from the arena's centre. */
export interface FighterStatus {
  readonly x: number;
  readonly y: number;
  /** 1 for right, -1 for left. */
  readonly facing: number;
  readonly health: number;
  readonly meter: number;
  /** By id. */
  readonly gauges: Readonly<Record<string, number>>;
  readonly greyHealth: number;
  readonly wins: number;
  /** Such as `stand`, `move`, `hitstun` or `walk_back`. */
  readonly state: string;
  /** The id of the move it is doing. */
  readonly move: string | undefined;
  /** The frame of its move or state, from 1. */
  readonly frame: number;
}

const STATE_NAMES = new Map(
  Object.entries(State).map(([name, state]) => [state, name.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase()]),
);

function statusOf(fighter: Fighter): FighterStatus {
  const { x, y, facing, health, meter, wins, state, frame } = fighter;
  return {
    x: x / CM,
    y: y / CM,
    facing,
    health,
    meter,
    gauges: gaugesOf(fighter),
    greyHealth: fighter.greyHealth,
    wins,
    state: STATE_NAMES.get(state) ?? '',
    move: moveOf(fighter)?.id,
    frame,
  };
}

/** A match for a program to play. It hides the core's layout, which later releases are free to change. */
export class HeadlessMatch {
  readonly #match: Match;

  /** @internal Made by `createMatch`. */
  constructor(setup: MatchSetup) {
    this.#match = createMatch(setup);
  }

  get tick(): number {
    return this.#match.tick;
  }

  get round(): number {
    return this.#match.round.number;
  }

  get p1(): FighterStatus {
    return statusOf(this.#match.fighters[0]);
  }

  get p2(): FighterStatus {
    return statusOf(this.#match.fighters[1]);
  }

  /** Undefined until the match is over; then the player, or 0 for a draw. */
  get winner(): 0 | 1 | 2 | undefined {
    return this.#match.round.phase === RoundPhase.MatchOver ? matchWinner(this.#match) : undefined;
  }

  /** Plays one tick from the `Input` bits that each player holds, and returns its events. */
  step(input1: number, input2: number): EventRecord[] {
    step(this.#match, input1, input2);
    return [...this.#match.events].flatMap((event) => recordEvent(event) ?? []);
  }

  /** Takes a snapshot, valid for `restore` in a match between the same fighters in the same release. */
  save(into?: Snapshot): Snapshot {
    return save(this.#match, into);
  }

  restore(snapshot: Snapshot): void {
    if (snapshot.length !== this.#match.words.length)
      throw new RangeError('This snapshot is from another release of Phasebreak');
    restore(this.#match, snapshot);
  }

  hash(): string {
    return hash(this.#match);
  }

  /** A CPU of level 1 to 5. Call the result once before every step for that player's input. */
  cpu(player: PlayerNumber, level: number): () => number {
    if (![1, 2, 3, 4, 5].includes(level)) throw new RangeError(`A CPU's level is 1 to 5, not ${level}`);
    const drive = cpuDriver(level)(this.#match, player);
    return () => drive(this.#match);
  }
}
