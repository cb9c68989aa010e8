import { AxisRest } from './axis-rest.ts';
import { isAnalogue, numberOf, setAxis } from './control-values.ts';
import { hatDirections, isHatAtRest, twoAxisHat, USUAL_HAT_AXIS } from './hats.ts';

function endOf(control: string): -1 | 1 {
  return control.endsWith('-') ? -1 : 1;
}

/** One physical pad. It outlives being unplugged, so that it can be recognised when it is back. */
export class Pad {
  readonly id: string;
  /** From 1, among pads with the same id. */
  readonly ordinal: number;
  readonly isStandard: boolean;
  readonly axisCount: number;
  readonly controlValues = new Map<string, number>();
  /** The directions of what may be a hat on two axes, by those axes' controls. Both names are reported. */
  readonly hatAxes: ReadonlyMap<string, string>;
  /** Axes that the bindings use as a stick. However long one is held, it is never taken for a trigger. */
  stickAxes: ReadonlySet<number> = new Set();
  index: number;
  private latest: Gamepad | undefined;
  private readonly buttonCount: number;
  private readonly hasHat: boolean;
  private readonly oneAxisHats = new Set<number>();
  /** By axis. The sticks that every such pad has are left out. */
  private readonly rests = new Map<number, AxisRest>();

  constructor(gamepad: Gamepad, ordinal: number) {
    const { axes } = gamepad;
    this.id = gamepad.id;
    this.ordinal = ordinal;
    this.index = gamepad.index;
    this.isStandard = gamepad.mapping === 'standard';
    this.axisCount = axes.length;
    this.buttonCount = gamepad.buttons.length;
    this.hatAxes = this.isStandard || axes.some(isHatAtRest) ? new Map() : twoAxisHat(axes.length);
    if (!this.isStandard) this.oneAxisHats.add(USUAL_HAT_AXIS);
    axes.forEach((value, axis) => {
      if (axis >= (this.isStandard ? 4 : 2))
        this.rests.set(axis, new AxisRest(value, this.hatAxes.has(`axis${axis}+`)));
    });
    const lastTwo = this.hatAxes.size > 0 ? axes.slice(-2) : [];
    const hasTwoAxisHat = lastTwo.includes(0) && lastTwo.every(Number.isInteger);
    this.hasHat = hasTwoAxisHat || axes.length > USUAL_HAT_AXIS || axes.some(isHatAtRest);
  }

  get connected(): boolean {
    return this.latest !== undefined;
  }

  /** Whether the pad seemed to have a control when it first appeared. */
  has(control: string): boolean {
    if (control.startsWith('hat_')) return this.hasHat;
    return numberOf(control) < (isAnalogue(control) ? this.axisCount : this.buttonCount);
  }

  /** Whether a control that reads as pressed may yet turn out to be a trigger at rest. */
  isInDoubt(control: string): boolean {
    return this.restOf(control)?.isInDoubt(endOf(control)) ?? false;
  }

  /** Whether a control is the end of its axis at which a trigger rests. */
  isRestingEnd(control: string): boolean {
    return this.restOf(control)?.rest === endOf(control);
  }

  /** Whether a control is only another name for a direction of the hat. */
  repeatsHat(control: string): boolean {
    return this.hatAxes.has(control) && this.hasTwoAxisHat();
  }

  /** Takes this tick's snapshot, or undefined when the pad is unplugged. */
  read(gamepad: Gamepad | undefined): void {
    const { controlValues } = this;
    this.latest = gamepad;
    controlValues.clear();
    if (!gamepad) {
      for (const rest of this.rests.values()) rest.awaitReport();
      return;
    }
    this.index = gamepad.index;
    gamepad.buttons.forEach(({ pressed, value }, button) => {
      if (pressed || value > 0) controlValues.set(`button${button}`, pressed ? 1 : value);
    });
    gamepad.axes.forEach((value, axis) => {
      this.readAxis(axis, value);
    });
    for (const [control, direction] of this.hatAxes)
      if (controlValues.has(control) && this.hasTwoAxisHat()) controlValues.set(direction, 1);
  }

  /** `strength` is from 0 to 1. Does nothing where there is no motor. */
  rumble(strength: number, milliseconds: number): void {
    const effect = { duration: milliseconds, strongMagnitude: strength, weakMagnitude: Math.min(1, strength * 1.5) };
    // Some pads have an actuator that refuses the effect.
    this.latest?.vibrationActuator?.playEffect?.('dual-rumble', effect).catch(() => undefined);
  }

  private readAxis(axis: number, value: number): void {
    const rest = this.rests.get(axis);
    if (isHatAtRest(value) && (rest || !this.isStandard)) this.oneAxisHats.add(axis);
    if (this.oneAxisHats.has(axis)) {
      for (const direction of hatDirections(value)) this.controlValues.set(direction, 1);
      return;
    }
    const fromRest = rest?.read(value) ?? value;
    setAxis(this.controlValues, axis, this.stickAxes.has(axis) ? value : fromRest);
  }

  private restOf(control: string): AxisRest | undefined {
    const axis = numberOf(control);
    return isAnalogue(control) && !this.stickAxes.has(axis) ? this.rests.get(axis) : undefined;
  }

  /** The last two axes are a hat until they behave as a stick or as triggers. */
  private hasTwoAxisHat(): boolean {
    return [this.axisCount - 2, this.axisCount - 1].every((axis) => {
      const found = this.rests.get(axis);
      return found?.isDigital && found.rest === 0;
    });
  }
}
