import { TICKS_PER_SECOND } from '../../core/units.ts';

const TICK = 1000 / TICKS_PER_SECOND;
/** A frame makes up for this many ticks, so that a slow one loses no time. */
const MOST_TICKS = 15;
/** After a longer stall the game drops time rather than play on unseen, and steps only this many. */
const TICKS_AFTER_STALL = 4;
/** Frames over which the display's rate is judged: enough to average out coarse timestamps. */
const WINDOW = 48;
const TOLERANCE = 0.02;

/** Decides how many ticks each frame of the display is owed. */
export class TickClock {
  /** How far this frame is from the tick before the last (0) to the last (1). */
  blend = 1;
  private last: number | undefined;
  private owed = 0;
  /** How far recent frames were from a whole number of ticks. */
  private readonly errors = new Float64Array(WINDOW);
  private frames = 0;

  /** The ticks to step for a frame at `now` milliseconds. `pace` scales the game's speed. */
  advance(now: number, pace = 1): number {
    const passed = this.last === undefined ? 1 : Math.max(0, now - this.last) / TICK;
    const elapsed = Math.round(passed) > MOST_TICKS ? TICKS_AFTER_STALL : passed;
    this.last = now;
    const whole = Math.max(1, Math.round(elapsed));
    this.errors[this.frames++ % WINDOW] = elapsed - whole;
    // A display in step with the game gets whole ticks; summing its timestamps would give 0 or 2 on many frames.
    const inStep = Math.abs(this.errors.reduce((sum, error) => sum + error)) < WINDOW * TOLERANCE;

    this.owed += (inStep ? whole : elapsed) * pace;
    const ticks = Math.floor(this.owed);
    this.owed -= ticks;
    this.blend = inStep && pace === 1 ? 1 : this.owed;
    return ticks;
  }
}
