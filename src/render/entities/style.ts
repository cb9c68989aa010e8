import type { Effect } from '../effects/particles.ts';
import type { Pen } from '../paint/ink.ts';
import type { Bounds } from '../paint/prints.ts';

/** How a kind of entity is drawn. It is painted facing right, over a box that is 100 units across. */
export interface Style {
  readonly color: string;
  readonly bounds: Bounds;
  /** Which side of the entity's box those 100 units span; `both` stretches to fit. */
  readonly fit: 'width' | 'height' | 'both';
  /** The fewest centimetres that they span, so that a small box still reads. */
  readonly least?: number;
  /** `phase` runs from 0 to 1 over the frames of its loop. */
  readonly paint: (pen: Pen, color: string, phase: number) => void;
  readonly frames: number;
  readonly aims?: boolean;
  readonly spin?: number;
  /** Its origin is on the bottom of its box, not in the middle. */
  readonly stands?: boolean;
  /** Left behind as it flies, and shown as it ends, at the same scale. */
  readonly trail?: (color: string) => Effect;
  readonly end: (color: string) => Effect;
}

/** Every WebGL device takes a texture this long. */
const LONGEST = 4095;
const MOST_PIXELS = 2048 ** 2;

/** The most pixels to a unit at which a style can be painted: an author's paths may span the arena. */
export function greatestDensity({ bounds: [, , width, height] }: Style): number {
  return Math.min(LONGEST / Math.max(width, height), Math.sqrt(MOST_PIXELS / (width * height)));
}
