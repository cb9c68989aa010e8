import { ButtonSampler } from './button-sampler.ts';
import { setAxis } from './control-values.ts';

/** What the on-screen stick and buttons report. A button's control is the id of its action. */
export class TouchSource {
  readonly buttons = new ButtonSampler();
  readonly controlValues = new Map<string, number>();
  /** Where the controls are in the window, for the HUD to keep clear of. A new list after each change. */
  areas: readonly DOMRectReadOnly[] = [];
  /** Where the stick has been since the last tick, so that a flick is not lost; the last is where it is. */
  private path: (readonly [number, number])[] = [];

  /** Each from -1 to 1, with y pointing down. */
  tilt(x: number, y: number): void {
    const last = this.path.at(-1);
    this.path = last && x === 0 && y === 0 ? [last, [0, 0]] : [[x, y]];
  }

  releaseAll(): void {
    this.buttons.releaseAll();
    this.path = [];
  }

  sample(): void {
    const [x, y] = (this.path.length > 1 ? this.path.shift() : this.path[0]) ?? [0, 0];
    this.buttons.sample();
    this.controlValues.clear();
    for (const control of this.buttons.controlValues.keys()) this.controlValues.set(control, 1);
    setAxis(this.controlValues, 0, x);
    setAxis(this.controlValues, 1, y);
  }
}
