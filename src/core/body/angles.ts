import { divide } from '../units.ts';

/** The length of a unit direction. */
const UNIT = 10_000;

/** Bhaskara's approximation, in integers: `Math.sin` may differ between JavaScript engines. */
export function sine(degrees: number): number {
  const turned = ((degrees % 360) + 360) % 360;
  const half = turned % 180;
  const product = half * (180 - half);
  return (turned < 180 ? 1 : -1) * divide(4 * product * UNIT, 40_500 - product);
}

/** The x of (x, y) rotated anticlockwise. */
export function rotatedX(x: number, y: number, degrees: number): number {
  return divide(x * sine(degrees + 90) - y * sine(degrees), UNIT);
}

export function rotatedY(x: number, y: number, degrees: number): number {
  return divide(x * sine(degrees) + y * sine(degrees + 90), UNIT);
}

/** `Math.sqrt` is safe for determinism: every engine rounds it the same way. */
export function magnitude(x: number, y: number): number {
  return Math.floor(Math.sqrt(x * x + y * y));
}
