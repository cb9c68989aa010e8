import { clamp } from '../../core/units.ts';
import { type Hsv, hsvOf, mixRgb, rgbOfHsv } from './rgb.ts';

/** The colours that the game makes up, to tell apart two fighters who would look the same. */
export interface HueShift {
  readonly degrees: number;
  readonly keepsSkin: boolean;
  /** Whether it changes sheets with `recolor: false` too, because the fighter's body is on one. */
  readonly isForced: boolean;
}

/** The hue that greys are dyed, before the shift. */
const DYE_HUE = 35;

/** Rises from 0 at `from` to 1 at `to`. A sharp limit would leave blotches in shaded art. */
function ramp(value: number, from: number, to: number): number {
  return clamp((value - from) / (to - from), 0, 1);
}

/** How like skin a colour is, from 0 to 1: a soft orange, or the greyer pink of skin in shadow. */
export function skinnessOf([hue, saturation, value]: Hsv): number {
  const fromRed = hue > 180 ? hue - 360 : hue;
  const richest = 0.4 + 0.3 * ramp(fromRed, 0, 15);
  const ofHue = Math.min(ramp(fromRed, -60, -30), ramp(fromRed, 55, 42));
  return (
    ofHue * Math.min(ramp(saturation, 0.06, 0.22), ramp(saturation, richest + 0.12, richest), ramp(value, 0.25, 0.4))
  );
}

export function shifted(rgb: number, { degrees, keepsSkin }: HueShift): number {
  const hsv = hsvOf(rgb);
  const [hue, saturation, value] = hsv;
  // A grey has no hue to turn. Black is lifted a little, or it could take no dye.
  const dyed = rgbOfHsv([DYE_HUE + degrees, 0.8 - 0.4 * value, 0.2 + 0.8 * value]);
  const changed = mixRgb(dyed, rgbOfHsv([hue + degrees, saturation, value]), ramp(saturation * value, 0.08, 0.25));
  return keepsSkin ? mixRgb(changed, rgb, skinnessOf(hsv)) : changed;
}
