import { nextTask } from '../../browser/next-task.ts';
import type { Stage } from '../../content/stage/load.ts';
import { FLOOR_LINE, MIN_VIEW_HEIGHT } from '../camera.ts';
import type { Size } from '../fit.ts';
import type { Frame } from '../frame.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import type { CacheHandle } from '../paint/ref-counted-cache.ts';
import type { RendererKind } from '../renderers/renderer.ts';
import { drawMover } from './draw-mover.ts';
import { drawFloor, floorAreaOf, floorRowOf } from './floor.ts';
import { isLoose, type LayerArt, type LayerPlan, planLayer } from './layer-art.ts';
import { acquireLayers } from './layer-cache.ts';
import type { StageImages } from './paint-marks.ts';
import { CAMERA_HEIGHT } from './perspective.ts';
import type { Piece } from './piece.ts';
import { ReactionTimeline } from './reaction-timeline.ts';
import { loadStageImages } from './stage-images.ts';
import { TileRenderer } from './tile-renderer.ts';

/** Pixels per centimetre, beyond which scenery gains nothing that can be seen. */
const GREATEST_DENSITY = 4;
/** Centimetres round the opening shot that the camera soon reaches. */
const NEAR = 150;
/** The art is painted again once the picture's size is outside these multiples of the one that it was painted for. */
const STRETCH = { least: 0.6, most: 1.1 };

/** The stage's layers at the density for one size of picture. */
interface Painting extends CacheHandle<readonly LayerArt[]> {
  readonly screen: Size;
}

/** The density at which the camera's usual shot shows the art pixel for pixel. */
function densityFor(screen: Size): number {
  return Math.min(GREATEST_DENSITY, screen.height / MIN_VIEW_HEIGHT);
}

/** How many centimetres outside the opening shot a piece lies: 0 or less for one that is in it. */
function remotenessOf({ layer, density, pieces }: LayerArt, piece: Piece, aspect: number): number {
  const { left, top, right, bottom } = piece.bounds;
  const [above, below] = [MIN_VIEW_HEIGHT * FLOOR_LINE, MIN_VIEW_HEIGHT * (1 - FLOOR_LINE)];
  if (layer.floor !== undefined) return top / density - CAMERA_HEIGHT - below;
  // What only a reaction shows is not needed until the round has begun.
  if (isLoose(layer) && piece !== pieces[0]) return NEAR;
  if (layer.move) return 0;
  if (layer.actor) {
    const nearest = Math.min(...layer.actor.spots.map(({ x }) => Math.abs(layer.at[0] + x)));
    return nearest - Math.max(-left, right) / density - (MIN_VIEW_HEIGHT * aspect) / 2;
  }
  const aside = Math.max(left, -right) / density - (MIN_VIEW_HEIGHT * aspect) / 2;
  return Math.max(aside, -bottom / density - above, top / density - below);
}

/** One queue for each piece that lies within `reach` centimetres of the opening shot, the nearest first. */
function queuesWithin({ value: layers, screen }: Painting, reach: number): BakeQueue[] {
  const aspect = screen.width / screen.height;
  return layers
    .flatMap((art) => art.pieces.map((piece) => ({ piece, remoteness: remotenessOf(art, piece, aspect) })))
    .filter(({ remoteness }) => remoteness <= reach)
    .sort((one, other) => one.remoteness - other.remoteness)
    .map(function* ({ piece }): BakeQueue {
      if (!piece.isPainted) yield piece.texture;
    });
}

/** Draws a stage's parallax layers, whose pieces are painted once and after that only transformed. */
export class StageView {
  readonly reactions: ReactionTimeline;
  private readonly plans: readonly LayerPlan[];
  private readonly images: StageImages;
  private readonly kind: RendererKind;
  private readonly tiles = new TileRenderer();
  private shown: Painting;
  /** Replaces `shown` once enough of it is painted. */
  private next: Painting | undefined;

  private constructor(plans: readonly LayerPlan[], images: StageImages, screen: Size, kind: RendererKind) {
    this.plans = plans;
    this.reactions = new ReactionTimeline(plans.map(({ layer }) => layer));
    this.images = images;
    this.kind = kind;
    this.shown = this.paintingFor(screen);
  }

  /** Works out the stage's pieces, and paints none of them. */
  static async create(stage: Stage, screen: Size, kind: RendererKind): Promise<StageView> {
    const images = await loadStageImages(stage.layers.flatMap((layer) => [layer, ...(layer.actor?.looks ?? [])]));
    const plans: LayerPlan[] = [];
    for (const layer of stage.layers) {
      if (!isLoose(layer)) await nextTask();
      plans.push(planLayer(layer));
    }
    await nextTask();
    return new StageView(plans, images, screen, kind);
  }

  /** Prepares art of another density, if the picture's size calls for it. */
  private fit(screen: Size): void {
    const suits = (painting: Painting): boolean => {
      const stretch = densityFor(screen) / densityFor(painting.screen);
      return stretch >= STRETCH.least && stretch <= STRETCH.most;
    };
    if (this.next && suits(this.next)) return;
    this.next?.release();
    this.next = suits(this.shown) ? undefined : this.paintingFor(screen);
  }

  /** Draws the layers behind the fighters. */
  drawBack(frame: Frame, seconds: number): void {
    this.tiles.startFrame(frame);
    this.drawLayers(frame, seconds, false);
  }

  drawFront(frame: Frame, seconds: number): void {
    this.drawLayers(frame, seconds, true);
  }

  /** One queue for each piece of the opening shot. */
  bakeOpening(): BakeQueue[] {
    return queuesWithin(this.shown, 0);
  }

  /** The scenery that the camera soon reaches. If it is at a new density, it is put to use once it is all painted. */
  *bakeNear(screen: Size): BakeQueue {
    this.fit(screen);
    yield;
    const painting = this.next ?? this.shown;
    for (const queue of queuesWithin(painting, NEAR)) yield* queue;
    if (painting === this.shown) return;
    this.tiles.destroy();
    this.shown.release();
    [this.shown, this.next] = [painting, undefined];
  }

  *bakeRest(): BakeQueue {
    for (const queue of queuesWithin(this.shown, Number.POSITIVE_INFINITY)) yield* queue;
  }

  destroy(): void {
    this.tiles.destroy();
    this.shown.release();
    this.next?.release();
  }

  private paintingFor(screen: Size): Painting {
    return { ...acquireLayers(this.plans, this.images, densityFor(screen), this.kind), screen };
  }

  private drawLayers(frame: Frame, seconds: number, isFront: boolean): void {
    const { viewport, options } = frame;
    const layers = this.shown.value;
    const floorIndex = layers.findLastIndex(({ layer }) => layer.floor !== undefined);
    const floorTop = floorRowOf(viewport, floorAreaOf(layers[floorIndex]?.layer.floor ?? 0).top);
    for (const [index, art] of layers.entries()) {
      const { floor, move, parallax } = art.layer;
      if (parallax > 1 !== isFront) continue;
      const bottom = Math.min(viewport.screen.height, index < floorIndex ? floorTop + 2 : Number.POSITIVE_INFINITY);
      if (floor !== undefined) drawFloor(frame, art.pieces, art.density);
      else if (!isLoose(art.layer)) this.tiles.draw(frame, art, bottom);
      else if (!move?.flash || (options.flashes && !options.reducedMotion)) {
        drawMover(frame, art, index, options.reducedMotion ? 0 : seconds, this.reactions);
      }
    }
  }
}
