import type { SocdRule } from '../definitions/rules.ts';
import { Input } from './buttons.ts';

export const LEFT_RIGHT = Input.Left | Input.Right;
export const UP_DOWN = Input.Up | Input.Down;

/** SOCD cleaning for one axis, from the raw input now, the raw input a tick ago, and that tick's result. */
export function resolveAxis(axis: number, rule: SocdRule, raw: number, lastRaw: number, last: number): number {
  if ((raw & axis) !== axis) return raw & axis;
  if (rule === 'up') return axis & Input.Up;
  if (rule === 'neutral') return 0;
  const added = axis & ~lastRaw;
  if (added === 0) return last & axis;
  return added === axis ? 0 : added;
}
