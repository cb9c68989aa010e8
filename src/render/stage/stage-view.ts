import type { Layer, Stage } from '../../content/stage/load.ts';
import { type Lens, originAt } from '../lens.ts';
import type { ViewOptions } from '../options.ts';
import type { Print } from '../paint/prints.ts';
import { Sheet } from '../paint/sheet.ts';
import type { RendererKind } from '../renderer-choice.ts';
import { bakeLayer } from './bake.ts';
import { moverPose } from './movers.ts';
import { EYE, parallaxAt } from './perspective.ts';
import { Tiles } from './tiles.ts';

interface BakedLayer {
  readonly layer: Layer;
  readonly prints: readonly Print[];
}

function drawFloor(sheet: Sheet, print: Print, lens: Lens): void {
  // Each row of a floor slides in step with its distance below the horizon: that is exactly a shear.
  const stretch = 1 + lens.lift / EYE;
  const skew = Math.atan(-lens.x / EYE / stretch);
  sheet.put(print, lens.originX, lens.originY - EYE * lens.zoom, { scale: lens.zoom, scaleY: stretch, skew });
}

function drawMover(sheet: Sheet, { layer, prints }: BakedLayer, lens: Lens, seed: number, seconds: number): void {
  const [x, y] = originAt(lens, layer.parallax);
  for (const print of prints) {
    for (let copy = 0; copy < (layer.move?.copies ?? 1); copy++) {
      const pose = moverPose(layer, seed, copy, seconds);
      const placing = { ...pose, scale: lens.zoom, rotation: (pose.degrees * Math.PI) / 180 };
      sheet.put(print, x + pose.x * lens.zoom, y + pose.y * lens.zoom, placing);
    }
  }
}

/** A stage, painted once and then only moved about. */
export class StageView {
  readonly back = new Sheet();
  readonly front = new Sheet();
  private readonly layers: readonly BakedLayer[];
  private readonly tiles: Tiles;

  private constructor(layers: readonly BakedLayer[], kind: RendererKind) {
    this.layers = layers;
    const still = layers.filter(({ layer }) => layer.floor === undefined && !layer.move);
    this.tiles = new Tiles(
      still.flatMap(({ prints }) => prints),
      kind === 'canvas',
    );
  }

  /** `density` is pixels to a centimetre. */
  static async bake(stage: Stage, density: number, kind: RendererKind): Promise<StageView> {
    const layers: BakedLayer[] = [];
    // One at a time: each needs a large canvas for a moment.
    for (const layer of stage.layers) layers.push({ layer, prints: await bakeLayer(layer, density) });
    return new StageView(layers, kind);
  }

  draw(lens: Lens, seconds: number, options: ViewOptions): void {
    const floorIndex = this.layers.findLastIndex(({ layer }) => layer.floor !== undefined);
    const edge = parallaxAt(this.layers[floorIndex]?.layer.floor ?? 0);
    const floorTop = originAt(lens, edge)[1] - EYE * (1 - edge) * lens.zoom;
    this.tiles.startFrame(lens);
    this.layers.forEach((baked, index) => {
      const { floor, move, parallax } = baked.layer;
      const sheet = parallax > 1 ? this.front : this.back;
      const bottom = Math.min(lens.screen.height, index < floorIndex ? floorTop + 2 : Number.POSITIVE_INFINITY);
      if (floor !== undefined) for (const print of baked.prints) drawFloor(sheet, print, lens);
      else if (!move) this.tiles.draw(sheet, baked.prints, lens, parallax, bottom);
      else if (!move.flash || (options.flashes && !options.reducedMotion)) {
        drawMover(sheet, baked, lens, index, options.reducedMotion ? 0 : seconds);
      }
    });
    this.back.finish();
    this.front.finish();
  }

  destroy(): void {
    this.tiles.destroy();
    for (const { prints } of this.layers) for (const { texture } of prints) texture.destroy(true);
  }
}
