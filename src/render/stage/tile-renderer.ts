import type { Frame } from '../frame.ts';
import { paintTexture, type Texture } from '../paint/texture.ts';
import { originAt } from '../viewport.ts';
import type { LayerArt } from './layer-art.ts';
import type { Piece } from './piece.ts';

const COPIES_PER_FRAME = 3;
/** A copy that has not been drawn for this many frames is freed. */
const COPY_LIFE = 120;

/**
 * Draws the tiles of static layers. With no GPU, bilinear scaling costs more than twice as much as nearest-neighbour,
 * and over four times as much as a plain copy. So there, tiles use nearest-neighbour while the zoom is changing; once
 * it stops, each is scaled bilinearly once and copied from then on. The camera's usual zoom needs no scaling at all.
 */
export class TileRenderer {
  private readonly copies = new Map<Piece, { readonly texture: Texture; lastDrawn: number }>();
  private zoom = 0;
  private frame = 0;
  private copiesLeft = 0;

  startFrame({ renderer, viewport: { zoom } }: Frame): void {
    this.copiesLeft = renderer.kind === 'canvas' && zoom === this.zoom ? COPIES_PER_FRAME : 0;
    this.zoom = zoom;
    if (++this.frame % COPY_LIFE === 0) this.freeCopies(this.frame - COPY_LIFE);
  }

  draw({ renderer, viewport }: Frame, { layer, density, pieces }: LayerArt, hiddenBelow: number): void {
    const origin = originAt(viewport, layer.parallax);
    // Edges fall on whole pixels, or a hairline would show between neighbours.
    const [x, y] = [Math.round(origin[0]), Math.round(origin[1])];
    const scale = viewport.zoom / density;
    for (const tile of pieces) {
      const { left, top, right, bottom } = tile.bounds;
      const west = x + Math.round(left * scale);
      const east = x + Math.round(right * scale);
      if (east <= Math.max(0, west) || west >= viewport.screen.width) continue;
      const north = y + Math.round(top * scale);
      const south = y + Math.round(bottom * scale);
      if (south <= Math.max(0, north) || north >= hiddenBelow) continue;
      const texture = this.bestTextureOf(tile, east - west, south - north);
      const [a, d] = [(east - west) / texture.width, (south - north) / texture.height];
      renderer.draw(texture, { a, b: 0, c: 0, d, x: west, y: north }, 1, false);
    }
  }

  destroy(): void {
    this.freeCopies(Number.POSITIVE_INFINITY);
  }

  private freeCopies(drawnBefore: number): void {
    for (const [tile, { texture, lastDrawn }] of this.copies) {
      if (lastDrawn >= drawnBefore) continue;
      texture.destroy();
      this.copies.delete(tile);
    }
  }

  private bestTextureOf(tile: Piece, width: number, height: number): Texture {
    const { texture } = tile;
    if (texture.width === width && texture.height === height) return texture;
    const kept = this.copies.get(tile);
    if (kept?.texture.width === width && kept.texture.height === height) {
      kept.lastDrawn = this.frame;
      return kept.texture;
    }
    if (this.copiesLeft <= 0) return texture;
    // A close-up's copy counts as several.
    this.copiesLeft -= Math.max(1, width / texture.width) ** 2;
    kept?.texture.destroy();
    const copy = paintTexture(width, height, (context) => context.drawImage(texture.source, 0, 0, width, height));
    this.copies.set(tile, { texture: copy, lastDrawn: this.frame });
    return copy;
  }
}
