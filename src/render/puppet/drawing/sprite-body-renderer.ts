import { Container, Matrix, Sprite, type Texture } from 'pixi.js';
import { at } from '../../../util/lists.ts';
import { setTexture } from './bake.ts';
import type { BodyRenderer, PosedPart } from './body-renderer.ts';
import type { Glow, PartTextureCache } from './part-texture-cache.ts';

const UNTINTED = '#ffffff';

/** Draws a sprite for each part, and an additive one for its glow. For WebGL, and for sprite sheets on any renderer. */
export class SpriteBodyRenderer implements BodyRenderer {
  readonly root = new Container();
  private readonly partCache: PartTextureCache;
  private readonly slots: { readonly holder: Container; readonly art: Sprite; readonly light: Sprite }[];
  private readonly matrix = new Matrix();
  private readonly canTint: boolean;

  /** Where tinting is slow, as on canvas, each glow colour is baked as its own texture. */
  constructor(partCache: PartTextureCache, parts: number, canTint: boolean) {
    this.canTint = canTint;
    this.partCache = partCache;
    this.slots = Array.from({ length: parts }, () => {
      const [art, light] = [new Sprite(), new Sprite({ blendMode: 'add' })];
      return { holder: this.root.addChild(new Container({ children: [art, light] })), art, light };
    });
  }

  prepare(index: number, variant: number, isGlow: boolean): Texture {
    return this.partCache.texture(index, variant, isGlow ? UNTINTED : undefined);
  }

  show(posedParts: readonly PosedPart[], glow: Glow | undefined): void {
    for (const [slot, { holder }] of this.slots.entries()) holder.visible = slot < posedParts.length;
    for (const [slot, { index, variant, transform, glows }] of posedParts.entries()) {
      const { holder, art, light } = at(this.slots, slot);
      holder.setFromMatrix(
        this.matrix.set(transform.a, transform.b, transform.c, transform.d, transform.x, transform.y),
      );
      setTexture(art, this.partCache.texture(index, variant));
      light.visible = glow !== undefined && glows;
      if (!glow || !glows) continue;
      setTexture(light, this.partCache.texture(index, variant, this.canTint ? UNTINTED : glow.color));
      if (this.canTint) light.tint = glow.color;
      light.alpha = glow.strength;
    }
  }

  destroy(): void {
    this.root.destroy({ children: true });
  }
}
