import { createMatch } from '../../core/create.ts';
import type { Match, MatchSetup } from '../../core/match.ts';
import type { Seat } from '../../core/seat.ts';
import { restore, save } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { Chance } from '../chance.ts';
import { Dummy, FRESH, forcedOpening, type Memory } from './dummy/dummy.ts';
import { LONGEST_RECORDING, turned } from './dummy/recordings.ts';
import { startAt } from './places.ts';
import { NO_FIGURES } from './readings/figures.ts';
import { NO_READINGS, type Readings, read } from './readings/readings.ts';
import { fillUp, refill } from './refill.ts';
import type { Locker } from './settings.ts';
import { type Moment, Timeline } from './timeline.ts';

/** Ticks from a knockout to the reset. */
const KNOCKED_OUT = 100;

/** The room's own part of a moment. */
interface Extra {
  readonly readings: Readings;
  readonly memory: Readonly<Memory>;
  readonly quiet: number;
}

/** What a match needs in its setup to be played in the room. */
export function roomSetup(locker: Locker): Partial<MatchSetup> {
  return { sparring: true, forcedOpening: (defender) => forcedOpening(locker.settings, defender) };
}

/** The training room around one match. Call `prepare` before each tick and `observe` after it. */
export class Room {
  readonly match: Match;
  readonly locker: Locker;
  readonly timeline = new Timeline<Extra>();
  readings = NO_READINGS;
  /** The recording being made. It stays empty until the player's first input. */
  take: number[] | undefined;
  private readonly before: Match;
  private readonly copy: Match;
  private readonly chance: Chance;
  private readonly dummy: Dummy;
  private readonly states = new Map<number, Moment<Extra>>();
  private readonly onJump: () => void;
  private quiet = 0;

  /** `onJump` is called whenever the match has changed other than by a tick. */
  constructor(match: Match, locker: Locker, onJump: () => void) {
    this.match = match;
    this.locker = locker;
    this.onJump = onJump;
    this.before = createMatch(match.setup);
    this.copy = createMatch(match.setup);
    this.chance = new Chance(match.setup.seed);
    this.dummy = new Dummy(match, this.copy, locker, this.chance);
    this.reset();
  }

  /** The slot that the dummy is playing. */
  get playing(): number | undefined {
    const { slot, played } = this.dummy.memory;
    return played === undefined ? undefined : slot;
  }

  private get extra(): Extra {
    return { readings: this.readings, memory: { ...this.dummy.memory }, quiet: this.quiet };
  }

  /** Both players' words for the next tick, on which the player holds `word`. */
  prepare(word: number): readonly [number, number] {
    const { match, take } = this;
    if (take && (take.length > 0 || word !== 0)) take.push(turned(word, match.fighters[1].side));
    const words = take ? ([0, word] as const) : ([word, this.dummy.input(word)] as const);
    restore(this.before, match.words);
    return words;
  }

  observe(): void {
    const { match, take } = this;
    this.readings = read(this.readings, this.before, match, this.copy, take ? 1 : 0);
    this.quiet = refill(match, this.locker.settings, this.quiet);
    this.timeline.add(match, this.extra);
    const isOver = match.round.phase === RoundPhase.Finish && match.round.frame >= KNOCKED_OUT;
    if (take && (isOver || take.length >= LONGEST_RECORDING)) this.stopRecording();
    if (isOver) this.reset();
  }

  /** Starts again at the chosen place. The best combos are remembered. */
  reset(): void {
    const { match, readings } = this;
    const { settings } = this.locker;
    const best = (seat: Seat): Readings['figures'][0] => ({
      ...NO_FIGURES,
      bestDamage: readings.figures[seat].bestDamage,
    });
    const extra = {
      readings: { ...NO_READINGS, figures: [best(0), best(1)] as const },
      memory: { ...FRESH, slot: this.dummy.memory.slot },
      quiet: 0,
    };
    restore(this.copy, startAt(match, settings, this.chance.below(2 ** 30)));
    fillUp(this.copy, settings);
    this.goTo({ snapshot: this.copy.words, extra });
    this.timeline.add(match, extra);
  }

  /** Goes back, or for a negative number forwards over what was rewound. Returns whether it moved. */
  rewind(ticks: number): boolean {
    const moment = this.timeline.back(ticks);
    if (moment) this.goTo(moment);
    return moment !== undefined;
  }

  hasState(slot: number): boolean {
    return this.states.has(slot);
  }

  saveState(): void {
    this.states.set(this.locker.settings.state_slot, { snapshot: save(this.match), extra: this.extra });
  }

  /** Returns whether there was one to load. */
  loadState(): boolean {
    const moment = this.states.get(this.locker.settings.state_slot);
    if (!moment) return false;
    this.goTo(moment);
    this.timeline.add(this.match, moment.extra);
    return true;
  }

  /** Hands the dummy to the player. */
  startRecording(): void {
    this.take = [];
    this.stopPlaying();
  }

  /** Returns whether anything was recorded. If not, the slot keeps what it had. */
  stopRecording(): boolean {
    const { take = [], locker } = this;
    this.take = undefined;
    if (take.length > 0) locker.keep(locker.settings.slot, take);
    return take.length > 0;
  }

  stopPlaying(): void {
    this.dummy.memory.played = undefined;
  }

  private goTo({ snapshot, extra }: Moment<Extra>): void {
    restore(this.match, snapshot);
    this.readings = extra.readings;
    this.dummy.memory = { ...extra.memory };
    this.quiet = extra.quiet;
    // What was recorded no longer leads here, so the take starts over.
    this.take &&= [];
    this.onJump();
  }
}
