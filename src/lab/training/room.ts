import { createMatch } from '../../core/create.ts';
import type { Match, MatchSetup } from '../../core/match.ts';
import type { Seat } from '../../core/seat.ts';
import { restore, save } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { SeededRandom } from '../seeded-random.ts';
import { Dummy, type DummyMemory, forcedOpening, INITIAL_MEMORY } from './dummy/dummy.ts';
import { forFacing, LONGEST_RECORDING } from './dummy/recordings.ts';
import { NO_ATTACK_DATA } from './readings/attack-data.ts';
import { NO_READINGS, type Readings, updateReadings } from './readings/readings.ts';
import { fillUp, refill } from './refill.ts';
import { startAt } from './reset-positions.ts';
import { RewindBuffer, type SavedTick } from './rewind-buffer.ts';
import type { TrainingStorage } from './settings.ts';

/** Ticks from a knockout to the reset. */
const KO_RESET_DELAY = 100;

/** The room's state outside the match, saved and rewound with it. */
interface RoomState {
  readonly readings: Readings;
  readonly memory: Readonly<DummyMemory>;
  readonly ticksSinceHit: number;
}

/** What a match needs in its setup to be played in the room. */
export function roomSetup(storage: TrainingStorage): Partial<MatchSetup> {
  return { sparring: true, forcedOpening: (defender) => forcedOpening(storage.settings, defender) };
}

/** The training room around one match. Call `prepare` before each tick and `observe` after it. */
export class TrainingRoom {
  readonly match: Match;
  readonly storage: TrainingStorage;
  readonly rewindBuffer = new RewindBuffer<RoomState>();
  readings = NO_READINGS;
  /** The recording being made. It stays empty until the player's first input. */
  activeRecording: number[] | undefined;
  private readonly before: Match;
  private readonly scratch: Match;
  private readonly random: SeededRandom;
  private readonly dummy: Dummy;
  private readonly states = new Map<number, SavedTick<RoomState>>();
  private readonly onJump: () => void;
  private ticksSinceHit = 0;

  /** `onJump` is called whenever the match has changed other than by a tick. */
  constructor(match: Match, storage: TrainingStorage, onJump: () => void) {
    this.match = match;
    this.storage = storage;
    this.onJump = onJump;
    this.before = createMatch(match.setup);
    this.scratch = createMatch(match.setup);
    this.random = new SeededRandom(match.setup.seed);
    this.dummy = new Dummy(match, this.scratch, storage, this.random);
    this.reset();
  }

  /** The slot that the dummy is playing. */
  get playing(): number | undefined {
    const { slot, played } = this.dummy.memory;
    return played === undefined ? undefined : slot;
  }

  private get extra(): RoomState {
    return { readings: this.readings, memory: { ...this.dummy.memory }, ticksSinceHit: this.ticksSinceHit };
  }

  /** Both players' words for the next tick, on which the player holds `word`. */
  prepare(word: number): readonly [number, number] {
    const { match, activeRecording } = this;
    if (activeRecording && (activeRecording.length > 0 || word !== 0))
      activeRecording.push(forFacing(word, match.fighters[1].side));
    const words = activeRecording ? ([0, word] as const) : ([word, this.dummy.input(word)] as const);
    restore(this.before, match.words);
    return words;
  }

  observe(): void {
    const { match, activeRecording } = this;
    this.readings = updateReadings(this.readings, this.before, match, this.scratch, activeRecording ? 1 : 0);
    this.ticksSinceHit = refill(match, this.storage.settings, this.ticksSinceHit);
    this.rewindBuffer.add(match, this.extra);
    const isOver = match.round.phase === RoundPhase.Finish && match.round.frame >= KO_RESET_DELAY;
    if (activeRecording && (isOver || activeRecording.length >= LONGEST_RECORDING)) this.stopRecording();
    if (isOver) this.reset();
  }

  /** Starts again at the chosen place. The best combos are remembered. */
  reset(): void {
    const { match, readings } = this;
    const { settings } = this.storage;
    const best = (seat: Seat): Readings['attackData'][0] => ({
      ...NO_ATTACK_DATA,
      bestDamage: readings.attackData[seat].bestDamage,
    });
    const extra = {
      readings: { ...NO_READINGS, attackData: [best(0), best(1)] as const },
      memory: { ...INITIAL_MEMORY, slot: this.dummy.memory.slot },
      ticksSinceHit: 0,
    };
    restore(this.scratch, startAt(match, settings, this.random.below(2 ** 30)));
    fillUp(this.scratch, settings);
    this.goTo({ snapshot: this.scratch.words, extra });
    this.rewindBuffer.add(match, extra);
  }

  /** Goes back, or for a negative number forwards over what was rewound. Returns whether it moved. */
  rewind(ticks: number): boolean {
    const savedTick = this.rewindBuffer.back(ticks);
    if (savedTick) this.goTo(savedTick);
    return savedTick !== undefined;
  }

  hasState(slot: number): boolean {
    return this.states.has(slot);
  }

  saveState(): void {
    this.states.set(this.storage.settings.state_slot, { snapshot: save(this.match), extra: this.extra });
  }

  /** Returns whether there was one to load. */
  loadState(): boolean {
    const savedTick = this.states.get(this.storage.settings.state_slot);
    if (!savedTick) return false;
    this.goTo(savedTick);
    this.rewindBuffer.add(this.match, savedTick.extra);
    return true;
  }

  /** Gives the player control of the dummy, and records their inputs. */
  startRecording(): void {
    this.activeRecording = [];
    this.stopPlaying();
  }

  /** Returns whether anything was recorded. If not, the slot keeps what it had. */
  stopRecording(): boolean {
    const { activeRecording = [], storage } = this;
    this.activeRecording = undefined;
    if (activeRecording.length > 0) storage.saveRecording(storage.settings.slot, activeRecording);
    return activeRecording.length > 0;
  }

  stopPlaying(): void {
    this.dummy.memory.played = undefined;
  }

  private goTo({ snapshot, extra }: SavedTick<RoomState>): void {
    restore(this.match, snapshot);
    this.readings = extra.readings;
    this.dummy.memory = { ...extra.memory };
    this.ticksSinceHit = extra.ticksSinceHit;
    // The inputs recorded so far no longer lead to this state, so the recording restarts.
    this.activeRecording &&= [];
    this.onJump();
  }
}
