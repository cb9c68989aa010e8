import { type Body, type Fighter, physiqueOf } from '../core/match.ts';
import { CM } from '../core/units.ts';

/** Where a body is drawn, in centimetres with y down, interpolated by `blend` from the previous tick to this one. */
export function drawPositionOf(body: Body, blend = 1): { x: number; y: number } {
  const x = body.previousX + (body.x - body.previousX) * blend;
  const y = body.previousY + (body.y - body.previousY) * blend;
  return { x: x / CM, y: -y / CM };
}

/** A fighter's standing height, in centimetres. */
export function heightOf(fighter: Fighter): number {
  return Math.max(100 * CM, ...physiqueOf(fighter).hurtboxes.stand.map((box) => box.top)) / CM;
}
