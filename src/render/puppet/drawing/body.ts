import type { Container, Texture } from 'pixi.js';
import type { Size } from '../../fit.ts';
import type { Frame } from '../posing/frame.ts';
import type { Glow } from './wardrobe.ts';

/** One of a puppet's parts, as a pose shows it. */
export interface Piece {
  readonly index: number;
  readonly variant: number;
  readonly frame: Frame;
  readonly glows: boolean;
}

/** A way of getting pieces on to the screen. */
export interface Body {
  readonly root: Container;
  /** Paints a piece, or its glow, ahead of time. */
  prepare(index: number, variant: number, isGlow: boolean): Texture | undefined;
  /** `pieces` are farthest first. */
  show(pieces: readonly Piece[], glow: Glow | undefined, screen: Size): void;
  destroy(): void;
}
