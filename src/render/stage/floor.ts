import type { Bounds } from '../../content/look/puppet.ts';
import type { Frame } from '../frame.ts';
import { MAX_TEXTURE_SIDE } from '../paint/limits.ts';
import { paintTexture, type Texture } from '../paint/texture.ts';
import type { Viewport } from '../viewport.ts';
import type { Mark } from './marks.ts';
import { paintMarks, type StageImages } from './paint-marks.ts';
import { CAMERA_HEIGHT, depthAt, parallaxAt } from './perspective.ts';
import { Piece } from './piece.ts';

// A floor is painted in perspective, as bands that span its width. Its origin is on the horizon.

/** Centimetres: how far a floor reaches in front of the fighters, and to each side on the screen. */
const FRONT = 430;
const REACH = 1200;
const BAND_ROWS = 24;
/** Rows of the top-down art for each row of a band. */
const OVERSAMPLING = 2;

export function floorAreaOf(depth: number): Bounds {
  const [top, bottom] = [CAMERA_HEIGHT * parallaxAt(depth), CAMERA_HEIGHT * parallaxAt(-FRONT)];
  return { left: -REACH, top, right: REACH, bottom };
}

/** Paints the strip of top-down art that a band shows, and projects it a row of pixels at a time. */
function paintBand(marks: readonly Mark[], images: StageImages, { top, bottom }: Bounds, density: number): Texture {
  const [width, rows] = [Math.min(MAX_TEXTURE_SIDE, Math.ceil(REACH * 2 * density)), Math.ceil(bottom - top)];
  const parallaxOf = (row: number): number => (top + ((bottom - top) * row) / rows) / density / CAMERA_HEIGHT;
  const reach = REACH / parallaxOf(0);
  const strip = { left: -reach, top: -depthAt(parallaxOf(0)), right: reach, bottom: -depthAt(parallaxOf(rows)) };
  const plan = paintMarks(marks, images, strip, width, rows * OVERSAMPLING);
  const planRow = (row: number): number =>
    ((-depthAt(parallaxOf(row)) - strip.top) / (strip.bottom - strip.top)) * plan.height;
  const band = paintTexture(width, rows, (context) => {
    for (let row = 0; row < rows; row++) {
      const [from, to] = [planRow(row), planRow(row + 1)];
      const span = (width * parallaxOf(0)) / parallaxOf(row + 0.5);
      context.drawImage(plan.source, (width - span) / 2, from, span, to - from, 0, row, width, 1);
    }
  });
  plan.destroy();
  return band;
}

export function floorBands(marks: readonly Mark[], images: StageImages, area: Bounds, density: number): Piece[] {
  const bands: Piece[] = [];
  for (let top = area.top * density; top < area.bottom * density; top += BAND_ROWS) {
    const bounds = { left: area.left * density, top, right: area.right * density, bottom: top + BAND_ROWS };
    bands.push(new Piece(bounds, () => paintBand(marks, images, bounds, density)));
  }
  return bands;
}

/** The row of the screen that shows what is `below` centimetres under the horizon when the camera is at rest. */
export function floorRowOf({ originY, lift, zoom }: Viewport, below: number): number {
  return Math.round(originY + (below * (1 + lift / CAMERA_HEIGHT) - CAMERA_HEIGHT) * zoom);
}

export function drawFloor({ renderer, viewport, quality }: Frame, bands: readonly Piece[], density: number): void {
  const { originX, zoom, screen } = viewport;
  // Each row of a floor slides in step with its distance below the horizon: that is exactly a shear.
  const slide = (-viewport.x * zoom) / CAMERA_HEIGHT;
  for (const band of bands) {
    const [top, bottom] = [band.bounds.top / density, band.bounds.bottom / density];
    // Edges fall on whole pixels, or a hairline would show between neighbours.
    const [north, south] = [floorRowOf(viewport, top), floorRowOf(viewport, bottom)];
    if (north >= screen.height) return;
    if (south <= north) continue;
    const { texture } = band;
    const transform = {
      a: (REACH * 2 * zoom) / texture.width,
      b: 0,
      c: (slide * (bottom - top)) / texture.height,
      d: (south - north) / texture.height,
      x: originX - REACH * zoom + slide * top,
      y: north,
    };
    renderer.draw(texture, transform, 1, quality.isSmooth);
  }
}
