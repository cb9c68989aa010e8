import type { Bounds } from '../../content/look/puppet.ts';
import type { Texture } from '../paint/texture.ts';

/** A part of a layer that is painted by itself, when it is first needed. So nothing can be missing from a frame. */
export class Piece {
  /** In the layer's pixels. */
  readonly bounds: Bounds;
  private readonly paint: () => Texture;
  private painted: Texture | undefined;

  constructor(bounds: Bounds, paint: () => Texture) {
    this.bounds = bounds;
    this.paint = paint;
  }

  get isPainted(): boolean {
    return this.painted !== undefined;
  }

  get texture(): Texture {
    this.painted ??= this.paint();
    return this.painted;
  }

  destroy(): void {
    this.painted?.destroy();
    this.painted = undefined;
  }
}
