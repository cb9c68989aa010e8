import { around } from '../../../content/look/bounds.ts';
import type { Drawing, Puppet } from '../../../content/look/puppet.ts';
import { at } from '../../../util/lists.ts';
import { compose, type Transform, transformPoint } from '../../../util/transform.ts';
import type { Frame } from '../../frame.ts';
import type { BakeQueue } from '../../paint/bake-queue.ts';
import type { CacheHandle } from '../../paint/ref-counted-cache.ts';
import type { RendererKind } from '../../renderers/renderer.ts';
import type { Pose } from '../posing/pose.ts';
import { bakeCopy, bakeTexture, type PlacedTexture, paintingOf, SOFT_DENSITY } from './bake.ts';
import type { BodyRenderer, PosedPart } from './body-renderer.ts';
import type { BodyView } from './body-view.ts';
import { drawCommandsOf, variantOf } from './draw-commands.ts';
import { type Glow, PartTextureCache } from './part-texture-cache.ts';
import { SoftwareBodyRenderer } from './software-body-renderer.ts';
import { SpriteBodyRenderer } from './sprite-body-renderer.ts';

/** Draws one puppet in one palette, with its smear. Its parts are baked once, and after that only transformed. */
export class PuppetView implements BodyView {
  private readonly puppet: Puppet;
  private readonly partCache: CacheHandle<PartTextureCache>;
  private readonly body: BodyRenderer;
  private readonly smears = new Map<Drawing, PlacedTexture>();

  constructor(puppet: Puppet, palette: number, kind: RendererKind) {
    this.puppet = puppet;
    this.partCache = PartTextureCache.acquire(puppet, palette);
    const { value: partCache } = this.partCache;
    this.body = kind === 'canvas' ? new SoftwareBodyRenderer(partCache) : new SpriteBodyRenderer(partCache);
  }

  /** One queue for each part, which bakes the variant that it shows in this pose. */
  bakePose(pose: Pose): BakeQueue[] {
    const { body } = this;
    return this.puppet.parts.map(function* (part, index): BakeQueue {
      const variant = variantOf(part, index, pose);
      if (at(part.variants, variant).shapes.length > 0) yield body.prepare(index, variant, false);
    });
  }

  *bakeTextures(): BakeQueue {
    for (const [index, { variants, effect }] of this.puppet.parts.entries()) {
      for (const [variant, { shapes }] of variants.entries()) {
        if (shapes.length === 0) continue;
        yield this.body.prepare(index, variant, false);
        if (!effect) yield this.body.prepare(index, variant, true);
      }
    }
  }

  drawPose(
    frame: Frame,
    toScreen: Transform,
    pose: Pose,
    transforms: readonly Transform[],
    glow: Glow | undefined,
  ): void {
    this.body.draw(frame, toScreen, this.posedPartsOf(pose, transforms), glow);
  }

  copyOf(pose: Pose, transforms: readonly Transform[], color: string): PlacedTexture | undefined {
    const posedParts = this.posedPartsOf(pose, transforms).filter(({ glows }) => glows);
    const corners = posedParts.flatMap(({ index, variant, transform }) => {
      const { left, top, right, bottom } = at(at(this.puppet.parts, index).variants, variant).bounds;
      return [left, right].flatMap((x) => [top, bottom].map((y) => transformPoint(transform, x, y)));
    });
    if (corners.length === 0) return undefined;
    const bounds = around(corners.map(({ x, y }) => ({ left: x, top: y, right: x, bottom: y })));
    return bakeCopy(bounds, color, (context, toCanvas) => this.body.paint(context, toCanvas, posedParts));
  }

  private posedPartsOf(pose: Pose, transforms: readonly Transform[]): PosedPart[] {
    const posedParts: PosedPart[] = [];
    for (const [index, part] of this.puppet.parts.entries()) {
      const variant = variantOf(part, index, pose);
      if (at(part.variants, variant).shapes.length === 0) continue;
      const { a, b, c, d, x, y } = at(transforms, part.bone);
      const { scale } = part;
      const transform = { a: a * scale, b: b * scale, c: c * scale, d: d * scale, x, y };
      posedParts.push({ index, variant, transform, glows: !part.effect });
    }
    return posedParts;
  }

  drawSmear({ renderer, quality }: Frame, toScreen: Transform, smear: Drawing, strength: number): void {
    const { texture, transform } = this.smearTexture(smear);
    renderer.draw(texture, compose(toScreen, transform), strength, quality.isSmooth);
  }

  smearTexture(smear: Drawing): PlacedTexture {
    const texture =
      this.smears.get(smear) ??
      bakeTexture(
        paintingOf(
          drawCommandsOf(smear, this.partCache.value.palette, false),
          smear.bounds,
          SOFT_DENSITY * this.puppet.size,
        ),
      );
    this.smears.set(smear, texture);
    return texture;
  }

  destroy(): void {
    this.body.destroy();
    for (const { texture } of this.smears.values()) texture.destroy();
    this.partCache.release();
  }
}
