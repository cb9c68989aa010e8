import { hashRandom } from '../../content/stage/hash-random.ts';
import type { StageLayer } from '../../content/stage/layer.ts';

interface MoverPose {
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly degrees: number;
  readonly alpha: number;
}

/** The fraction of its area over which a drifting layer fades in and out, so that it never pops in. */
const FADE = 0.08;

function wrap(share: number): number {
  return share - Math.floor(share);
}

/** Where one copy of a layer is after `seconds`. `seed` keeps layers out of step with each other. */
export function moverPose(layer: StageLayer, seed: number, copy: number, seconds: number): MoverPose {
  const { period = 4, bob = [0, 0], flap = [0, 0], drift = [0, 0], sway = 0, spin = 0, pulse = 0 } = layer.move ?? {};
  const { area, copies = 1, flash } = layer.move ?? {};
  const size = copies > 1 ? 0.6 + 0.4 * hashRandom(seed, copy, 0) : 1;
  const phase = seconds / period + (copies > 1 || flash ? hashRandom(seed, copy, 1) : 0);
  const wave = Math.sin(phase * 2 * Math.PI);
  const dip = (1 - Math.cos(phase * 2 * Math.PI)) / 2;
  let alpha = 1 - pulse * dip;
  if (flash) alpha *= Math.max(0, 1 - (wrap(phase) * period) / flash);

  const along = (axis: 0 | 1): number => {
    const span = area?.[axis === 0 ? 2 : 3];
    if (!area || !span) return layer.at[axis];
    const start = copies > 1 ? hashRandom(seed, copy, 2 + axis) : (layer.at[axis] - area[axis]) / span;
    const share = wrap(start + (drift[axis] * size * seconds) / span);
    if (drift[axis] !== 0) alpha *= Math.min(1, share / FADE, (1 - share) / FADE);
    return area[axis] + share * span;
  };
  const x = along(0) + bob[0] * wave;
  const y = along(1) + bob[1] * wave;
  const degrees = sway * wave + spin * seconds;
  return { x, y, scaleX: size * (1 - flap[0] * dip), scaleY: size * (1 - flap[1] * dip), degrees, alpha };
}
