import type { ViewOptions } from './options.ts';
import type { Quality } from './quality/levels.ts';
import type { Renderer } from './renderers/renderer.ts';
import type { Viewport } from './viewport.ts';
import type { BodyVisuals } from './visuals/body-visuals.ts';

/** What every part of the picture needs to draw one frame. */
export interface Frame {
  readonly renderer: Renderer;
  readonly viewport: Viewport;
  readonly options: ViewOptions;
  readonly quality: Quality;
  readonly bodyVisuals: BodyVisuals;
  /** How far the frame is from the previous tick (0) to this one (1). */
  readonly blend: number;
}
