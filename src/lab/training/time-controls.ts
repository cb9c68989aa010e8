import { BUTTONS } from '../../core/motion/buttons.ts';
import type { TrainingRoom } from './room.ts';

export const SPEEDS = [1, 0.5, 0.25, 0.1] as const;

/** Key repeat: a held control repeats after the first number of ticks, and doubles its speed after the second. */
const REPEAT_AFTER = 14;
const HURRY_AFTER = 70;

/** Ticks to rewind now, for a control that has been down for `held` ticks. */
function strideAfter(held: number): number {
  return held === 1 ? 1 : held <= REPEAT_AFTER ? 0 : held <= HURRY_AFTER ? 1 : 2;
}

/** Training's pause, frame step, slow motion and rewind. */
export class TimeControls {
  isPaused = false;
  speed: number = SPEEDS[0];
  private readonly room: TrainingRoom;
  private readonly step: () => void;
  private word = 0;
  /** Buttons that have gone down since the last tick played, so that a tap between two is not lost. */
  private tapped = 0;
  private rewinding = 0;
  private stepping = 0;

  /** `step` plays one tick of the match. */
  constructor(room: TrainingRoom, step: () => void) {
    this.room = room;
    this.step = step;
  }

  /** Call on every tick of the game loop, with what is held. Returns the match's speed, which is 0 while paused. */
  tick(word: number, isRewinding: boolean, isStepping: boolean): number {
    this.tapped |= word & ~this.word & BUTTONS;
    this.word = word;
    this.rewinding = isRewinding ? this.rewinding + 1 : 0;
    this.stepping = isStepping ? this.stepping + 1 : 0;
    if (isRewinding) this.rewind(strideAfter(this.rewinding));
    // A held step goes at a third of the speed, which can still be followed.
    else if (this.stepping === 1 || (this.stepping > REPEAT_AFTER && this.stepping % 3 === 0)) this.advance();
    return this.isPaused ? 0 : this.speed;
  }

  /** The player's word for the tick about to be played. */
  takeWord(): number {
    const word = this.word | this.tapped;
    this.tapped = 0;
    return word;
  }

  rewind(ticks: number): void {
    this.isPaused = true;
    this.tapped = 0;
    this.room.rewind(ticks);
  }

  slowDown(): void {
    this.speed = SPEEDS.find((speed) => speed < this.speed) ?? SPEEDS[0];
  }

  /** With nothing pressed, a step retraces what was rewound; with an input it plays a new tick. */
  private advance(): void {
    const wasPaused = this.isPaused;
    this.isPaused = true;
    if (wasPaused && ((this.word | this.tapped) !== 0 || !this.room.rewind(-1))) this.step();
  }
}
