import type { Bounds } from '../../content/look/puppet.ts';
import { MOVING_LAYER_REACH } from '../../content/stage/extent.ts';
import type { StageLayer } from '../../content/stage/layer.ts';
import type { Art } from '../../content/stage/shape.ts';
import { fitDensity } from '../paint/limits.ts';
import type { RendererKind } from '../renderers/renderer.ts';
import { floorAreaOf, floorBands } from './floor.ts';
import { boundsOf, intersection, type Mark, marksOf, overlaps } from './marks.ts';
import { paintMarks, type StageImages } from './paint-marks.ts';
import { Piece } from './piece.ts';

/** A layer's marks, and the part of them that the camera can ever see, in centimetres. */
export interface LayerPlan {
  readonly layer: StageLayer;
  readonly marks: readonly Mark[];
  readonly area: Bounds;
  /** The other art that its reactions show, in the order of its actor's `looks`. */
  readonly looks: readonly LayerPlan[];
}

/** A layer, cut into pieces. */
export interface LayerArt {
  readonly layer: StageLayer;
  /** Pixels per centimetre. */
  readonly density: number;
  /** A layer that moves or reacts has one piece, and then one for each of its actor's `looks`. */
  readonly pieces: readonly Piece[];
}

/** A tile's side in pixels. Canvas pays for each pixel covered, so its tiles are small; WebGL pays per texture. */
const TILE_SIDES: Readonly<Record<RendererKind, number>> = { canvas: 192, webgl: 384 };
const REACH = MOVING_LAYER_REACH;
const MOVER_AREA: Bounds = { left: -REACH, top: -REACH, right: REACH, bottom: REACH };
const NO_AREA: Bounds = { left: 0, top: 0, right: 0, bottom: 0 };
/** A moving layer is one texture, painted in one step. */
const MOST_MOVER_PIXELS = 2_000_000;

function staticAreaOf({ parallax }: StageLayer): Bounds {
  // A rising camera hardly moves a far layer, so its top never comes into view.
  return { left: -960, top: -1152 + Math.max(0, 1 - parallax) * 288, right: 960, bottom: 128 };
}

/** Whether a layer is one texture that is drawn wherever it has got to, and not tiles that stay in place. */
export function isLoose({ move, actor }: StageLayer): boolean {
  return Boolean(move ?? actor);
}

export function planLayer(layer: StageLayer): LayerPlan {
  if (layer.floor !== undefined) return { layer, marks: marksOf(layer), area: floorAreaOf(layer.floor), looks: [] };
  const limit = isLoose(layer) ? MOVER_AREA : staticAreaOf(layer);
  const planOf = (art: Art): LayerPlan => {
    const marks = marksOf(art, isLoose(layer) ? undefined : layer.at).filter((mark) => overlaps(mark, limit));
    return { layer, marks, area: marks.length > 0 ? intersection(boundsOf(marks), limit) : NO_AREA, looks: [] };
  };
  return { ...planOf(layer), looks: layer.actor?.looks.map(planOf) ?? [] };
}

/** Whole pixels that hold `bounds`, with `margin` more all round. */
function inPixels({ left, top, right, bottom }: Bounds, density: number, margin: number): Bounds {
  return {
    left: Math.floor(left * density) - margin,
    top: Math.floor(top * density) - margin,
    right: Math.ceil(right * density) + margin,
    bottom: Math.ceil(bottom * density) + margin,
  };
}

function pieceOf(marks: readonly Mark[], images: StageImages, pixels: Bounds, density: number): Piece {
  const { left, top, right, bottom } = pixels;
  const area = { left: left / density, top: top / density, right: right / density, bottom: bottom / density };
  return new Piece(pixels, () => paintMarks(marks, images, area, right - left, bottom - top));
}

/** The squares of a grid that have marks in them, each trimmed to its marks, so that empty areas cost nothing. */
function cellsOf({ marks, area }: LayerPlan, density: number, side: number): { marks: Mark[]; pixels: Bounds }[] {
  const whole = inPixels(area, density, 0);
  const columns = Math.ceil((whole.right - whole.left) / side);
  const cells = new Map<number, Mark[]>();
  for (const mark of marks) {
    const { left, top, right, bottom } = intersection(inPixels(mark, density, 1), whole);
    for (let row = Math.floor((top - whole.top) / side); whole.top + row * side < bottom; row++) {
      for (let column = Math.floor((left - whole.left) / side); whole.left + column * side < right; column++) {
        const cell = cells.get(row * columns + column);
        if (cell) cell.push(mark);
        else cells.set(row * columns + column, [mark]);
      }
    }
  }
  return [...cells].map(([index, inside]) => {
    const [left, top] = [whole.left + (index % columns) * side, whole.top + Math.floor(index / columns) * side];
    const square = intersection({ left, top, right: left + side, bottom: top + side }, whole);
    return { marks: inside, pixels: intersection(inPixels(boundsOf(inside), density, 1), square) };
  });
}

function areaOf({ left, top, right, bottom }: Bounds): number {
  return Math.max(0, right - left) * Math.max(0, bottom - top);
}

/** Roughly how many square centimetres of texture a layer needs. */
export function paintedAreaOf(plan: LayerPlan): number {
  if (plan.layer.floor !== undefined || isLoose(plan.layer))
    return [plan, ...plan.looks].reduce((sum, { area }) => sum + areaOf(area), 0);
  return cellsOf(plan, 1, 128).reduce((sum, { pixels }) => sum + areaOf(pixels), 0);
}

/** Cuts a layer into pieces at `wanted` pixels per centimetre, or fewer where that is too large. It paints nothing. */
export function cutLayer(plan: LayerPlan, images: StageImages, wanted: number, kind: RendererKind): LayerArt {
  const { layer, marks, area, looks } = plan;
  if (marks.length === 0 && looks.length === 0) return { layer, density: wanted, pieces: [] };
  if (layer.floor !== undefined) return { layer, density: wanted, pieces: floorBands(marks, images, area, wanted) };
  if (!isLoose(layer)) {
    const cells = cellsOf(plan, wanted, TILE_SIDES[kind]);
    return { layer, density: wanted, pieces: cells.map((cell) => pieceOf(cell.marks, images, cell.pixels, wanted)) };
  }
  const all = [plan, ...looks];
  const whole = boundsOf(all.map((each) => each.area));
  const affordable = Math.min(wanted, Math.sqrt(MOST_MOVER_PIXELS / areaOf(whole)));
  // The extra centimetres leave room for the transparent border.
  const density = fitDensity(whole.right - whole.left + 4, whole.bottom - whole.top + 4, affordable);
  return {
    layer,
    density,
    pieces: all.map((each) => pieceOf(each.marks, images, inPixels(each.area, density, 1), density)),
  };
}
