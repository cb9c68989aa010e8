import svgpath from 'svgpath';
import { type Place, type Report, suggest } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import { pathParseError } from '../stage/path-data.ts';
import { around, pathBounds } from './bounds.ts';
import type { Bounds, Drawing, ImageRegion, Palette, Picture, PuppetShape } from './puppet.ts';
import type { ShapeData } from './schema.ts';

export const OUTLINE = 1.1;
/** Padding round a drawing, for its antialiased edge. */
const EDGE = 0.4;
const LINE = 0.6;
const SHADE = 3;
/** A drawing becomes a texture, so its size has to be bounded. */
const FARTHEST = 600;

export interface DrawingContext {
  readonly report: Report;
  readonly palette: Palette;
  readonly pictures: ReadonlyMap<ShapeData, Picture>;
}

export function checkColor(name: string, place: Place, { palette, report }: DrawingContext): string {
  if (!palette.has(name) && !/^#([0-9a-f]{3}|[0-9a-f]{6})$/i.test(name))
    report.error(place, `the palette has no colour "${name}"`, suggest(name, palette.keys()));
  return name;
}

/** In absolute commands, to a hundredth of a centimetre. */
export function normalizedPath(path: string): string {
  return svgpath(path).abs().unshort().unarc().round(2).toString();
}

function compilePath(written: string, place: Place, report: Report): string {
  const problem = pathParseError(written);
  if (problem)
    report.error(place, `bad path data: ${problem}`, 'write SVG path data, such as "M0 0 L10 0 Q10 10 0 10 Z"');
  const path = normalizedPath(written);
  if (Object.values(pathBounds(path, 0)).every((edge) => Math.abs(edge) <= FARTHEST)) return path;
  report.error(place, `the path goes more than ${FARTHEST} cm from its joint`, 'draw in centimetres');
  return '';
}

function outlineOf(data: ShapeData, report: Report): string {
  if ((data.path === undefined) === (data.ellipse === undefined))
    report.error(placeOf(data), 'a shape needs exactly one of "path", "ellipse" and "image"', 'give one of them');
  if (!data.ellipse) return compilePath(data.path ?? '', placeOf(data, 'path'), report);
  const [x, y, across, down] = data.ellipse;
  const half = (to: number): string => `A${across} ${down} 0 0 1 ${to} ${y}`;
  return compilePath(`M${x - across} ${y}${half(x + across)}${half(x - across)}Z`, placeOf(data, 'ellipse'), report);
}

function compileShape(data: ShapeData, context: DrawingContext, outline: number): PuppetShape {
  const { report } = context;
  return {
    path: outlineOf(data, report),
    fill: data.fill && checkColor(data.fill, placeOf(data, 'fill'), context),
    stroke: checkColor(data.stroke ?? 'ink', placeOf(data, 'stroke'), context),
    ink: data.ink ?? (data.fill ? outline : LINE),
    opacity: data.opacity ?? 1,
    shade: data.shade ?? SHADE,
    shadow: data.shadow && compilePath(data.shadow, placeOf(data, 'shadow'), report),
    joint: data.joint,
    inside: (data.inside ?? []).map((detail) => compileShape(detail, context, 0)),
  };
}

function compileImage(data: ShapeData, { pictures, report }: DrawingContext): ImageRegion[] {
  const picture = pictures.get(data);
  if (!data.box) report.error(placeOf(data), 'an image needs a "box"', 'add box: [x, y, width, height]');
  if (!picture || !data.box) return [];
  const [left, top, width, height] = data.box;
  const from = { left: 0, top: 0, right: picture.width, bottom: picture.height };
  return [{ picture, from, rotated: false, to: { left, top, right: left + width, bottom: top + height } }];
}

export function compileShapes(shapes: readonly ShapeData[], context: DrawingContext): (PuppetShape | ImageRegion)[] {
  return shapes.flatMap<PuppetShape | ImageRegion>((data) =>
    data.image ? compileImage(data, context) : [compileShape(data, context, OUTLINE)],
  );
}

function inkedBounds({ path, ink, joint }: PuppetShape): Bounds {
  const bounds = pathBounds(path, ink * 1.22 + EDGE);
  // Above a joint there is no outline to leave room for.
  return joint === undefined
    ? bounds
    : { ...bounds, top: Math.max(bounds.top, Math.min(joint - EDGE, bounds.top + ink * 1.22)) };
}

/** To a hundredth of a centimetre, as paths are, because the further digits would only lengthen a packed look. */
function roundedOut({ left, top, right, bottom }: Bounds): Bounds {
  const down = (edge: number): number => Math.floor(edge * 100) / 100;
  const up = (edge: number): number => Math.ceil(edge * 100) / 100;
  return { left: down(left), top: down(top), right: up(right), bottom: up(bottom) };
}

export function drawingOf(name: string, shapes: readonly (PuppetShape | ImageRegion)[]): Drawing {
  const all = shapes.map((shape) => ('picture' in shape ? shape.to : roundedOut(inkedBounds(shape))));
  return { name, shapes, bounds: around(all) };
}
