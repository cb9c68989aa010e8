import type { Transform } from '../../util/transform.ts';
import type { Size } from '../fit.ts';
import type { Texture } from '../paint/texture.ts';

export type RendererKind = 'canvas' | 'webgl';
export type RendererChoice = 'auto' | RendererKind;

export type Rows = readonly [top: number, count: number];

export const BACKGROUND = '#0b0a14';

/** Draws a frame as a series of textures, from back to front. Each transform maps a texture's pixels to the screen's. */
export interface Renderer {
  readonly kind: RendererKind;
  readonly canvas: HTMLCanvasElement;
  /** Starts a frame on a cleared canvas of this size. */
  begin(size: Size): void;
  /** Without `isSmooth`, the canvas renderer takes the nearest pixel, in half the time. WebGL smooths all but pixel art, and only WebGL applies the tint. */
  draw(texture: Texture, transform: Transform, alpha: number, isSmooth: boolean, tint?: string): void;
  /** Adds a texture's light to the picture. Only WebGL applies the tint. */
  add(texture: Texture, transform: Transform, alpha: number, tint?: string): void;
  /** Multiplies the picture's colours by a texture's. */
  multiply(texture: Texture, transform: Transform, alpha: number): void;
  /** Lays a colour over the whole picture, or over some of its rows. */
  cover(color: string, alpha: number, rows?: Rows): void;
  end(): void;
  /** Readies a texture now, so that its first draw does not stall a frame. */
  upload(texture: Texture): void;
  destroy(): void;
}
