import { Container, Matrix, Sprite } from 'pixi.js';
import { at } from '../../../core/state/record.ts';
import { showOn } from './bake.ts';
import type { Body, Piece } from './body.ts';
import type { Glow, Wardrobe } from './wardrobe.ts';

/** A sprite for each piece, and another for its glow. */
export class SpriteBody implements Body {
  readonly root = new Container();
  private readonly wardrobe: Wardrobe;
  private readonly slots: { readonly holder: Container; readonly ink: Sprite; readonly light: Sprite }[];
  private readonly matrix = new Matrix();

  constructor(wardrobe: Wardrobe, parts: number) {
    this.wardrobe = wardrobe;
    this.slots = Array.from({ length: parts }, () => {
      const [ink, light] = [new Sprite(), new Sprite({ blendMode: 'add' })];
      return { holder: this.root.addChild(new Container({ children: [ink, light] })), ink, light };
    });
  }

  prepare(index: number, variant: number, glow?: string): void {
    this.wardrobe.texture(index, variant, glow);
  }

  show(pieces: readonly Piece[], glow: Glow | undefined): void {
    for (const [slot, { holder }] of this.slots.entries()) holder.visible = slot < pieces.length;
    for (const [slot, { index, variant, frame, glows }] of pieces.entries()) {
      const { holder, ink, light } = at(this.slots, slot);
      holder.setFromMatrix(this.matrix.set(frame.a, frame.b, frame.c, frame.d, frame.x, frame.y));
      showOn(ink, this.wardrobe.texture(index, variant));
      light.visible = glow !== undefined && glows;
      if (!glow || !glows) continue;
      showOn(light, this.wardrobe.texture(index, variant, glow.color));
      light.alpha = glow.strength;
    }
  }

  destroy(): void {
    this.root.destroy({ children: true });
  }
}
