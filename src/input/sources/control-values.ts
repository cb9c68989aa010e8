/** How far each physical control is pressed on this tick, from 0 to 1. Those at rest are left out. */
export type ControlValues = ReadonlyMap<string, number>;

/** How far a trigger, or a stick on its own, must move to count as pressed. */
export const PRESS_POINT = 0.5;

export function isAnalogue(control: string): boolean {
  return control.startsWith('axis');
}

/** Records a stick's axis as one of two controls, such as `axis0-` or `axis0+`, by its sign. */
export function setAxis(controlValues: Map<string, number>, axis: number, value: number): void {
  if (value !== 0) controlValues.set(`axis${axis}${value < 0 ? '-' : '+'}`, Math.min(1, Math.abs(value)));
}

/** The number in a control's name, such as 3 for `button3` and for `axis3-`. */
export function numberOf(control: string): number {
  return Number(/\d+/.exec(control)?.[0]);
}
