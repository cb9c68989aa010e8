import 'pixi.js/unsafe-eval';
import { Container, ImageSource, Texture as PixiTexture, Sprite, Ticker, WebGLRenderer } from 'pixi.js';
import type { Transform } from '../../util/transform.ts';
import type { Size } from '../fit.ts';
import { paintTexture, type Texture } from '../paint/texture.ts';
import { patchBatchLeak } from './pixi-batch-leak.ts';
import { BACKGROUND, type Renderer, type Rows } from './renderer.ts';

const UNTINTED = '#ffffff';

/** A sprite that is placed by a matrix. Pixi's own way splits the matrix into angles and builds it again, at some cost. */
class MatrixSprite extends Sprite {
  place({ a, b, c, d, x, y }: Transform): void {
    this.localTransform.set(a, b, c, d, x, y);
    this._onUpdate();
  }

  override updateLocalTransform(): void {
    // `place` has set it.
  }
}

/** A sprite, with the tint that it was last given: Pixi parses a colour each time that one is set. */
interface Slot {
  readonly sprite: MatrixSprite;
  tint: string;
}

/** Draws with Pixi, on a pool of sprites that each frame fills again. */
class PixiRenderer implements Renderer {
  readonly kind = 'webgl';
  readonly canvas: HTMLCanvasElement;
  private readonly pixi: WebGLRenderer;
  private readonly scene = new Container();
  private readonly slots: Slot[] = [];
  private readonly uploaded = new WeakMap<Texture, PixiTexture>();
  private readonly white = paintTexture(1, 1, (context) => {
    context.fillStyle = UNTINTED;
    context.fillRect(0, 0, 1, 1);
  });
  private used = 0;

  constructor(pixi: WebGLRenderer) {
    this.pixi = pixi;
    this.canvas = pixi.canvas;
  }

  begin({ width, height }: Size): void {
    if (this.pixi.width !== width || this.pixi.height !== height) this.pixi.resize(width, height);
    this.used = 0;
  }

  draw(texture: Texture, transform: Transform, alpha: number, _isSmooth: boolean, tint = UNTINTED): void {
    this.place(texture, transform, alpha, tint, 'normal');
  }

  add(texture: Texture, transform: Transform, alpha: number, tint = UNTINTED): void {
    this.place(texture, transform, alpha, tint, 'add');
  }

  multiply(texture: Texture, transform: Transform, alpha: number): void {
    this.place(texture, transform, alpha, UNTINTED, 'multiply');
  }

  cover(color: string, alpha: number, [top, count]: Rows = [0, this.pixi.height]): void {
    this.place(this.white, { a: this.pixi.width, b: 0, c: 0, d: count, x: 0, y: top }, alpha, color, 'normal');
  }

  end(): void {
    for (const { sprite } of this.slots.slice(this.used)) {
      sprite.visible = false;
      sprite.texture = PixiTexture.EMPTY;
    }
    this.pixi.render(this.scene);
  }

  upload(texture: Texture): void {
    this.pixi.texture.initSource(this.pixiTextureOf(texture).source);
  }

  destroy(): void {
    this.white.destroy();
    this.scene.destroy({ children: true });
    this.pixi.destroy();
  }

  /** The painted image stays the source, so a lost context only has to upload it again. */
  private pixiTextureOf(texture: Texture): PixiTexture {
    const known = this.uploaded.get(texture);
    if (known) return known;
    const made = new PixiTexture({
      source: new ImageSource({
        resource: texture.source,
        autoGenerateMipmaps: texture.hasMipmaps,
        scaleMode: texture.isPixelated ? 'nearest' : 'linear',
      }),
    });
    this.uploaded.set(texture, made);
    texture.onDestroy = () => made.destroy(true);
    return made;
  }

  private place(
    texture: Texture,
    transform: Transform,
    alpha: number,
    tint: string,
    blend: 'normal' | 'add' | 'multiply',
  ): void {
    const slot = this.slots[this.used] ?? { sprite: this.scene.addChild(new MatrixSprite()), tint: UNTINTED };
    this.slots[this.used++] = slot;
    const { sprite } = slot;
    sprite.texture = this.pixiTextureOf(texture);
    sprite.place(transform);
    sprite.alpha = alpha;
    sprite.blendMode = blend;
    sprite.visible = true;
    if (slot.tint !== tint) sprite.tint = slot.tint = tint;
  }
}

/** Rejects if the browser has no WebGL. */
export async function startWebglRenderer(): Promise<Renderer> {
  patchBatchLeak();
  const pixi = new WebGLRenderer();
  await pixi.init({ background: BACKGROUND, antialias: true, skipExtensionImports: true, gcActive: false });
  // Pixi's system ticker would request animation frames of its own.
  Ticker.system.stop();
  return new PixiRenderer(pixi);
}
