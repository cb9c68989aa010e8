import { Rectangle, Texture } from 'pixi.js';
import { MOVER_REACH } from '../../content/stage/extent.ts';
import type { Layer } from '../../content/stage/load.ts';
import { createPen } from '../paint/ink.ts';
import { type Bounds, createPrint, type Print, textureOf } from '../paint/prints.ts';
import { svgImage } from '../paint/svg.ts';
import type { RendererKind } from '../renderer-choice.ts';
import { depthAt, EYE, parallaxAt } from './perspective.ts';

/** Every WebGL device takes a texture this large. */
const LARGEST = 4096;
/** A layer is surveyed in cells this many centimetres square. */
const CELL = 4;
/** A tile's side. Canvas pays for each pixel that it covers, and WebGL for each texture. */
const TILES = { canvas: 96, webgl: 384 };

/** All that the camera can ever see: of a still layer, of a mover about its origin, and of a floor. */
const STILL: Bounds = [-960, -1152, 1920, 1344];
const MOVER: Bounds = [-MOVER_REACH, -MOVER_REACH, 2 * MOVER_REACH, 2 * MOVER_REACH];
const PLAN_REACH = 1600;
const PLAN_FRONT = 430;
const FLOOR_REACH = 1200;

/** Finds where a picture has any paint, from a small copy of it. */
function survey(image: HTMLImageElement, region: Bounds): (within: Bounds) => Bounds | undefined {
  const [left, top] = region;
  const [columns, rows] = [region[2] / CELL, region[3] / CELL];
  const pen = createPen(columns, rows, { willReadFrequently: true });
  pen.drawImage(image, 0, 0, columns, rows);
  const { data } = pen.getImageData(0, 0, columns, rows);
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

/** A still layer as tiles trimmed to their paint, so that empty and hidden stretches cost nothing to draw. */
async function bakeTiles(markup: string, density: number, unseen: number, side: number): Promise<Print[]> {
  const image = await svgImage(markup, STILL, STILL[2] * density, STILL[3] * density);
  const painted = survey(image, STILL);
  const whole = painted([STILL[0], STILL[1] + unseen, STILL[2], STILL[3] - unseen]);
  if (!whole) return [];
  const pen = createPen(whole[2] * density, whole[3] * density, { willReadFrequently: true });
  pen.drawImage(image, (STILL[0] - whole[0]) * density, (STILL[1] - whole[1]) * density);

  const bottom = STILL[1] + STILL[3];
  const tiles: Print[] = [];
  for (let x = STILL[0]; x < STILL[0] + STILL[2]; x += side) {
    const column = painted([x, STILL[1] + unseen, side, STILL[3] - unseen]);
    if (!column) continue;
    // A pixel of the neighbours all round lets tiles meet with no seam.
    const strip = createPen(column[2] * density + 2, column[3] * density + 2);
    strip.drawImage(pen.canvas, (whole[0] - column[0]) * density + 1, (whole[1] - column[1]) * density + 1);
    const { source } = textureOf(strip.canvas);
    for (let y = STILL[1] + unseen; y < bottom; y += side) {
      const bounds = painted([x, y, side, Math.min(side, bottom - y)]);
      if (!bounds) continue;
      const [frameX, frameY] = [(bounds[0] - column[0]) * density + 1, (bounds[1] - column[1]) * density + 1];
      const frame = new Rectangle(frameX, frameY, bounds[2] * density, bounds[3] * density);
      tiles.push({ texture: new Texture({ source, frame }), bounds });
    }
  }
  pen.canvas.width = 0;
  return tiles;
}

async function bakeMover(markup: string, most: number): Promise<Print[]> {
  const image = await svgImage(markup, MOVER, MOVER[2] * most, MOVER[3] * most);
  const bounds = survey(image, MOVER)(MOVER);
  if (!bounds) return [];
  const density = Math.min(most, (LARGEST - 1) / Math.max(bounds[2], bounds[3]));
  return [createPrint(bounds, density, (pen) => pen.drawImage(image, ...MOVER))];
}

/** Puts a floor's plan into perspective, a row of pixels at a time. Its origin is on the horizon. */
async function bakeFloor(markup: string, depth: number, density: number): Promise<Print[]> {
  const plan = createPen(PLAN_REACH * 4, 1024, { willReadFrequently: true });
  const { width, height } = plan.canvas;
  plan.drawImage(
    await svgImage(markup, [-PLAN_REACH, -depth, PLAN_REACH * 2, depth + PLAN_FRONT], width, height),
    0,
    0,
  );
  const planRow = (parallax: number): number => ((depth - depthAt(parallax)) / (depth + PLAN_FRONT)) * height;

  const [back, front] = [EYE * parallaxAt(depth), EYE * parallaxAt(-PLAN_FRONT)];
  const pen = createPen(Math.min(LARGEST, FLOOR_REACH * 2 * density), (front - back) * density, {
    willReadFrequently: true,
  });
  const rows = pen.canvas.height;
  const parallaxOf = (row: number): number => (back + ((front - back) * row) / rows) / EYE;
  pen.imageSmoothingQuality = 'low';
  for (let row = 0; row < rows; row++) {
    const [from, to] = [planRow(parallaxOf(row)), planRow(parallaxOf(row + 1))];
    const span = (pen.canvas.width * PLAN_REACH * parallaxOf(row + 0.5)) / FLOOR_REACH;
    pen.drawImage(plan.canvas, 0, from, width, to - from, (pen.canvas.width - span) / 2, row, span, 1);
  }
  plan.canvas.width = 0;
  return [{ texture: textureOf(pen.canvas), bounds: [-FLOOR_REACH, back, FLOOR_REACH * 2, front - back] }];
}

/** `sharpest` is pixels to a centimetre. The farthest layers get fewer, which saves memory. */
export function bakeLayer(layer: Layer, sharpest: number, kind: RendererKind): Promise<Print[]> {
  const density = Math.ceil(sharpest * Math.min(1, 0.8 + layer.parallax) * CELL) / CELL;
  const defs = `<defs>${layer.defs.join('')}</defs>`;
  if (layer.floor !== undefined) return bakeFloor(defs + layer.svg, layer.floor, density);
  if (layer.move) return bakeMover(defs + layer.svg, density);
  // A rising camera hardly moves a far layer, so its top never comes into view.
  const unseen = Math.floor(Math.max(0, 1 - layer.parallax) * 3.5) * TILES.canvas;
  return bakeTiles(`${defs}<g transform="translate(${layer.at})">${layer.svg}</g>`, density, unseen, TILES[kind]);
}
