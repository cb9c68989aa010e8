import type { Driver, FakePadState } from './driver.ts';

/** Buttons of the standard mapping. */
export const Button = {
  A: 0,
  B: 1,
  X: 2,
  Y: 3,
  LB: 4,
  RB: 5,
  Start: 9,
  Up: 12,
  Down: 13,
  Left: 14,
  Right: 15,
} as const;

const XBOX = {
  id: 'Xbox Wireless Controller (Vendor: 045e Product: 0b13)',
  mapping: 'standard',
  axes: [0, 0, 0, 0],
};
export const PLAYSTATION = { ...XBOX, id: 'Wireless Controller (Vendor: 054c Product: 09cc)' };
/** It is in the pad table. Its triggers rest at -1, and its hat has not reported yet. */
export const ARCADE_STICK = { id: '0f0d-008a-Real Arcade Pro.4', mapping: '', axes: [0, 0, 0, -1, -1, 0, 0, 0, 0, 0] };
/** As Chrome on Linux reports it: its lever is axes 6 and 7, and its triggers read 0 until they are first pulled. */
export const UNKNOWN_STICK = { id: 'Fight <b>Box (Vendor: 1234 Product: 5678)', mapping: '', axes: Array(8).fill(0) };

type Model = Omit<FakePadState, 'held'>;

/** A pad that the page reads through the Gamepad API. Each change lasts the given ticks. */
export class SimulatedPad {
  private readonly game: Driver;
  private state: FakePadState;
  private index = 0;

  constructor(game: Driver, model: Model = XBOX) {
    this.game = game;
    this.state = { ...model, held: [] };
  }

  async plug(index: number): Promise<this> {
    this.index = index;
    await this.hold([]);
    return this;
  }

  unplug(): Promise<void> {
    return this.send(null, 1);
  }

  hold(held: number[], ticks = 1): Promise<void> {
    this.state = { ...this.state, held };
    return this.send(this.state, ticks);
  }

  /** Sets axes by their index. */
  setAxes(axes: Record<number, number>, ticks = 1): Promise<void> {
    this.state = { ...this.state, axes: this.state.axes.map((value, axis) => axes[axis] ?? value) };
    return this.send(this.state, ticks);
  }

  async press(...buttons: number[]): Promise<void> {
    for (const button of buttons) {
      await this.hold([button]);
      await this.hold([]);
    }
  }

  private async send(state: FakePadState | null, ticks: number): Promise<void> {
    await this.game.page.evaluate(([index, pad]) => void window.fakeDevices.pads.splice(index, 1, pad), [
      this.index,
      state,
    ] as const);
    await this.game.ticks(ticks);
  }
}
