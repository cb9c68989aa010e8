import type { Lens } from '../lens.ts';
import { originAt } from '../lens.ts';
import { createPen } from '../paint/ink.ts';
import { type Print, textureOf } from '../paint/prints.ts';
import type { Sheet } from '../paint/sheet.ts';

const COPIES_A_FRAME = 3;

/**
 * Draws the tiles of still layers. With no GPU, smooth scaling costs five times as much as rough scaling
 * and fifteen times as much as copying. So there, tiles are scaled roughly while the zoom is changing,
 * and once it rests, each is scaled smoothly one time and copied from then on.
 */
export class Tiles {
  private readonly copies = new Map<Print, Print>();
  private readonly keepsCopies: boolean;
  private zoom = 0;
  private allowance = 0;

  constructor(tiles: readonly Print[], keepsCopies: boolean) {
    this.keepsCopies = keepsCopies;
    if (keepsCopies) for (const { texture } of tiles) texture.source.scaleMode = 'nearest';
  }

  startFrame({ zoom }: Lens): void {
    this.allowance = this.keepsCopies && zoom === this.zoom ? COPIES_A_FRAME : 0;
    this.zoom = zoom;
  }

  draw(sheet: Sheet, tiles: readonly Print[], lens: Lens, parallax: number, hiddenBelow: number): void {
    const [x, y] = originAt(lens, parallax);
    // Edges fall on whole pixels, or a hairline would show between neighbours.
    const pixel = (origin: number, length: number): number => Math.round(origin) + Math.round(length * lens.zoom);
    for (const tile of tiles) {
      const [left, top, width, height] = tile.bounds;
      const [west, east, north, south] = [
        pixel(x, left),
        pixel(x, left + width),
        pixel(y, top),
        pixel(y, top + height),
      ];
      if (east <= Math.max(0, west) || south <= Math.max(0, north) || west >= lens.screen.width || north >= hiddenBelow)
        continue;
      const copy = this.copyOf(tile, east - west, south - north);
      const [scaleX, scaleY] = [(east - west) / width, (south - north) / height];
      if (copy) sheet.put(copy, west, north);
      else sheet.put(tile, west - left * scaleX, north - top * scaleY, { scaleX, scaleY });
    }
  }

  destroy(): void {
    for (const { texture } of this.copies.values()) texture.destroy(true);
  }

  private copyOf(tile: Print, width: number, height: number): Print | undefined {
    const kept = this.copies.get(tile);
    if (kept?.bounds[2] === width && kept.bounds[3] === height) return kept;
    if (this.allowance === 0) return undefined;
    this.allowance--;
    kept?.texture.destroy(true);
    const { frame, source } = tile.texture;
    const pen = createPen(width, height);
    pen.drawImage(source.resource, frame.x, frame.y, frame.width, frame.height, 0, 0, width, height);
    const copy: Print = { texture: textureOf(pen.canvas, 'nearest'), bounds: [0, 0, width, height] };
    this.copies.set(tile, copy);
    return copy;
  }
}
