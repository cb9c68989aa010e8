import { Container, Sprite, type Texture } from 'pixi.js';
import type { Drawing, Puppet } from '../../../content/look/puppet.ts';
import { at } from '../../../util/lists.ts';
import type { Size } from '../../fit.ts';
import type { Chores } from '../../paint/chores.ts';
import type { Loan } from '../../paint/store.ts';
import type { RendererKind } from '../../renderer-choice.ts';
import type { Frame } from '../posing/frame.ts';
import type { Pose } from '../posing/pose.ts';
import { bake, SOFT_DENSITY, showOn, textureFrom } from './bake.ts';
import type { Body, Piece } from './body.ts';
import { CollageBody } from './collage-body.ts';
import { marksOf, variantOf } from './marks.ts';
import { SpriteBody } from './sprite-body.ts';
import { type Glow, Wardrobe } from './wardrobe.ts';

/** One puppet in one palette, as pieces that are painted once and from then on only moved. */
export class CutOut {
  readonly root = new Container();
  private readonly puppet: Puppet;
  private readonly wardrobe: Loan<Wardrobe>;
  private readonly body: Body;
  private readonly smear = new Sprite();
  private readonly smears = new Map<Drawing, Texture>();

  constructor(puppet: Puppet, palette: number, kind: RendererKind) {
    this.puppet = puppet;
    this.wardrobe = Wardrobe.borrow(puppet, palette);
    const { value: wardrobe } = this.wardrobe;
    this.body =
      kind === 'canvas' && !puppet.isSheet
        ? new CollageBody(wardrobe)
        : new SpriteBody(wardrobe, puppet.parts.length, kind === 'webgl');
    this.root.addChild(this.smear, this.body.root);
  }

  *chores(): Chores {
    // A sheet can hold hundreds of frames, so they wait until they are seen.
    if (this.puppet.isSheet) return;
    for (const [index, { variants, effect }] of this.puppet.parts.entries()) {
      for (const [variant, { shapes }] of variants.entries()) {
        if (shapes.length === 0) continue;
        yield this.body.prepare(index, variant, false);
        if (!effect) yield this.body.prepare(index, variant, true);
      }
    }
  }

  place(pose: Pose, frames: readonly Frame[], glow: Glow | undefined, screen: Size): void {
    const pieces: Piece[] = [];
    for (const [index, part] of this.puppet.parts.entries()) {
      const variant = variantOf(part, index, pose);
      if (at(part.variants, variant).shapes.length === 0) continue;
      const { a, b, c, d, x, y } = at(frames, part.bone);
      const { scale } = part;
      const frame = { a: a * scale, b: b * scale, c: c * scale, d: d * scale, x, y };
      pieces.push({ index, variant, frame, glows: !part.effect });
    }
    this.body.show(pieces, glow, screen);
  }

  streak(smear: Drawing | undefined, strength: number): void {
    this.smear.visible = smear !== undefined;
    this.smear.alpha = strength;
    if (smear) showOn(this.smear, this.smearTexture(smear));
  }

  smearTexture(smear: Drawing): Texture {
    const texture =
      this.smears.get(smear) ??
      textureFrom(
        bake(marksOf(smear, this.wardrobe.value.palette, false), smear.bounds, SOFT_DENSITY * this.puppet.size),
      );
    this.smears.set(smear, texture);
    return texture;
  }

  destroy(): void {
    this.body.destroy();
    this.root.destroy({ children: true });
    for (const texture of this.smears.values()) texture.destroy(true);
    this.wardrobe.giveBack();
  }
}
