import { Container, Matrix, Sprite, type Texture } from 'pixi.js';
import type { Drawing, Palette, Puppet } from '../../../content/look/puppet.ts';
import { at } from '../../../core/state/record.ts';
import type { Frame } from '../posing/frame.ts';
import type { Pose } from '../posing/pose.ts';
import { bake, screenDensity } from './bake.ts';
import { marksOf, variantOf } from './marks.ts';

/** A colour laid over the whole body. */
export interface Glow {
  readonly color: string;
  readonly strength: number;
}

/** Flat colour and streaks can do with fewer pixels than ink. */
const SOFT_DENSITY = 2;

function show(sprite: Sprite, texture: Texture): void {
  if (sprite.texture === texture) return;
  sprite.texture = texture;
  sprite.anchor.copyFrom(texture.defaultAnchor ?? { x: 0, y: 0 });
}

/** One puppet in one palette, as sprites that are painted once and from then on only moved. */
export class CutOut {
  readonly root = new Container();
  readonly palette: Palette;
  private readonly puppet: Puppet;
  private readonly smear = new Sprite();
  private readonly pieces: { readonly holder: Container; readonly ink: Sprite; readonly glow: Sprite }[];
  private readonly textures = new Map<Drawing, Map<string, Texture>>();
  private readonly matrix = new Matrix();
  private readonly density = screenDensity();

  /** `usualGlow` is painted now, so that the first blow costs no time. */
  constructor(puppet: Puppet, palette: number, usualGlow: string) {
    this.puppet = puppet;
    this.palette = at(puppet.palettes, palette % puppet.palettes.length);
    this.root.addChild(this.smear);
    this.pieces = puppet.parts.map((part) => {
      // A sheet can hold hundreds of frames, so they wait until they are seen.
      if (!puppet.isSheet)
        for (const drawing of part.variants) this.texture(drawing, part.far, this.density * part.scale);
      if (!puppet.isSheet && !part.effect)
        this.texture(at(part.variants, 0), part.far, SOFT_DENSITY * part.scale, usualGlow);
      const [ink, glow] = [new Sprite(), new Sprite({ blendMode: 'add' })];
      return { holder: this.root.addChild(new Container({ children: [ink, glow] })), ink, glow };
    });
  }

  private texture(drawing: Drawing, far: boolean, density: number, flat?: string): Texture {
    const kinds = this.textures.get(drawing) ?? new Map<string, Texture>();
    const kind = flat ?? (far ? 'far' : 'near');
    const texture =
      kinds.get(kind) ??
      bake(marksOf(drawing, this.palette, far, flat !== undefined), drawing.bounds, density * this.puppet.size, flat);
    this.textures.set(drawing, kinds.set(kind, texture));
    return texture;
  }

  place(pose: Pose, frames: readonly Frame[], glow: Glow | undefined): void {
    for (const [index, part] of this.puppet.parts.entries()) {
      const piece = at(this.pieces, index);
      const drawing = at(part.variants, variantOf(part, index, pose));
      piece.holder.visible = drawing.shapes.length > 0;
      if (!piece.holder.visible) continue;
      const { a, b, c, d, x, y } = at(frames, part.bone);
      const { scale, far } = part;
      piece.holder.setFromMatrix(this.matrix.set(a * scale, b * scale, c * scale, d * scale, x, y));
      show(piece.ink, this.texture(drawing, far, this.density * scale));
      piece.glow.visible = glow !== undefined && !part.effect;
      if (!glow || part.effect) continue;
      show(piece.glow, this.texture(drawing, far, SOFT_DENSITY * scale, glow.color));
      piece.glow.alpha = glow.strength;
    }
  }

  streak(smear: Drawing | undefined, strength: number): void {
    this.smear.visible = smear !== undefined;
    this.smear.alpha = strength;
    if (smear) show(this.smear, this.texture(smear, false, SOFT_DENSITY));
  }

  destroy(): void {
    this.root.destroy({ children: true });
    for (const kinds of this.textures.values()) for (const texture of kinds.values()) texture.destroy(true);
  }
}
