import { Rectangle, Texture } from 'pixi.js';
import { MOVING_LAYER_REACH } from '../../content/stage/extent.ts';
import type { StageLayer } from '../../content/stage/load.ts';
import { createContext2D } from '../paint/canvas.ts';
import { type BakedImage, bakeImage, type ImageRect, textureOf } from '../paint/image-cache.ts';
import { svgImage } from '../paint/svg.ts';
import type { RendererKind } from '../renderer-choice.ts';
import { CAMERA_HEIGHT, depthAt, parallaxAt } from './perspective.ts';

/** The longest texture side that every WebGL device supports. */
const MAX_TEXTURE_SIDE = 4096;
/** A layer is scanned for visible pixels in cells this many centimetres square. */
const CELL = 4;
/** A tile's side in centimetres. Canvas pays for each pixel covered, so its tiles are small; WebGL pays per texture. */
const TILES = { canvas: 96, webgl: 384 };

/** The largest area that the camera can see: of a static layer, of a moving layer about its origin, and of a floor. */
const STATIC_AREA: ImageRect = [-960, -1152, 1920, 1344];
const MOVER_AREA: ImageRect = [
  -MOVING_LAYER_REACH,
  -MOVING_LAYER_REACH,
  2 * MOVING_LAYER_REACH,
  2 * MOVING_LAYER_REACH,
];
const PLAN_REACH = 1600;
const PLAN_FRONT = 430;
const FLOOR_REACH = 1200;

/** Returns a function that trims a rectangle to the image's visible pixels, found from a low-resolution copy. */
function createTrimmer(image: HTMLImageElement, region: ImageRect): (within: ImageRect) => ImageRect | undefined {
  const [left, top] = region;
  const [columns, rows] = [region[2] / CELL, region[3] / CELL];
  const context = createContext2D(columns, rows, { willReadFrequently: true });
  context.drawImage(image, 0, 0, columns, rows);
  const { data } = context.getImageData(0, 0, columns, rows);
  return ([x, y, width, height]) => {
    const [firstColumn, firstRow] = [(x - left) / CELL, (y - top) / CELL];
    let [west, north, east, south] = [columns, rows, -1, -1];
    // One cell more each way, so that soft edges are kept.
    for (let row = Math.max(0, firstRow - 1); row <= Math.min(rows - 1, firstRow + height / CELL); row++) {
      for (
        let column = Math.max(0, firstColumn - 1);
        column <= Math.min(columns - 1, firstColumn + width / CELL);
        column++
      ) {
        if (!data[(row * columns + column) * 4 + 3]) continue;
        west = Math.min(west, column);
        east = Math.max(east, column);
        north = Math.min(north, row);
        south = row;
      }
    }
    if (east < 0) return undefined;
    const [x0, y0] = [Math.max(x, left + (west - 1) * CELL), Math.max(y, top + (north - 1) * CELL)];
    return [
      x0,
      y0,
      Math.min(x + width, left + (east + 2) * CELL) - x0,
      Math.min(y + height, top + (south + 2) * CELL) - y0,
    ];
  };
}

/** Bakes a static layer as trimmed tiles, so that empty and hidden areas cost nothing to draw. */
async function bakeTiles(markup: string, density: number, unseen: number, side: number): Promise<BakedImage[]> {
  const image = await svgImage(markup, STATIC_AREA, STATIC_AREA[2] * density, STATIC_AREA[3] * density);
  const trim = createTrimmer(image, STATIC_AREA);
  const whole = trim([STATIC_AREA[0], STATIC_AREA[1] + unseen, STATIC_AREA[2], STATIC_AREA[3] - unseen]);
  if (!whole) return [];
  const context = createContext2D(whole[2] * density, whole[3] * density, { willReadFrequently: true });
  context.drawImage(image, (STATIC_AREA[0] - whole[0]) * density, (STATIC_AREA[1] - whole[1]) * density);

  const bottom = STATIC_AREA[1] + STATIC_AREA[3];
  const tiles: BakedImage[] = [];
  for (let x = STATIC_AREA[0]; x < STATIC_AREA[0] + STATIC_AREA[2]; x += side) {
    const column = trim([x, STATIC_AREA[1] + unseen, side, STATIC_AREA[3] - unseen]);
    if (!column) continue;
    // A pixel of the neighbours all round lets tiles meet with no seam.
    const strip = createContext2D(column[2] * density + 2, column[3] * density + 2);
    strip.drawImage(context.canvas, (whole[0] - column[0]) * density + 1, (whole[1] - column[1]) * density + 1);
    const { source } = textureOf(strip.canvas);
    for (let y = STATIC_AREA[1] + unseen; y < bottom; y += side) {
      const bounds = trim([x, y, side, Math.min(side, bottom - y)]);
      if (!bounds) continue;
      const [frameX, frameY] = [(bounds[0] - column[0]) * density + 1, (bounds[1] - column[1]) * density + 1];
      const frame = new Rectangle(frameX, frameY, bounds[2] * density, bounds[3] * density);
      tiles.push({ texture: new Texture({ source, frame }), bounds });
    }
  }
  context.canvas.width = 0;
  return tiles;
}

async function bakeMover(markup: string, most: number): Promise<BakedImage[]> {
  const image = await svgImage(markup, MOVER_AREA, MOVER_AREA[2] * most, MOVER_AREA[3] * most);
  const bounds = createTrimmer(image, MOVER_AREA)(MOVER_AREA);
  if (!bounds) return [];
  const density = Math.min(most, (MAX_TEXTURE_SIDE - 1) / Math.max(bounds[2], bounds[3]));
  return [bakeImage(bounds, density, (context) => context.drawImage(image, ...MOVER_AREA))];
}

/** Projects a floor's top-down art into perspective, a row of pixels at a time. Its origin is on the horizon. */
async function bakeFloor(markup: string, depth: number, density: number): Promise<BakedImage[]> {
  const plan = createContext2D(PLAN_REACH * 4, 1024, { willReadFrequently: true });
  const { width, height } = plan.canvas;
  plan.drawImage(
    await svgImage(markup, [-PLAN_REACH, -depth, PLAN_REACH * 2, depth + PLAN_FRONT], width, height),
    0,
    0,
  );
  const planRow = (parallax: number): number => ((depth - depthAt(parallax)) / (depth + PLAN_FRONT)) * height;

  const [back, front] = [CAMERA_HEIGHT * parallaxAt(depth), CAMERA_HEIGHT * parallaxAt(-PLAN_FRONT)];
  const context = createContext2D(Math.min(MAX_TEXTURE_SIDE, FLOOR_REACH * 2 * density), (front - back) * density, {
    willReadFrequently: true,
  });
  const rows = context.canvas.height;
  const parallaxOf = (row: number): number => (back + ((front - back) * row) / rows) / CAMERA_HEIGHT;
  context.imageSmoothingQuality = 'low';
  for (let row = 0; row < rows; row++) {
    const [from, to] = [planRow(parallaxOf(row)), planRow(parallaxOf(row + 1))];
    const span = (context.canvas.width * PLAN_REACH * parallaxOf(row + 0.5)) / FLOOR_REACH;
    context.drawImage(plan.canvas, 0, from, width, to - from, (context.canvas.width - span) / 2, row, span, 1);
  }
  plan.canvas.width = 0;
  return [{ texture: textureOf(context.canvas), bounds: [-FLOOR_REACH, back, FLOOR_REACH * 2, front - back] }];
}

/** `sharpest` is pixels per centimetre. The farthest layers get fewer, which saves memory. */
export function bakeLayer(layer: StageLayer, sharpest: number, kind: RendererKind): Promise<BakedImage[]> {
  const density = Math.ceil(sharpest * Math.min(1, 0.8 + layer.parallax) * CELL) / CELL;
  const defs = `<defs>${layer.defs.join('')}</defs>`;
  if (layer.floor !== undefined) return bakeFloor(defs + layer.svg, layer.floor, density);
  if (layer.move) return bakeMover(defs + layer.svg, density);
  // A rising camera hardly moves a far layer, so its top never comes into view.
  const unseen = Math.floor(Math.max(0, 1 - layer.parallax) * 3.5) * TILES.canvas;
  return bakeTiles(`${defs}<g transform="translate(${layer.at})">${layer.svg}</g>`, density, unseen, TILES[kind]);
}
