import type { Fight } from '../../app/fight/controller.ts';
import { clamp } from '../../core/units.ts';
import type { VerifiedReplay } from '../../lab/replay/verified-replay.ts';
import { at } from '../../util/lists.ts';

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8] as const;

/** Plays, pauses, steps and seeks the replay that is on screen. */
export class ReplayPlayer {
  readonly length: number;
  /** The tick on which each round starts. */
  readonly rounds: readonly number[];
  private isPaused = false;
  private speedIndex: number = SPEEDS.indexOf(1);
  private readonly fight: Fight;
  private readonly verified: VerifiedReplay;

  constructor(fight: Fight, verified: VerifiedReplay) {
    this.fight = fight;
    this.verified = verified;
    this.length = verified.length;
    this.rounds = verified.rounds;
  }

  get tick(): number {
    return this.fight.match.tick;
  }

  get isPlaying(): boolean {
    return !this.isPaused && this.tick < this.length;
  }

  get rate(): number {
    return at(SPEEDS, this.speedIndex);
  }

  /** The speed for the match controller. It never runs past the last verified tick. */
  get speed(): number {
    return this.isPlaying ? Math.min(this.rate, this.length - this.tick) : 0;
  }

  get showsBoxes(): boolean {
    return this.fight.presenter.view.options.boxes;
  }

  pause(): void {
    this.isPaused = true;
  }

  /** Plays or pauses. At the end of the replay, it restarts. */
  togglePlay(): void {
    this.isPaused = this.isPlaying;
    if (this.tick >= this.length) this.seek(0);
  }

  /** Pauses, and moves one tick forwards or back. */
  step(by: 1 | -1): void {
    this.pause();
    if (by < 0) this.seek(this.tick - 1);
    else if (this.tick < this.length) this.fight.step();
  }

  seek(tick: number): void {
    this.verified.seek(this.fight.match, tick);
    this.fight.jump();
  }

  changeSpeed(by: 1 | -1): void {
    this.speedIndex = clamp(this.speedIndex + by, 0, SPEEDS.length - 1);
  }

  toggleBoxes(): void {
    this.fight.presenter.view.options.boxes = !this.showsBoxes;
  }
}
