import { TickClock } from './clock.ts';

export interface LoopTarget {
  /** Multiplies the tick rate. */
  readonly pace: number;
  tick(): void;
  draw(blend: number): void;
}

/** Ticks and draws on every frame of the display, until `stopped`. */
export function runLoop(ruleset: LoopTarget, stopped: AbortSignal, fail: (error: unknown) => void): void {
  const clock = new TickClock();
  const frame = (now: number): void => {
    if (stopped.aborted) return;
    try {
      for (let ticks = clock.advance(now, ruleset.pace); ticks > 0; ticks--) ruleset.tick();
      ruleset.draw(clock.blend);
      requestAnimationFrame(frame);
    } catch (error) {
      fail(error);
    }
  };
  requestAnimationFrame(frame);
}
