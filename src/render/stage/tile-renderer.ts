import { createContext2D } from '../paint/canvas.ts';
import { type BakedImage, textureOf } from '../paint/image-cache.ts';
import type { SpriteLayer } from '../paint/sprite-layer.ts';
import type { Viewport } from '../viewport.ts';
import { originAt } from '../viewport.ts';

const COPIES_PER_FRAME = 3;

/**
 * Draws the tiles of static layers. With no GPU, bilinear scaling costs five times as much as nearest-neighbour and
 * fifteen times as much as a plain copy. So there, tiles use nearest-neighbour while the zoom is changing; once it
 * stops, each is scaled bilinearly once and copied from then on.
 */
export class TileRenderer {
  private readonly copies = new Map<BakedImage, BakedImage>();
  private readonly keepsCopies: boolean;
  private zoom = 0;
  private copiesLeft = 0;

  constructor(tiles: readonly BakedImage[], keepsCopies: boolean) {
    this.keepsCopies = keepsCopies;
    if (keepsCopies) for (const { texture } of tiles) texture.source.scaleMode = 'nearest';
  }

  startFrame({ zoom }: Viewport): void {
    this.copiesLeft = this.keepsCopies && zoom === this.zoom ? COPIES_PER_FRAME : 0;
    this.zoom = zoom;
  }

  draw(
    sprites: SpriteLayer,
    tiles: readonly BakedImage[],
    viewport: Viewport,
    parallax: number,
    hiddenBelow: number,
  ): void {
    const [x, y] = originAt(viewport, parallax);
    // Edges fall on whole pixels, or a hairline would show between neighbours.
    const pixel = (origin: number, length: number): number => Math.round(origin) + Math.round(length * viewport.zoom);
    for (const tile of tiles) {
      const [left, top, width, height] = tile.bounds;
      const [west, east, north, south] = [
        pixel(x, left),
        pixel(x, left + width),
        pixel(y, top),
        pixel(y, top + height),
      ];
      if (
        east <= Math.max(0, west) ||
        south <= Math.max(0, north) ||
        west >= viewport.screen.width ||
        north >= hiddenBelow
      )
        continue;
      const copy = this.copyOf(tile, east - west, south - north);
      const [scaleX, scaleY] = [(east - west) / width, (south - north) / height];
      if (copy) sprites.draw(copy, west, north);
      else sprites.draw(tile, west - left * scaleX, north - top * scaleY, { scaleX, scaleY });
    }
  }

  destroy(): void {
    for (const { texture } of this.copies.values()) texture.destroy(true);
  }

  private copyOf(tile: BakedImage, width: number, height: number): BakedImage | undefined {
    const kept = this.copies.get(tile);
    if (kept?.bounds[2] === width && kept.bounds[3] === height) return kept;
    if (this.copiesLeft === 0) return undefined;
    this.copiesLeft--;
    kept?.texture.destroy(true);
    const { frame, source } = tile.texture;
    const context = createContext2D(width, height);
    context.drawImage(source.resource, frame.x, frame.y, frame.width, frame.height, 0, 0, width, height);
    const copy: BakedImage = { texture: textureOf(context.canvas, 'nearest'), bounds: [0, 0, width, height] };
    this.copies.set(tile, copy);
    return copy;
  }
}
