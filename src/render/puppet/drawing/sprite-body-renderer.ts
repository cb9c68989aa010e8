import { compose, type Transform } from '../../../util/transform.ts';
import type { Frame } from '../../frame.ts';
import type { Context2D } from '../../paint/canvas.ts';
import type { Texture } from '../../paint/texture.ts';
import type { BodyRenderer, PosedPart } from './body-renderer.ts';
import type { Glow, PartTextureCache } from './part-texture-cache.ts';

const UNTINTED = '#ffffff';

/** Draws a sprite for each part, and an additive one for its glow. For WebGL. */
export class SpriteBodyRenderer implements BodyRenderer {
  private readonly partCache: PartTextureCache;

  constructor(partCache: PartTextureCache) {
    this.partCache = partCache;
  }

  prepare(index: number, variant: number, isGlow: boolean): Texture {
    return this.partCache.texture(index, variant, isGlow ? UNTINTED : undefined).texture;
  }

  draw({ renderer }: Frame, toScreen: Transform, posedParts: readonly PosedPart[], glow: Glow | undefined): void {
    for (const { index, variant, transform, glows } of posedParts) {
      const placed = compose(toScreen, transform);
      const art = this.partCache.texture(index, variant);
      renderer.draw(art.texture, compose(placed, art.transform), 1, true);
      if (!glow || !glows) continue;
      const light = this.partCache.texture(index, variant, UNTINTED);
      const over = compose(placed, light.transform);
      if (glow.covers) renderer.draw(light.texture, over, glow.strength, true, glow.color);
      else renderer.add(light.texture, over, glow.strength, glow.color);
    }
  }

  paint(context: Context2D, toCanvas: Transform, posedParts: readonly PosedPart[]): void {
    for (const { index, variant, transform } of posedParts) {
      const art = this.partCache.texture(index, variant);
      const { a, b, c, d, x, y } = compose(compose(toCanvas, transform), art.transform);
      context.setTransform(a, b, c, d, x, y);
      context.drawImage(art.texture.source, 0, 0);
    }
  }

  destroy(): void {}
}
