import type { Fight } from '../../app/fight/controller.ts';
import { clamp } from '../../core/units.ts';
import type { Reel } from '../../lab/replay/reel.ts';
import { at } from '../../util/lists.ts';

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8] as const;

/** Plays, pauses, steps and seeks the replay that is on screen. */
export class ReplayPlayer {
  readonly length: number;
  /** The tick on which each round starts. */
  readonly rounds: readonly number[];
  private isHeld = false;
  private speedIndex: number = SPEEDS.indexOf(1);
  private readonly fight: Fight;
  private readonly reel: Reel;

  constructor(fight: Fight, reel: Reel) {
    this.fight = fight;
    this.reel = reel;
    this.length = reel.length;
    this.rounds = reel.rounds;
  }

  get tick(): number {
    return this.fight.match.tick;
  }

  get isPlaying(): boolean {
    return !this.isHeld && this.tick < this.length;
  }

  get rate(): number {
    return at(SPEEDS, this.speedIndex);
  }

  /** The speed for the match controller. It never runs past what is proved. */
  get speed(): number {
    return this.isPlaying ? Math.min(this.rate, this.length - this.tick) : 0;
  }

  get showsBoxes(): boolean {
    return this.fight.presenter.view.options.boxes;
  }

  hold(): void {
    this.isHeld = true;
  }

  /** At the end, playing starts again. */
  togglePlay(): void {
    this.isHeld = this.isPlaying;
    if (this.tick >= this.length) this.seek(0);
  }

  /** Pauses, one tick on or back. */
  step(by: 1 | -1): void {
    this.hold();
    if (by < 0) this.seek(this.tick - 1);
    else if (this.tick < this.length) this.fight.step();
  }

  seek(tick: number): void {
    this.reel.seek(this.fight.match, tick);
    this.fight.jump();
  }

  changeSpeed(by: 1 | -1): void {
    this.speedIndex = clamp(this.speedIndex + by, 0, SPEEDS.length - 1);
  }

  toggleBoxes(): void {
    this.fight.presenter.view.options.boxes = !this.showsBoxes;
  }
}
