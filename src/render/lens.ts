import { FEET, type Shot } from './camera.ts';
import type { Size } from './fit.ts';

/** A shot on a screen. */
export interface Lens extends Shot {
  readonly screen: Size;
  /** Pixels to a centimetre. */
  readonly zoom: number;
  /** Where the arena's origin would be, in pixels, with the camera at rest in the middle. */
  readonly originX: number;
  readonly originY: number;
}

/** `shake` is in centimetres. */
export function lensOf(shot: Shot, screen: Size, [shakeX, shakeY]: readonly [number, number]): Lens {
  const zoom = screen.height / shot.height;
  return {
    ...shot,
    screen,
    zoom,
    originX: screen.width / 2 + shakeX * zoom,
    originY: screen.height * FEET + shakeY * zoom,
  };
}

/** Where the origin of a layer is, in pixels. */
export function originAt(lens: Lens, parallax: number): [number, number] {
  return [lens.originX - lens.x * parallax * lens.zoom, lens.originY + lens.lift * parallax * lens.zoom];
}
