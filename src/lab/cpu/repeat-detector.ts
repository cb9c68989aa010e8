import { canStart } from '../../core/action/costs.ts';
import { isGroundNeutral } from '../../core/action/states.ts';
import { type Fighter, isAirborne, moveOf } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { NONE } from '../../core/units.ts';

const MIN_REPEATS = 2;
/** Ticks by which a pause may exceed the last one and still count as the same pattern. */
const SLACK = 6;

/** Detects an opponent who keeps repeating one move, using only what a player could see. */
export class RepeatDetector {
  private move = NONE;
  private serial = 0;
  private repeats = 0;
  /** Ticks that the opponent waited before the last repeat, and has waited so far now. */
  private pause = 0;
  private freeFor = 0;

  watch(opponent: Fighter): void {
    if (opponent.frozen) return;
    if (isGroundNeutral(opponent.state) && ++this.freeFor > this.pause + SLACK) this.repeats = 0;
    const move = opponent.moveSerial === this.serial || opponent.inOpponentState ? undefined : moveOf(opponent);
    this.serial = opponent.moveSerial;
    if (!move || move.isState) return;
    // A cancel comes without a pause, and says nothing of the next one.
    const isCancel = opponent.stringLength > 1;
    this.repeats = move.index === this.move && !isAirborne(opponent) ? this.repeats + 1 : 0;
    this.move = move.index;
    if (!isCancel) this.pause = this.freeFor;
    this.freeFor = 0;
  }

  get isRepeating(): boolean {
    return this.repeats >= MIN_REPEATS;
  }

  /** Makes a simulated opponent repeat the move on the coming tick, if it is due. */
  applyTo(opponent: Fighter): void {
    const move = opponent.character.moves[this.move];
    if (!this.isRepeating || !move || opponent.hitstop > 0 || isAirborne(opponent)) return;
    const { state, frame, duration } = opponent;
    const isEnding = duration > 0 && frame === duration && state !== State.Down && state !== State.PreJump;
    const isDue = isGroundNeutral(state) ? frame >= this.pause : this.pause === 0 && isEnding;
    if (isDue && !move.condition && canStart(opponent, move)) opponent.nextMove = move.index + 1;
  }
}
