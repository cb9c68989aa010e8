import type { Stage } from '../../content/stage/load.ts';
import { type Lens, originAt } from '../lens.ts';
import type { ViewOptions } from '../options.ts';
import type { Chores } from '../paint/chores.ts';
import type { Print } from '../paint/prints.ts';
import { Sheet } from '../paint/sheet.ts';
import type { Loan } from '../paint/store.ts';
import type { RendererKind } from '../renderer-choice.ts';
import { moverPose } from './movers.ts';
import { EYE, parallaxAt } from './perspective.ts';
import { type BakedLayer, borrowLayers } from './storeroom.ts';
import { Tiles } from './tiles.ts';

function drawFloor(sheet: Sheet, print: Print, lens: Lens): void {
  // Each row of a floor slides in step with its distance below the horizon: that is exactly a shear.
  const stretch = 1 + lens.lift / EYE;
  const skew = Math.atan(-lens.x / EYE / stretch);
  sheet.put(print, lens.originX, lens.originY - EYE * lens.zoom, { scale: lens.zoom, scaleY: stretch, skew });
}

/** From its origin to its farthest corner. */
function radiusOf({ bounds: [left, top, width, height] }: Print): number {
  return Math.hypot(Math.max(-left, left + width), Math.max(-top, top + height));
}

function drawMover(sheet: Sheet, { layer, prints }: BakedLayer, lens: Lens, seed: number, seconds: number): void {
  const [x, y] = originAt(lens, layer.parallax);
  const { width, height } = lens.screen;
  for (const print of prints) {
    const radius = radiusOf(print) * lens.zoom;
    for (let copy = 0; copy < (layer.move?.copies ?? 1); copy++) {
      const pose = moverPose(layer, seed, copy, seconds);
      const [left, top] = [x + pose.x * lens.zoom, y + pose.y * lens.zoom];
      const reach = radius * Math.max(Math.abs(pose.scaleX), Math.abs(pose.scaleY));
      if (left < -reach || top < -reach || left > width + reach || top > height + reach) continue;
      const placing = { ...pose, scale: lens.zoom, rotation: (pose.degrees * Math.PI) / 180 };
      sheet.put(print, left, top, placing);
    }
  }
}

/** A stage, painted once and then only moved about. */
export class StageView {
  readonly back = new Sheet();
  readonly front = new Sheet();
  private readonly layers: readonly BakedLayer[];
  private readonly tiles: Tiles;
  private readonly loan: Loan<unknown>;

  private constructor(layers: readonly BakedLayer[], kind: RendererKind, loan: Loan<unknown>) {
    this.loan = loan;
    this.layers = layers;
    const still = layers.filter(({ layer }) => layer.floor === undefined && !layer.move);
    this.tiles = new Tiles(
      still.flatMap(({ prints }) => prints),
      kind === 'canvas',
    );
  }

  /** `density` is pixels to a centimetre. */
  static async bake(stage: Stage, density: number, kind: RendererKind): Promise<StageView> {
    const loan = borrowLayers(stage.layers, density, kind);
    try {
      return new StageView(await loan.value, kind, loan);
    } catch (error) {
      loan.giveBack();
      throw error;
    }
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

  *chores(): Chores {
    for (const { prints } of this.layers) for (const { texture } of prints) yield texture;
  }

  destroy(): void {
    this.tiles.destroy();
    this.loan.giveBack();
  }
}
