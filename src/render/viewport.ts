import { type Transform, transformAt } from '../util/transform.ts';
import { FLOOR_LINE, type Shot } from './camera.ts';
import type { Size } from './fit.ts';

/** A camera shot mapped on to the screen's pixels. */
export interface Viewport extends Shot {
  readonly screen: Size;
  /** Pixels per centimetre. */
  readonly zoom: number;
  /** Where the arena's origin would be, in pixels, with the camera at rest in the middle. */
  readonly originX: number;
  readonly originY: number;
}

/** `shake` is in centimetres. */
export function viewportOf(shot: Shot, screen: Size, [shakeX, shakeY]: readonly [number, number]): Viewport {
  const zoom = screen.height / shot.height;
  return {
    ...shot,
    screen,
    zoom,
    originX: screen.width / 2 + shakeX * zoom,
    originY: screen.height * FLOOR_LINE + shakeY * zoom,
  };
}

/** Where the origin of a layer with this parallax is on the screen, in pixels. */
export function originAt(viewport: Viewport, parallax: number): [number, number] {
  return [
    viewport.originX - viewport.x * parallax * viewport.zoom,
    viewport.originY + viewport.lift * parallax * viewport.zoom,
  ];
}

/** Maps the arena's centimetres, with y down, to pixels. */
export function arenaToScreen(viewport: Viewport): Transform {
  const [x, y] = originAt(viewport, 1);
  return transformAt({ x, y }, 0, viewport.zoom);
}
