import type { Layer, Stage } from '../../content/stage/load.ts';
import { type Lens, originAt } from '../lens.ts';
import type { ViewOptions } from '../options.ts';
import type { Print } from '../paint/prints.ts';
import { Sheet } from '../paint/sheet.ts';
import { bakeLayer } from './bake.ts';
import { moverPose } from './movers.ts';
import { EYE, parallaxAt } from './perspective.ts';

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

function drawTiles(sheet: Sheet, { layer, prints }: BakedLayer, lens: Lens, hiddenBelow: number): void {
  const [x, y] = originAt(lens, layer.parallax);
  const { zoom } = lens;
  for (const print of prints) {
    const [left, top, width, height] = print.bounds;
    // Whole pixels, or a hairline would show between neighbours.
    const [west, east] = [Math.round(x + left * zoom), Math.round(x + (left + width) * zoom)];
    const [north, south] = [Math.round(y + top * zoom), Math.round(y + (top + height) * zoom)];
    if (east <= 0 || south <= 0 || west >= lens.screen.width || north >= hiddenBelow) continue;
    const [scaleX, scaleY] = [(east - west) / width, (south - north) / height];
    sheet.put(print, west - left * scaleX, north - top * scaleY, { scaleX, scaleY });
  }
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

  private constructor(layers: readonly BakedLayer[]) {
    this.layers = layers;
  }

  /** `density` is pixels to a centimetre. */
  static async bake(stage: Stage, density: number): Promise<StageView> {
    const layers: BakedLayer[] = [];
    // One at a time: each needs a large canvas for a moment.
    for (const layer of stage.layers) layers.push({ layer, prints: await bakeLayer(stage, layer, density) });
    return new StageView(layers);
  }

  draw(lens: Lens, seconds: number, options: ViewOptions): void {
    const floorIndex = this.layers.findLastIndex(({ layer }) => layer.floor !== undefined);
    const edge = parallaxAt(this.layers[floorIndex]?.layer.floor ?? 0);
    const floorTop = originAt(lens, edge)[1] - EYE * (1 - edge) * lens.zoom;
    this.layers.forEach((baked, index) => {
      const { floor, move, parallax } = baked.layer;
      const sheet = parallax > 1 ? this.front : this.back;
      const bottom = Math.min(lens.screen.height, index < floorIndex ? floorTop + 2 : Number.POSITIVE_INFINITY);
      if (floor !== undefined) for (const print of baked.prints) drawFloor(sheet, print, lens);
      else if (!move) drawTiles(sheet, baked, lens, bottom);
      else if (!move.flash || (options.flashes && !options.reducedMotion)) {
        drawMover(sheet, baked, lens, index, options.reducedMotion ? 0 : seconds);
      }
    });
    this.back.finish();
    this.front.finish();
  }

  destroy(): void {
    for (const { prints } of this.layers) for (const { texture } of prints) texture.destroy(true);
  }
}
