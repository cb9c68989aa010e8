import type { Container, Texture } from 'pixi.js';
import type { Size } from '../../fit.ts';
import type { Transform } from '../posing/transform.ts';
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
  readonly root: Container;
  /** Bakes a part, or its glow, ahead of time. */
  prepare(index: number, variant: number, isGlow: boolean): Texture | undefined;
  /** `posedParts` are in order from back to front. */
  show(posedParts: readonly PosedPart[], glow: Glow | undefined, screen: Size): void;
  destroy(): void;
}
