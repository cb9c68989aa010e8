import type { Container, Texture } from 'pixi.js';
import type { Size } from '../../fit.ts';
import type { Frame } from '../posing/frame.ts';
import type { Glow } from './wardrobe.ts';

/** One of a puppet's parts, with the variant and transform that a pose gives it. */
export interface Piece {
  readonly index: number;
  readonly variant: number;
  readonly transform: Frame;
  readonly glows: boolean;
}

/** Draws a fighter's posed parts, either as sprites or through the software compositor. */
export interface Body {
  readonly root: Container;
  /** Bakes a part, or its glow, ahead of time. */
  prepare(index: number, variant: number, isGlow: boolean): Texture | undefined;
  /** `posedParts` are in order from back to front. */
  show(posedParts: readonly Piece[], glow: Glow | undefined, screen: Size): void;
  destroy(): void;
}
