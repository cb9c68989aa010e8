import { TICKS_PER_SECOND } from '../../core/units.ts';

const IDLE_TICKS = 2.5 * TICKS_PER_SECOND;

/** Says when background work would hold up nothing that the player is waiting for. */
export class IdleTimer {
  /** Resolves when the menus have first been left alone for a while, or a match has been under way for as long. */
  readonly settled: Promise<void>;
  /** Resolves once the first screen, and any fight that it started, has loaded. */
  readonly loaded: Promise<void>;
  private markLoaded: () => void = () => undefined;
  private settle: () => void = () => undefined;
  private menuTicks = 0;
  private fightTicks = 0;

  constructor() {
    this.loaded = new Promise((resolve) => {
      this.markLoaded = resolve;
    });
    this.settled = new Promise((resolve) => {
      this.settle = resolve;
    });
  }

  /** Whether the menus are being left alone. */
  get isIdle(): boolean {
    return this.menuTicks >= IDLE_TICKS;
  }

  /** Call on every tick. The page is `busy` while it loads a fight, and when a menu is pressed. */
  tick(activity: 'busy' | 'fighting' | 'waiting'): void {
    if (activity !== 'busy') this.markLoaded();
    this.menuTicks = activity === 'waiting' ? this.menuTicks + 1 : 0;
    this.fightTicks = activity === 'fighting' ? this.fightTicks + 1 : 0;
    if (this.isIdle || this.fightTicks >= IDLE_TICKS) this.settle();
  }
}
