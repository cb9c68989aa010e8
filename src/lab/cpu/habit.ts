import { canStart } from '../../core/action/costs.ts';
import { isStanding } from '../../core/action/states.ts';
import { type Fighter, isAirborne, moveOf } from '../../core/match.ts';
import { State } from '../../core/state/fighter.ts';
import { NONE } from '../../core/units.ts';

const CONVINCING_REPEATS = 2;
/** How far a pause may be from the last one and still be the same habit. */
const SLACK = 6;

/** Notices an opponent who keeps doing one move, from what can be seen of them. */
export class Habit {
  private move = NONE;
  private serial = 0;
  private repeats = 0;
  /** Ticks the opponent stands free before it, and has stood free now. */
  private pause = 0;
  private freeFor = 0;

  watch(opponent: Fighter): void {
    if (opponent.frozen) return;
    if (isStanding(opponent.state) && ++this.freeFor > this.pause + SLACK) this.repeats = 0;
    const move = opponent.moveSerial === this.serial || opponent.borrowed ? undefined : moveOf(opponent);
    this.serial = opponent.moveSerial;
    if (!move || move.isState) return;
    // A cancel comes without a pause, and says nothing of the next one.
    const isCancel = opponent.stringLength > 1;
    this.repeats = move.index === this.move && !isAirborne(opponent) ? this.repeats + 1 : 0;
    this.move = move.index;
    if (!isCancel) this.pause = this.freeFor;
    this.freeFor = 0;
  }

  get isKnown(): boolean {
    return this.repeats >= CONVINCING_REPEATS;
  }

  /** Has an imagined opponent keep to the habit on the coming tick. */
  impose(opponent: Fighter): void {
    const move = opponent.character.moves[this.move];
    if (!this.isKnown || !move || opponent.hitstop > 0 || isAirborne(opponent)) return;
    const { state, frame, duration } = opponent;
    const isEnding = duration > 0 && frame === duration && state !== State.Down && state !== State.PreJump;
    const isDue = isStanding(state) ? frame >= this.pause : this.pause === 0 && isEnding;
    if (isDue && !move.condition && canStart(opponent, move)) opponent.nextMove = move.index + 1;
  }
}
