import { at } from '../../core/state/record.ts';
import { clamp } from '../../core/units.ts';
import type { Reel } from '../../lab/replay/reel.ts';
import { SPEEDS, type Transport } from './transport.ts';
import type { Fight } from '../../app/fight/fight.ts';

type Ways = Pick<Transport, 'offerTakeOver' | 'openMenu'>;

/** Runs a reel in a fight: on, back, fast, slow or not at all. */
export class Projector implements Transport {
  readonly length: number;
  readonly rounds: readonly number[];
  readonly offerTakeOver: () => void;
  readonly openMenu: () => void;
  private isHeld = false;
  private gear: number = SPEEDS.indexOf(1);
  private readonly fight: Fight;
  private readonly reel: Reel;

  constructor(fight: Fight, reel: Reel, ways: Ways) {
    this.fight = fight;
    this.reel = reel;
    this.length = reel.length;
    this.rounds = reel.rounds;
    this.offerTakeOver = ways.offerTakeOver;
    this.openMenu = ways.openMenu;
  }

  get tick(): number {
    return this.fight.match.tick;
  }

  get isPlaying(): boolean {
    return !this.isHeld && this.tick < this.length;
  }

  get rate(): number {
    return at(SPEEDS, this.gear);
  }

  /** For the bout. It never runs past what is proved. */
  get speed(): number {
    return this.isPlaying ? Math.min(this.rate, this.length - this.tick) : 0;
  }

  get showsBoxes(): boolean {
    return this.fight.view.options.boxes;
  }

  hold(): void {
    this.isHeld = true;
  }

  togglePlay(): void {
    this.isHeld = this.isPlaying;
    if (this.tick >= this.length) this.seek(0);
  }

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
    this.gear = clamp(this.gear + by, 0, SPEEDS.length - 1);
  }

  toggleBoxes(): void {
    this.fight.view.options.boxes = !this.showsBoxes;
  }
}
