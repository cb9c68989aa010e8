import { Container, Sprite, Texture } from 'pixi.js';
import type { BakedImage } from './image-cache.ts';

interface SpriteOptions {
  readonly scale?: number;
  readonly scaleX?: number;
  readonly scaleY?: number;
  readonly rotation?: number;
  readonly skew?: number;
  readonly alpha?: number;
}

const NO_OPTIONS: SpriteOptions = {};

/** Immediate-mode drawing on a pool of sprites: every frame draws its images again, from back to front. */
export class SpriteLayer {
  readonly root = new Container({ isRenderGroup: true });
  private readonly sprites: Sprite[] = [];
  private used = 0;

  draw({ texture, bounds }: BakedImage, x: number, y: number, options = NO_OPTIONS): void {
    const { scale = 1, scaleX = 1, scaleY = 1, rotation = 0, skew = 0, alpha = 1 } = options;
    if (alpha <= 0 || scale * scaleX * scaleY === 0) return;
    const sprite = this.sprites[this.used] ?? this.root.addChild(new Sprite());
    this.sprites[this.used++] = sprite;
    const [left, top, width, height] = bounds;
    sprite.texture = texture;
    sprite.anchor.set(-left / width, -top / height);
    sprite.position.set(x, y);
    sprite.scale.set(
      (scale * scaleX * width) / texture.width,
      (scale * scaleY * height) / texture.height / Math.cos(skew),
    );
    sprite.rotation = rotation;
    sprite.skew.x = skew;
    sprite.alpha = Math.min(1, alpha);
    sprite.visible = true;
  }

  /** Hides the sprites that this frame did not use. */
  endFrame(): void {
    for (const sprite of this.sprites.slice(this.used)) {
      sprite.visible = false;
      sprite.texture = Texture.EMPTY;
    }
    this.used = 0;
  }
}
