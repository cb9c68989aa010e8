import { createMatch } from '../../core/create.ts';
import { Height } from '../../core/definitions/attack.ts';
import type { Move } from '../../core/definitions/move.ts';
import { gaugeValue } from '../../core/gauge/gauges.ts';
import { type Fighter, type Match, moveOf } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import type { PlayerNumber } from '../../core/seat.ts';
import { seatOf } from '../../core/seat.ts';
import { restore, type Snapshot, save } from '../../core/snapshot.ts';
import { Outcome, State } from '../../core/state/fighter.ts';
import { step } from '../../core/step.ts';
import { assertNever } from '../../util/assert-never.ts';
import { at } from '../../util/lists.ts';
import { appearanceOf } from './appearance.ts';
import { Habits, type Sighting, sightingOf } from './habits.ts';
import type { CpuLevel } from './levels.ts';
import { profileMoves } from './move-profiles.ts';
import { type Pattern, RepeatDetector } from './repeat-detector.ts';

/** What a simulated opponent does: continues as last seen, or blocks whatever it can. */
export type OpponentModel = 'carries_on' | 'defends';

/** A prediction that still looks right is made afresh after this many ticks, in case something unseen has changed. */
const LONGEST_UNREVISED = 24;
/** The advantage on block that any fighter can punish. */
const PUNISHABLE = -9;

/** The numpad direction that a fighter's visible state implies. */
function visibleStick(fighter: Fighter): number {
  switch (fighter.state) {
    case State.Blockstun:
      return fighter.crouching ? 1 : 4;
    case State.Walk:
    case State.Run:
      return 6;
    case State.WalkBack:
      return 4;
    case State.Crouch:
      return 1;
    case State.Stand:
    case State.PreJump:
    case State.Jump:
    case State.Land:
    case State.Dash:
    case State.Backdash:
    case State.AirDash:
    case State.Move:
    case State.Throwing:
    case State.Thrown:
    case State.Tech:
    case State.Hitstun:
    case State.GuardBreak:
    case State.Juggle:
    case State.AirRecovery:
    case State.Down:
    case State.Rising:
    case State.Intro:
    case State.Win:
    case State.Lose:
      return 5;
    default:
      return assertNever(fighter.state);
  }
}

/**
 * The CPU's delayed copy of the match. It takes the state of one reaction time ago, removes the opponent's inputs and
 * the random state, and simulates forwards with the CPU's own inputs since. The rest of the CPU reads only this copy,
 * so it cannot cheat.
 */
export class Perception {
  readonly match: Match;
  readonly me: Fighter;
  readonly foe: Fighter;
  readonly repeatDetector: RepeatDetector;
  readonly habits = new Habits();
  /** From the delayed state, not the prediction: the CPU's lead in health, and the hits of its combo. */
  lead = 0;
  confirmedHits = 0;
  /** Also from the delayed state: the hits of the combo that the CPU is in, and the last move it has seen connect. */
  confirmedHitsTaken = 0;
  connectedSerial = Number.NaN;
  /** For each of the CPU's gauges, the ticks for which it has been seen full. Kept only by a level that adapts. */
  readonly fullFor: number[] = [];
  /** A button that the CPU keeps down, whatever else it does, until it attacks. */
  holding = 0;
  /** The ticks simulated since the match was last observed. */
  simulated = 0;
  /** The tick on which the prediction was last made afresh. What was worked out since then still holds. */
  revisedAt = 0;
  /** The openings that were tried since then and did not land, by their move and the tick on which it would start. */
  readonly failedOpenings = new Set<number>();
  private readonly level: CpuLevel;
  private readonly history: Snapshot[];
  /** The two fighters' parts of each snapshot, which are all that watching needs, and much quicker to copy. */
  private readonly fighterHistory: (readonly [Int32Array, Int32Array])[];
  private readonly sightings: (Sighting | undefined)[] = [];
  private readonly sentInputs: number[];
  private readonly present: Snapshot;
  private firstTick = 0;
  private tick = Number.NaN;
  private stick = 5;
  private pattern: Pattern | undefined;
  /** How each tick of the history appeared, and how it was predicted to, up to `predictedTo`. */
  private readonly appearances: number[] = [];
  private readonly predictions: number[] = [];
  private predictedTo = Number.NaN;

  constructor(real: Match, player: PlayerNumber, level: CpuLevel) {
    this.match = createMatch(real.setup);
    this.me = at(this.match.fighters, seatOf(player));
    this.foe = this.me.opponent;
    this.level = level;
    this.repeatDetector = new RepeatDetector(level.repeatsNoticed, (move) => this.isPunishable(move));
    this.history = Array.from({ length: level.reaction + 1 }, () => save(real));
    const partOf = (snapshot: Snapshot, { words }: Fighter): Int32Array => {
      const from = (words.byteOffset - this.match.words.byteOffset) / words.BYTES_PER_ELEMENT;
      return snapshot.subarray(from, from + words.length);
    };
    this.fighterHistory = this.history.map((snapshot) => [partOf(snapshot, this.me), partOf(snapshot, this.foe)]);
    this.sentInputs = this.history.map(() => 0);
    this.present = save(real);
  }

  private get seenTick(): number {
    return Math.max(this.firstTick, this.tick - this.level.reaction);
  }

  private isPunishable({ index, hits, grab, stance }: Move): boolean {
    const { onBlock } = at(profileMoves(this.match.rules, this.foe.character, this.me.character), index);
    return hits.length > 0 && !grab && stance !== 'air' && onBlock <= PUNISHABLE;
  }

  /** Stores this tick's state. Returns false if the match has jumped, as after a rewind, which voids any plan. */
  observe(real: Match): boolean {
    const isNext = real.tick === this.tick + 1;
    this.tick = real.tick;
    this.simulated = 0;
    if (!isNext) [this.firstTick, this.predictedTo] = [real.tick, Number.NaN];
    this.appearances[real.tick % this.history.length] = appearanceOf(real);
    save(real, at(this.history, real.tick % this.history.length));
    const seen = this.seenTick % this.history.length;
    const [mine, theirs] = at(this.fighterHistory, seen);
    this.me.words.set(mine);
    this.foe.words.set(theirs);
    this.repeatDetector.watch(this.foe);
    if (this.level.adapts) {
      this.sightings[real.tick % this.history.length] = sightingOf(real, this.me.owner.player);
      for (const gauge of this.me.character.gauges)
        this.fullFor[gauge.index] = gaugeValue(this.me, gauge) < gauge.max ? 0 : (this.fullFor[gauge.index] ?? 0) + 1;
      if (this.seenTick > this.firstTick) this.habits.watch(this.me, this.sightings[seen]);
    }
    return isNext;
  }

  recordInput(word: number): void {
    this.sentInputs[this.tick % this.sentInputs.length] = word;
  }

  /** Predicts the present by simulating forwards from the delayed state, which `observe` has just put in the fighters. */
  predictPresent(): void {
    const { match, me, foe, history, repeatDetector } = this;
    const seen = this.seenTick % history.length;
    this.lead = me.health - foe.health;
    this.confirmedHits = foe.combo.hits;
    this.confirmedHitsTaken = me.combo.hits;
    this.connectedSerial = me.outcome !== Outcome.Whiff || me.fired !== 0 ? me.moveSerial : Number.NaN;
    const stick = visibleStick(foe);
    const isForeseen = this.seenTick <= this.predictedTo && this.predictions[seen] === this.appearances[seen];
    const isSameOpponent = stick === this.stick && repeatDetector.pattern === this.pattern;
    if (isForeseen && isSameOpponent && this.tick - this.revisedAt < LONGEST_UNREVISED) this.reset();
    else {
      restore(match, at(history, seen));
      foe.controls.words.fill(0);
      // A free move's parry shows nothing until it catches.
      foe.guardingMove = foe.guardingFrame = 0;
      me.owner.random = foe.owner.random = 0;
      this.stick = stick;
      this.pattern = repeatDetector.pattern;
      this.revisedAt = this.tick;
      this.failedOpenings.clear();
    }
    while (match.tick < this.tick) {
      this.simulate(at(this.sentInputs, match.tick % history.length), 'carries_on');
      this.predictions[match.tick % history.length] = appearanceOf(match);
    }
    this.predictedTo = this.tick;
    save(match, this.present);
  }

  /** Restores the predicted present after a lookahead. */
  reset(): void {
    restore(this.match, this.present);
  }

  simulate(word: number, model: OpponentModel): void {
    const { match, me, foe } = this;
    const isOverhead = moveOf(me)?.hits[0]?.attack.height === Height.Overhead;
    const usual = model === 'carries_on' ? this.stick : isOverhead ? 4 : 1;
    const theirs = directionBits(
      this.repeatDetector.isPredictable ? this.repeatDetector.applyTo(foe) : usual,
      foe.side,
    );
    this.simulated++;
    if (me.owner.player === 1) step(match, word, theirs);
    else step(match, theirs, word);
  }
}
