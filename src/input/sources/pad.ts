import { setAxis } from './control-values.ts';

/** The positions of a hat switch, clockwise from up. */
const HAT_POSITIONS = [
  ['hat_up'],
  ['hat_up', 'hat_right'],
  ['hat_right'],
  ['hat_down', 'hat_right'],
  ['hat_down'],
  ['hat_down', 'hat_left'],
  ['hat_left'],
  ['hat_up', 'hat_left'],
];
const USUAL_HAT = 9;

/** One physical pad. It outlives being unplugged, so that it can be recognised when it is back. */
export class Pad {
  readonly id: string;
  /** From 1, among pads with the same id. */
  readonly ordinal: number;
  readonly isStandard: boolean;
  readonly controlValues = new Map<string, number>();
  index: number;
  private latest: Gamepad | undefined;
  private readonly hats = new Set([USUAL_HAT]);
  private readonly triggers = new Set<number>();

  constructor(gamepad: Gamepad, ordinal: number) {
    this.id = gamepad.id;
    this.ordinal = ordinal;
    this.index = gamepad.index;
    this.isStandard = gamepad.mapping === 'standard';
    gamepad.axes.forEach((value, axis) => {
      if (!this.isStandard && axis > 1 && value < -0.99) this.triggers.add(axis);
    });
  }

  get connected(): boolean {
    return this.latest !== undefined;
  }

  /** Takes this tick's snapshot, or undefined when the pad is unplugged. */
  read(gamepad: Gamepad | undefined): void {
    this.latest = gamepad;
    this.controlValues.clear();
    if (!gamepad) return;
    this.index = gamepad.index;
    gamepad.buttons.forEach(({ pressed, value }, button) => {
      if (pressed || value > 0) this.controlValues.set(`button${button}`, pressed ? 1 : value);
    });
    gamepad.axes.forEach((value, axis) => {
      if (value > 1.1) this.hats.add(axis);
      if (!this.isStandard && this.hats.has(axis)) this.readHat(value);
      else setAxis(this.controlValues, axis, this.triggers.has(axis) ? (value + 1) / 2 : value);
    });
  }

  /** `strength` is from 0 to 1. Does nothing where there is no motor. */
  rumble(strength: number, milliseconds: number): void {
    const effect = { duration: milliseconds, strongMagnitude: strength, weakMagnitude: Math.min(1, strength * 1.5) };
    // Some pads have an actuator that refuses the effect.
    this.latest?.vibrationActuator?.playEffect?.('dual-rumble', effect).catch(() => undefined);
  }

  private readHat(value: number): void {
    // Exactly 0 is a hat that has not reported yet; neutral is past the last position.
    if (value === 0) return;
    for (const control of HAT_POSITIONS[Math.round((value + 1) * 3.5)] ?? []) this.controlValues.set(control, 1);
  }
}
