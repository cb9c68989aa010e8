import type { Stage } from '../../content/stage/load.ts';
import type { ViewOptions } from '../options.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import type { BakedImage } from '../paint/image-cache.ts';
import type { CacheHandle } from '../paint/ref-counted-cache.ts';
import { SpriteLayer } from '../paint/sprite-layer.ts';
import type { RendererKind } from '../renderer-choice.ts';
import { originAt, type Viewport } from '../viewport.ts';
import { acquireLayers, type BakedLayer } from './layer-cache.ts';
import { moverPose } from './moving-layers.ts';
import { CAMERA_HEIGHT, parallaxAt } from './perspective.ts';
import { TileRenderer } from './tile-renderer.ts';

function drawFloor(sprites: SpriteLayer, image: BakedImage, viewport: Viewport): void {
  // Each row of a floor slides in step with its distance below the horizon: that is exactly a shear.
  const stretch = 1 + viewport.lift / CAMERA_HEIGHT;
  const skew = Math.atan(-viewport.x / CAMERA_HEIGHT / stretch);
  sprites.draw(image, viewport.originX, viewport.originY - CAMERA_HEIGHT * viewport.zoom, {
    scale: viewport.zoom,
    scaleY: stretch,
    skew,
  });
}

/** The distance from an image's origin to its farthest corner. */
function radiusOf({ bounds: [left, top, width, height] }: BakedImage): number {
  return Math.hypot(Math.max(-left, left + width), Math.max(-top, top + height));
}

function drawMover(
  sprites: SpriteLayer,
  { layer, images }: BakedLayer,
  viewport: Viewport,
  seed: number,
  seconds: number,
): void {
  const [x, y] = originAt(viewport, layer.parallax);
  const { width, height } = viewport.screen;
  for (const image of images) {
    const radius = radiusOf(image) * viewport.zoom;
    for (let copy = 0; copy < (layer.move?.copies ?? 1); copy++) {
      const pose = moverPose(layer, seed, copy, seconds);
      const [left, top] = [x + pose.x * viewport.zoom, y + pose.y * viewport.zoom];
      const reach = radius * Math.max(Math.abs(pose.scaleX), Math.abs(pose.scaleY));
      if (left < -reach || top < -reach || left > width + reach || top > height + reach) continue;
      const spriteOptions = { ...pose, scale: viewport.zoom, rotation: (pose.degrees * Math.PI) / 180 };
      sprites.draw(image, left, top, spriteOptions);
    }
  }
}

/** Draws a stage's parallax layers, which are baked once and after that only transformed. */
export class StageView {
  readonly back = new SpriteLayer();
  readonly front = new SpriteLayer();
  private readonly layers: readonly BakedLayer[];
  private readonly tiles: TileRenderer;
  private readonly handle: CacheHandle<unknown>;

  private constructor(layers: readonly BakedLayer[], kind: RendererKind, handle: CacheHandle<unknown>) {
    this.handle = handle;
    this.layers = layers;
    const still = layers.filter(({ layer }) => layer.floor === undefined && !layer.move);
    this.tiles = new TileRenderer(
      still.flatMap(({ images }) => images),
      kind === 'canvas',
    );
  }

  /** `density` is pixels per centimetre. */
  static async bake(stage: Stage, density: number, kind: RendererKind): Promise<StageView> {
    const handle = acquireLayers(stage.layers, density, kind);
    try {
      return new StageView(await handle.value, kind, handle);
    } catch (error) {
      handle.release();
      throw error;
    }
  }

  draw(viewport: Viewport, seconds: number, options: ViewOptions): void {
    const floorIndex = this.layers.findLastIndex(({ layer }) => layer.floor !== undefined);
    const edge = parallaxAt(this.layers[floorIndex]?.layer.floor ?? 0);
    const floorTop = originAt(viewport, edge)[1] - CAMERA_HEIGHT * (1 - edge) * viewport.zoom;
    this.tiles.startFrame(viewport);
    this.layers.forEach((baked, index) => {
      const { floor, move, parallax } = baked.layer;
      const sprites = parallax > 1 ? this.front : this.back;
      const bottom = Math.min(viewport.screen.height, index < floorIndex ? floorTop + 2 : Number.POSITIVE_INFINITY);
      if (floor !== undefined) for (const image of baked.images) drawFloor(sprites, image, viewport);
      else if (!move) this.tiles.draw(sprites, baked.images, viewport, parallax, bottom);
      else if (!move.flash || (options.flashes && !options.reducedMotion)) {
        drawMover(sprites, baked, viewport, index, options.reducedMotion ? 0 : seconds);
      }
    });
    this.back.endFrame();
    this.front.endFrame();
  }

  *bakeTextures(): BakeQueue {
    for (const { images } of this.layers) for (const { texture } of images) yield texture;
  }

  destroy(): void {
    this.tiles.destroy();
    this.handle.release();
  }
}
