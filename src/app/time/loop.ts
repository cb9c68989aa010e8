import { Clock } from './clock.ts';

export interface Looped {
  /** Multiplies the tick rate. */
  readonly pace: number;
  tick(): void;
  draw(blend: number): void;
}

/** Ticks and draws on every frame of the display, until `stopped`. */
export function runLoop(game: Looped, stopped: AbortSignal, fail: (error: unknown) => void): void {
  const clock = new Clock();
  const frame = (now: number): void => {
    if (stopped.aborted) return;
    try {
      for (let ticks = clock.advance(now, game.pace); ticks > 0; ticks--) game.tick();
      game.draw(clock.blend);
      requestAnimationFrame(frame);
    } catch (error) {
      fail(error);
    }
  };
  requestAnimationFrame(frame);
}
