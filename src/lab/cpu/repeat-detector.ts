import { canStart } from '../../core/action/costs.ts';
import { isOpen } from '../../core/action/routes.ts';
import { isGroundNeutral, queueMove } from '../../core/action/states.ts';
import type { Move } from '../../core/definitions/move.ts';
import { type Fighter, isAirborne, moveOf } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';

/** One use of the repeated move. */
interface Use {
  readonly move: Move;
  /** The ticks for which the opponent had been free on the floor, and then in the air. */
  readonly pause: number;
  readonly airTime: number;
  readonly gap: number;
  /** The numpad direction in which it last walked or jumped before it. */
  readonly stick: number;
}

/** The opponent holds `stick`, and starts `move` once it has been free for `pause` and is within `range`. */
export interface Pattern extends Omit<Use, 'gap'> {
  readonly range: number;
  readonly longestPause: number;
  /**
   * How it is met. An unsafe strike that comes at uneven times is waited for, and a charge can be let go at any time, so
   * it is only watched.
   */
  readonly answer: 'predict' | 'wait' | 'watch';
}

/** How many of the latest uses the prediction is made from. */
const MEMORY = 5;
/** Ticks by which a pause may exceed the longest one and still count as the same pattern. */
const SLACK = 10;
const LONGEST_PAUSE = 30;
/** A shorter step than this may be only part of a motion. */
const LEAST_WALK = 4;
/** The ticks by which even pauses may differ. */
const EVEN_WITHIN = 4;

function gapOf({ x, opponent }: Fighter): number {
  return Math.abs(opponent.x - x);
}

/** A close and a far version of one input are the same habit. */
function isSameInput(one: Move, two: Move): boolean {
  return one === two || (one.inputs.length > 0 && one.inputs[0] === two.inputs[0]);
}

/** Detects an opponent who keeps repeating one move, and how it moves in between, from what a player could see. */
export class RepeatDetector {
  isRepeating = false;
  private readonly needed: number;
  private readonly isPunishable: (move: Move) => boolean;
  private uses: Use[] = [];
  private count = 0;
  private hasStrayed = false;
  /** Whether the move has been seen to turn into its held version. */
  private isCharged = false;
  /** What each move was cancelled into, by its place in the string. */
  private cancels: (Move | undefined)[] = [];
  private serial = 0;
  private freeFor = 0;
  private dueFor = 0;
  private airTime = 0;
  private lastStick = 5;
  private latest: Pattern | undefined;

  /** `needed` is how many uses in a row make a habit, and `isPunishable` whether blocking a move earns a hit. */
  constructor(needed: number, isPunishable: (move: Move) => boolean) {
    this.isPunishable = isPunishable;
    this.needed = needed;
  }

  /** Whether a simulated opponent should follow the pattern. */
  get isPredictable(): boolean {
    return this.pattern?.answer === 'predict';
  }

  /** What the opponent is expected to go on doing. */
  get pattern(): Pattern | undefined {
    return this.isRepeating ? this.latest : undefined;
  }

  watch(opponent: Fighter): void {
    if (opponent.frozen) return;
    const { state, moveSerial, stringLength } = opponent;
    if (isGroundNeutral(state)) this.watchPause(opponent);
    else if (state === State.Jump) {
      this.airTime = opponent.frame;
      this.lastStick = 8 + Math.sign(opponent.jumpDirection * opponent.facing);
    }
    const move = moveSerial === this.serial || opponent.inOpponentState ? undefined : moveOf(opponent);
    this.serial = moveSerial;
    if (!move || move.isState || move.inputs.length === 0) return;
    const isHeldVersion = this.latest?.move.heldVersion && this.freeFor === 0 && move.inputs[0]?.endsWith(']');
    if (isHeldVersion) this.isCharged = true;
    else if (stringLength > 1) this.cancels[stringLength - 1] = move;
    else
      this.noteUse({ move, pause: this.freeFor, airTime: this.airTime, gap: gapOf(opponent), stick: this.lastStick });
  }

  private watchPause(opponent: Fighter): void {
    const { state, frame } = opponent;
    const pattern = this.latest;
    this.freeFor++;
    const isWalking = state === State.Walk || state === State.Run || state === State.WalkBack;
    if (isWalking && frame >= LEAST_WALK) this.lastStick = state === State.WalkBack ? 4 : 6;
    if (!pattern) return;
    // Walking into range, or waiting for the CPU to, is part of the pattern.
    const isOnItsWay = this.lastStick === pattern.stick && state !== State.Stand && gapOf(opponent) > pattern.range;
    if (!isOnItsWay && ++this.dueFor > pattern.longestPause + SLACK) this.isRepeating = false;
  }

  private noteUse(use: Use): void {
    const isSame = this.latest !== undefined && isSameInput(use.move, this.latest.move);
    // One other move does not end a long habit.
    const isStray = !isSame && !this.hasStrayed && this.count > MEMORY;
    this.hasStrayed = isStray;
    if (!isSame && !isStray) [this.uses, this.cancels, this.count, this.isCharged] = [[], [], 0, false];
    if (!isStray) this.learn(use);
    this.freeFor = this.dueFor = this.airTime = 0;
    this.lastStick = 5;
  }

  private learn(use: Use): void {
    const { move } = use;
    this.uses = [...this.uses, use].slice(-MEMORY);
    this.isRepeating = ++this.count >= this.needed;
    const pauses = this.uses.map(({ pause }) => pause).sort((a, b) => a - b);
    const stick = this.uses.findLast((each) => each.stick !== 5)?.stick ?? 5;
    const isUneven = (pauses.at(-2) ?? 0) - (pauses[0] ?? 0) > EVEN_WITHIN;
    this.latest = {
      move,
      airTime: use.airTime,
      stick,
      pause: pauses[stick === 5 ? (pauses.length - 1) >> 1 : 0] ?? 0,
      longestPause: Math.min(LONGEST_PAUSE, pauses.at(-1) ?? 0),
      range: stick === 4 || stick === 6 ? Math.max(...this.uses.map(({ gap }) => gap)) : Number.POSITIVE_INFINITY,
      answer: this.isCharged ? 'watch' : isUneven && this.isPunishable(move) ? 'wait' : 'predict',
    };
  }

  /** Makes a simulated opponent go on with its pattern on the coming tick, and returns the direction that it holds. */
  applyTo(opponent: Fighter): number {
    const pattern = this.latest;
    if (!pattern) return 5;
    const next = opponent.hitstop > 0 ? undefined : (this.dueCancel(opponent) ?? this.dueMove(opponent));
    if (next && canStart(opponent, next)) queueMove(opponent, next);
    if (pattern.stick > 6) return isAirborne(opponent) ? 5 : pattern.stick;
    return pattern.stick === 6 && gapOf(opponent) <= pattern.range ? 5 : pattern.stick;
  }

  private dueCancel(opponent: Fighter): Move | undefined {
    const next = opponent.state === State.Move ? this.cancels[opponent.stringLength] : undefined;
    const move = next && !opponent.inOpponentState ? moveOf(opponent) : undefined;
    if (!move || move === next || move.index === this.cancels[1]?.index) return undefined;
    const isDue = move.cancels.all.some(
      (route) => route.move === next?.index && route.window && isOpen(opponent, route.window, opponent),
    );
    return isDue ? next : undefined;
  }

  private dueMove(opponent: Fighter): Move | undefined {
    if (!this.latest) return undefined;
    const { move, pause, airTime, range } = this.latest;
    const { state, frame, duration } = opponent;
    if (move.stance === 'air') return state === State.Jump && frame === airTime ? move : undefined;
    if (isAirborne(opponent) || gapOf(opponent) > range) return undefined;
    const isEnding = duration > 0 && frame === duration && state !== State.Down && state !== State.PreJump;
    return (isGroundNeutral(state) ? frame >= pause : pause === 0 && isEnding) ? move : undefined;
  }
}
