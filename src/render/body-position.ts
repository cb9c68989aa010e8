import { type Body, type Fighter, physiqueOf } from '../core/match.ts';
import { CM } from '../core/units.ts';
import { blendOf, stepOf } from './slowed-time.ts';

/** Where a body is drawn, in centimetres with y down, interpolated by `blend` from the previous tick to this one. */
export function drawPositionOf(body: Body, blend = 1): { x: number; y: number } {
  const [step, share] = [stepOf(body), blendOf(body, blend)];
  const x = step.previousX + (step.x - step.previousX) * share;
  const y = Math.max(Math.min(0, step.y), step.previousY + (step.y - step.previousY) * share);
  return { x: x / CM, y: -y / CM };
}

/** A fighter's standing height, in centimetres. */
export function heightOf(fighter: Fighter): number {
  return Math.max(100 * CM, ...physiqueOf(fighter).hurtboxes.stand.map((box) => box.top)) / CM;
}
