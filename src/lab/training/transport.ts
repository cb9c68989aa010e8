import { BUTTONS } from '../../core/motion/buttons.ts';
import type { Room } from './room.ts';

export const SPEEDS = [1, 0.5, 0.25, 0.1] as const;

/** Ticks for which a held control does one step only, and after which it goes twice as fast. */
const REPEAT_AFTER = 14;
const HURRY_AFTER = 70;

/** How many ticks a control that has been down for `held` of them moves on this one. */
function strideAfter(held: number): number {
  return held === 1 ? 1 : held <= REPEAT_AFTER ? 0 : held <= HURRY_AFTER ? 1 : 2;
}

/** The room's time: holding, stepping, slow motion and rewinding. */
export class Transport {
  isHeld = false;
  speed: number = SPEEDS[0];
  private readonly room: Room;
  private readonly step: () => void;
  private word = 0;
  /** Buttons that have gone down since the last tick played, so that a tap between two is not lost. */
  private tapped = 0;
  private rewinding = 0;
  private stepping = 0;

  /** `step` plays one tick of the match. */
  constructor(room: Room, step: () => void) {
    this.room = room;
    this.step = step;
  }

  /** Call on every tick of the clock, with what is held. Returns how many of the match's ticks it is worth. */
  tick(word: number, isRewinding: boolean, isStepping: boolean): number {
    this.tapped |= word & ~this.word & BUTTONS;
    this.word = word;
    this.rewinding = isRewinding ? this.rewinding + 1 : 0;
    this.stepping = isStepping ? this.stepping + 1 : 0;
    if (isRewinding) this.rewind(strideAfter(this.rewinding));
    // A held step goes at a third of the speed, which can still be followed.
    else if (this.stepping === 1 || (this.stepping > REPEAT_AFTER && this.stepping % 3 === 0)) this.advance();
    return this.isHeld ? 0 : this.speed;
  }

  /** The player's word for the tick about to be played. */
  takeWord(): number {
    const word = this.word | this.tapped;
    this.tapped = 0;
    return word;
  }

  rewind(ticks: number): void {
    this.isHeld = true;
    this.tapped = 0;
    this.room.rewind(ticks);
  }

  slowDown(): void {
    this.speed = SPEEDS.find((speed) => speed < this.speed) ?? SPEEDS[0];
  }

  /** With nothing pressed, a step retraces what was rewound; with an input it plays a new tick. */
  private advance(): void {
    const wasHeld = this.isHeld;
    this.isHeld = true;
    if (wasHeld && ((this.word | this.tapped) !== 0 || !this.room.rewind(-1))) this.step();
  }
}
