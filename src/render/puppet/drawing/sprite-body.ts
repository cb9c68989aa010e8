import { Container, Matrix, Sprite, type Texture } from 'pixi.js';
import { at } from '../../../util/lists.ts';
import { showOn } from './bake.ts';
import type { Body, Piece } from './body.ts';
import type { Glow, Wardrobe } from './wardrobe.ts';

const UNTINTED = '#ffffff';

/** A sprite for each piece, and another for its glow. */
export class SpriteBody implements Body {
  readonly root = new Container();
  private readonly wardrobe: Wardrobe;
  private readonly slots: { readonly holder: Container; readonly ink: Sprite; readonly light: Sprite }[];
  private readonly matrix = new Matrix();
  private readonly canTint: boolean;

  /** Where tints are slow, as on canvas, each colour of glow is painted by itself. */
  constructor(wardrobe: Wardrobe, parts: number, canTint: boolean) {
    this.canTint = canTint;
    this.wardrobe = wardrobe;
    this.slots = Array.from({ length: parts }, () => {
      const [ink, light] = [new Sprite(), new Sprite({ blendMode: 'add' })];
      return { holder: this.root.addChild(new Container({ children: [ink, light] })), ink, light };
    });
  }

  prepare(index: number, variant: number, isGlow: boolean): Texture {
    return this.wardrobe.texture(index, variant, isGlow ? UNTINTED : undefined);
  }

  show(pieces: readonly Piece[], glow: Glow | undefined): void {
    for (const [slot, { holder }] of this.slots.entries()) holder.visible = slot < pieces.length;
    for (const [slot, { index, variant, frame, glows }] of pieces.entries()) {
      const { holder, ink, light } = at(this.slots, slot);
      holder.setFromMatrix(this.matrix.set(frame.a, frame.b, frame.c, frame.d, frame.x, frame.y));
      showOn(ink, this.wardrobe.texture(index, variant));
      light.visible = glow !== undefined && glows;
      if (!glow || !glows) continue;
      showOn(light, this.wardrobe.texture(index, variant, this.canTint ? UNTINTED : glow.color));
      if (this.canTint) light.tint = glow.color;
      light.alpha = glow.strength;
    }
  }

  destroy(): void {
    this.root.destroy({ children: true });
  }
}
