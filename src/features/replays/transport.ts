export const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8] as const;

/** The controls of a replay that is on screen. */
export interface Transport {
  readonly tick: number;
  readonly length: number;
  /** The tick on which each round starts. */
  readonly rounds: readonly number[];
  readonly isPlaying: boolean;
  /** One of `SPEEDS`. */
  readonly rate: number;
  readonly showsBoxes: boolean;
  /** At the end, playing starts again. */
  togglePlay(): void;
  /** Pauses, a tick on or back. */
  step(by: 1 | -1): void;
  seek(tick: number): void;
  changeSpeed(by: 1 | -1): void;
  toggleBoxes(): void;
  offerTakeOver(): void;
  openMenu(): void;
}
