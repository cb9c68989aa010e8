import type { ParticleEffect } from '../effects/particles.ts';
import type { Context2D } from '../paint/canvas.ts';
import type { ImageRect } from '../paint/image-cache.ts';
import { fitDensity } from '../paint/limits.ts';

/** How a kind of entity is drawn. It is painted facing right, over a box that is 100 units across. */
export interface EntityArt {
  readonly color: string;
  readonly bounds: ImageRect;
  /** Which side of the entity's box those 100 units span; `both` stretches to fit. */
  readonly fit: 'width' | 'height' | 'both';
  /** For art that is not painted over a square: the units across and down that fill the box. It keeps its length as it appears. */
  readonly span?: readonly [number, number];
  /** The minimum span in centimetres, so that an entity with a small box is still recognisable. */
  readonly minSpan?: number;
  /** `phase` runs from 0 to 1 over the frames of its loop. */
  readonly paint: (context: Context2D, color: string, phase: number) => void;
  readonly frames: number;
  readonly aims?: boolean;
  readonly spin?: number;
  /** Its origin is on the bottom of its box, not in the middle. */
  readonly stands?: boolean;
  /** Particles for its trail and for its end, drawn at the entity's scale. */
  readonly trail?: (color: string) => ParticleEffect;
  readonly endEffect: (color: string) => ParticleEffect;
}

const MAX_PIXELS = 2048 ** 2;

/** The highest density (pixels per unit) at which the art fits a texture: an author's paths may span the arena. */
export function greatestDensity({ bounds: [, , width, height] }: EntityArt): number {
  return fitDensity(width, height, Math.sqrt(MAX_PIXELS / (width * height)));
}
