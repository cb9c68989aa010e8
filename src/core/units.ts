export const TICKS_PER_SECOND = 60;

/** Lengths and speeds are stored in hundredths of a centimetre. */
export const CM = 100;

/** Ratios are stored in thousandths, so this is 100%. */
export const PERMILLE = 1000;

/** An index that points at nothing. */
export const NONE = -1;

/** Truncates towards zero, so a mirrored match is exactly the mirror image. Dividing by zero gives zero. */
export function divide(dividend: number, divisor: number): number {
  return (dividend / divisor) | 0;
}

export function scale(value: number, permille: number): number {
  return divide(value * permille, PERMILLE);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Moves a value towards zero by `amount`, stopping at zero. */
export function brake(value: number, amount: number): number {
  return value > 0 ? Math.max(0, value - amount) : Math.min(0, value + amount);
}
