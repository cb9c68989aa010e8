import { createMatch } from '../../core/create.ts';
import { Height } from '../../core/definitions/attack.ts';
import { type Fighter, type Match, moveOf } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import type { PlayerNumber } from '../../core/seat.ts';
import { seatOf } from '../../core/seat.ts';
import { restore, type Snapshot, save } from '../../core/snapshot.ts';
import { State } from '../../core/state/fighter.ts';
import { step } from '../../core/step.ts';
import { assertNever } from '../../util/assert-never.ts';
import { at } from '../../util/lists.ts';
import { Habit } from './habit.ts';
import type { Level } from './levels.ts';

/** What an imagined opponent does: goes on as last seen, or blocks whatever it can. */
export type Guess = 'carries_on' | 'defends';

/** The stick that a fighter's posture gives away. */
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
 * The CPU's picture of the match. It sees the match as it was a reaction time ago, without the
 * opponent's controls or the dice, and works forwards from there with the inputs it has made since.
 * Everything else in the CPU reads this picture and never the real match.
 */
export class Mind {
  readonly match: Match;
  readonly me: Fighter;
  readonly foe: Fighter;
  readonly habit = new Habit();
  /** As last seen, not imagined: the lead in health, and the hits of its combo. */
  lead = 0;
  confirmedHits = 0;
  private readonly level: Level;
  private readonly sights: Snapshot[];
  private readonly sent: number[];
  private readonly present: Snapshot;
  private firstTick = 0;
  private tick = Number.NaN;
  private stick = 5;

  constructor(real: Match, player: PlayerNumber, level: Level) {
    this.match = createMatch(real.setup);
    this.me = at(this.match.fighters, seatOf(player));
    this.foe = this.me.opponent;
    this.level = level;
    this.sights = Array.from({ length: level.reaction + 1 }, () => save(real));
    this.sent = this.sights.map(() => 0);
    this.present = save(real);
  }

  private get seenTick(): number {
    return Math.max(this.firstTick, this.tick - this.level.reaction);
  }

  /** Returns false when the match has jumped, as after a rewind, so that old plans mean nothing. */
  look(real: Match): boolean {
    const isNext = real.tick === this.tick + 1;
    this.tick = real.tick;
    if (!isNext) this.firstTick = real.tick;
    save(real, at(this.sights, real.tick % this.sights.length));
    if (this.level.learns) {
      restore(this.match, at(this.sights, this.seenTick % this.sights.length));
      this.habit.watch(this.foe);
    }
    return isNext;
  }

  remember(word: number): void {
    this.sent[this.tick % this.sent.length] = word;
  }

  /** Works out how things probably stand now. */
  catchUp(): void {
    const { match, me, foe } = this;
    restore(match, at(this.sights, this.seenTick % this.sights.length));
    foe.controls.words.fill(0);
    me.owner.random = foe.owner.random = 0;
    this.lead = me.health - foe.health;
    this.confirmedHits = foe.combo.hits;
    this.stick = visibleStick(foe);
    while (match.tick < this.tick) this.imagine(at(this.sent, match.tick % this.sent.length), 'carries_on');
    save(match, this.present);
  }

  /** Back to the present, after imagining a future. */
  reset(): void {
    restore(this.match, this.present);
  }

  imagine(word: number, guess: Guess): void {
    const { match, me, foe } = this;
    const isOverhead = moveOf(me)?.hits[0]?.attack.height === Height.Overhead;
    const stick = this.habit.isKnown ? 5 : guess === 'carries_on' ? this.stick : isOverhead ? 4 : 1;
    const theirs = directionBits(stick, foe.side);
    this.habit.impose(foe);
    if (me.owner.player === 1) step(match, word, theirs);
    else step(match, theirs, word);
  }
}
