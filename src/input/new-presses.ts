import type { Device } from './device.ts';
import { isAnalogue, PRESS_POINT } from './sources/control-values.ts';

export interface NewPress {
  readonly control: string;
  /**
   * False while an earlier press on the same pad is still held. One movement can press several controls, as a diagonal
   * does, or a trigger that is both a button and an axis.
   */
  readonly isAlone: boolean;
}

/** Finds the controls that are newly pressed on one device, for a screen that asks the player for one. */
export class NewPresses {
  private readonly device: Device;
  private held: ReadonlySet<string> = new Set();
  /** The held controls that were pressed since this began to watch. */
  private readonly pressed = new Set<string>();
  /** Ends of axes that count as pressed only once it is known where those axes rest. */
  private readonly inDoubt = new Set<string>();

  /** Whatever is held now is not a press. */
  constructor(device: Device) {
    this.device = device;
    this.held = this.readHeld();
  }

  /** Call once a tick. */
  take(): NewPress | undefined {
    const { pad } = this.device;
    const { held: before, pressed, inDoubt } = this;
    this.held = this.readHeld();
    const wasAlone = pressed.size === 0;
    for (const control of pressed) if (!this.held.has(control)) pressed.delete(control);
    const fresh = [...this.held].filter((control) => !before.has(control));
    const doubted = fresh.filter((control) => pad?.isInDoubt(control));
    const sure = fresh.filter((control) => !doubted.includes(control));
    const isAlone = !pad || pressed.size === 0;
    // What was in doubt belongs to this press, or has been given up for it.
    if (sure.length > 0) inDoubt.clear();
    else if (wasAlone) for (const control of doubted) inDoubt.add(control);
    for (const control of sure) pressed.add(control);
    const control = sure.find((each) => !isAnalogue(each)) ?? sure[0] ?? this.takeSettled();
    return control === undefined ? undefined : { control, isAlone };
  }

  private takeSettled(): string | undefined {
    const { pad } = this.device;
    const settled = [...this.inDoubt].filter((control) => !pad?.isInDoubt(control));
    for (const control of settled) this.inDoubt.delete(control);
    return settled.find((control) => !pad?.isRestingEnd(control));
  }

  private readHeld(): Set<string> {
    const { controlValues, pad } = this.device;
    // Hysteresis, so that a stick trembling at the press point is pressed once.
    const isHeld = ([control, strength]: [string, number]): boolean =>
      strength >= (this.held.has(control) ? PRESS_POINT / 2 : PRESS_POINT * 1.5) && !pad?.repeatsHat(control);
    return new Set([...controlValues].filter(isHeld).map(([control]) => control));
  }
}
