import { Container, Sprite, Texture } from 'pixi.js';
import type { Print } from './prints.ts';

interface Placing {
  readonly scale?: number;
  readonly scaleX?: number;
  readonly scaleY?: number;
  readonly rotation?: number;
  readonly skew?: number;
  readonly alpha?: number;
}

const PLAIN: Placing = {};

/** Prints laid out afresh on every frame, in order, on sprites that are kept. */
export class Sheet {
  readonly root = new Container({ isRenderGroup: true });
  private readonly sprites: Sprite[] = [];
  private used = 0;

  put({ texture, bounds }: Print, x: number, y: number, placing = PLAIN): void {
    const { scale = 1, scaleX = 1, scaleY = 1, rotation = 0, skew = 0, alpha = 1 } = placing;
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

  /** Ends a frame: whatever was not put again is gone. */
  finish(): void {
    for (const sprite of this.sprites.slice(this.used)) {
      sprite.visible = false;
      sprite.texture = Texture.EMPTY;
    }
    this.used = 0;
  }
}
