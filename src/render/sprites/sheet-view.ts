import type { Puppet } from '../../content/look/puppet.ts';
import type { Recoloring } from '../../content/look/recoloring.ts';
import { recoloringOf } from '../../content/look/recoloring.ts';
import type { Transform } from '../../util/transform.ts';
import type { Frame } from '../frame.ts';
import { bakeCopy, type PlacedTexture } from '../puppet/drawing/bake.ts';
import type { BodyView } from '../puppet/drawing/body-view.ts';
import type { Glow } from '../puppet/drawing/part-texture-cache.ts';
import { type Pose, spriteIn } from '../puppet/posing/pose.ts';
import { FrameTextures } from './frame-textures.ts';

/** Draws a fighter or a partner from its sprite sheet, in one palette. */
export class SheetView implements BodyView {
  private readonly puppet: Puppet;
  private readonly recoloring: Recoloring;
  private readonly textures = new FrameTextures();

  constructor(puppet: Puppet, palette: number) {
    this.puppet = puppet;
    this.recoloring = recoloringOf(puppet, palette);
  }

  drawPose(frame: Frame, toScreen: Transform, pose: Pose, _bones: unknown, glow: Glow | undefined): void {
    this.textures.draw(frame, spriteIn(this.puppet, pose), this.recoloring, toScreen, glow);
  }

  copyOf(pose: Pose, _bones: unknown, color: string): PlacedTexture | undefined {
    const sprite = spriteIn(this.puppet, pose);
    if (sprite.shapes.length === 0) return undefined;
    return bakeCopy(sprite.bounds, color, (context, { a, b, c, d, x, y }) => {
      context.setTransform(a, b, c, d, x, y);
      this.textures.paint(context, sprite, this.recoloring);
    });
  }

  destroy(): void {
    this.textures.destroy();
  }
}
