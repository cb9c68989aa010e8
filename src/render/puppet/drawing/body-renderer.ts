import type { Transform } from '../../../util/transform.ts';
import type { Frame } from '../../frame.ts';
import type { Context2D } from '../../paint/canvas.ts';
import type { Texture } from '../../paint/texture.ts';
import type { Glow } from './part-texture-cache.ts';

/** One of a puppet's parts, with the variant and transform that a pose gives it. */
export interface PosedPart {
  readonly index: number;
  readonly variant: number;
  readonly transform: Transform;
  readonly glows: boolean;
}

/** Draws a fighter's posed parts, either as sprites or through the software compositor. */
export interface BodyRenderer {
  /** Bakes a part, or its glow, ahead of time. */
  prepare(index: number, variant: number, isGlow: boolean): Texture | undefined;
  /** `posedParts` are in order from back to front, and `toScreen` maps the body's centimetres to pixels. */
  draw(frame: Frame, toScreen: Transform, posedParts: readonly PosedPart[], glow: Glow | undefined): void;
  /** Paints the parts on to an empty canvas. `toCanvas` maps the body's centimetres to its pixels. */
  paint(context: Context2D, toCanvas: Transform, posedParts: readonly PosedPart[]): void;
  destroy(): void;
}
