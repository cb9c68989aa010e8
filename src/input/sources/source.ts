/** Physical controls as they stand on this tick: each one in use, with how far, from 0 to 1. */
export type Reading = ReadonlyMap<string, number>;

/** How far a trigger, or a stick on its own, must move to count as pressed. */
export const PRESS_POINT = 0.5;

export function isAnalogue(control: string): boolean {
  return control.startsWith('axis');
}

/** Records a stick's axis as the control for the way it leans. */
export function setAxis(reading: Map<string, number>, axis: number, value: number): void {
  if (value !== 0) reading.set(`axis${axis}${value < 0 ? '-' : '+'}`, Math.min(1, Math.abs(value)));
}
