import { around } from '../look/bounds.ts';
import { type Warn, warnOfKeys } from '../look/unused-keys/warn.ts';
import { placeOf, placeOfKey } from '../source/source-map.ts';
import { extentOf, MOVING_LAYER_REACH } from './extent.ts';
import type { LayerData, Movement, StageData } from './schema.ts';

/** The x and y ranges of a layer that the camera can ever see. */
const VISIBLE_RANGE = [
  [-860, 860],
  [-1150, 140],
] as const;

/** Whether clipping a moving layer cuts its shapes where the camera can see it. */
function isCut({ shapes, at = [0, 0] }: LayerData, move: Movement, parts: StageData['parts']): boolean {
  const { left, top, right, bottom } = around(shapes.map((shape) => extentOf(shape, parts)));
  const { area, bob = [0, 0] } = move;
  return ([0, 1] as const).some((axis) => {
    const [first, last] = area?.[axis === 0 ? 2 : 3] ? [area[axis], area[axis] + area[axis === 0 ? 2 : 3]] : [at[axis]];
    const swing = Math.abs(bob[axis]);
    const [least, most] = VISIBLE_RANGE[axis];
    const edges = (axis === 0 ? [left, right] : [top, bottom]).filter((edge) => Math.abs(edge) > MOVING_LAYER_REACH);
    return edges
      .map((edge) => Math.sign(edge) * MOVING_LAYER_REACH)
      .some((edge) => move.spin || ((last ?? first) + edge + swing > least && first + edge - swing < most));
  });
}

export function warnOfMovement(layer: LayerData, parts: StageData['parts'], warn: Warn): void {
  const { move } = layer;
  if (!move) return;
  const { area, drift, copies = 1 } = move;
  if (!(move.bob ?? move.sway ?? move.flap ?? move.pulse ?? move.flash)) {
    const fix = '"spin" and "drift" are speeds: change them instead';
    warnOfKeys(warn, move, ['period'], 'without bob, sway, flap, pulse or flash', fix);
  }
  if (!drift && copies === 1)
    warnOfKeys(warn, move, ['area'], 'without "drift" or "copies"', 'add one of them; "at" places a layer');
  if (copies > 1 && area?.[2] && area[3])
    warnOfKeys(warn, layer, ['at'], 'on copies, which are spread over "area"', 'move the area instead');
  for (const [axis, side] of ['width', 'height'].entries()) {
    if (drift?.[axis] && area?.[2 + axis] === 0)
      warn(placeOf(move, 'drift'), `it cannot drift this way, as its area has no ${side}`, `give "area" a ${side}`);
  }
  if (isCut(layer, move, parts)) {
    const message = `a moving layer is cut at ${MOVING_LAYER_REACH} cm from its origin, and these shapes go farther`;
    warn(
      placeOfKey(layer, 'shapes'),
      message,
      'draw them about 0, 0 and place them with the layer\'s "at", or use "copies"',
    );
  }
}
