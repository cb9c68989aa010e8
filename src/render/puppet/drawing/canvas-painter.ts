import type { Look } from '../../../content/look/load.ts';
import type { ImageRegion, Picture } from '../../../content/look/puppet.ts';
import type { Point } from '../../../util/transform.ts';
import { type Context2D, fillPath, strokePath } from '../../paint/canvas.ts';
import type { DrawCommand } from './draw-commands.ts';
import { pictureTransformOf } from './picture-transform.ts';

const images = new WeakMap<Picture, HTMLImageElement>();

function imageOf(picture: Picture): HTMLImageElement {
  const image = images.get(picture) ?? Object.assign(new Image(), { src: picture.url });
  images.set(picture, image);
  return image;
}

/** Must come before a character's parts are baked. A picture that the browser cannot read is left blank. */
export async function loadPictures({ puppets, partners }: Look): Promise<void> {
  const all = [...puppets, ...partners.flatMap((partner) => partner?.puppets ?? [])];
  const drawings = all.flatMap(({ isSheet, parts }) => (isSheet ? [] : parts)).flatMap(({ variants }) => variants);
  const shapes = drawings.flatMap((drawing) => drawing.shapes);
  const pictures = new Set(shapes.flatMap((shape) => ('picture' in shape ? [shape.picture] : [])));
  await Promise.allSettled([...pictures].map((picture) => imageOf(picture).decode()));
}

function paintCutting(context: Context2D, cutting: ImageRegion): void {
  const image = imageOf(cutting.picture);
  if (image.naturalWidth === 0) return;
  const { left, top, right, bottom } = cutting.from;
  const [width, height] = [right - left, bottom - top];
  context.save();
  context.globalAlpha = 1;
  context.imageSmoothingEnabled = cutting.picture.smooth;
  context.transform(...pictureTransformOf(cutting));
  context.drawImage(image, left, top, width, height, 0, 0, width, height);
  context.restore();
}

function shifted(path: Path2D, { x, y }: Point): Path2D {
  const moved = new Path2D();
  moved.addPath(path, { e: x, f: y });
  return moved;
}

/** Paints a drawing's commands. They use each path several times over, so it is parsed only once. */
export function paintCommands(
  context: Context2D,
  commands: readonly DrawCommand[],
  paths = new Map<string, Path2D>(),
): void {
  for (const command of commands) {
    if (command.kind === 'picture') {
      paintCutting(context, command.cutting);
      continue;
    }
    let path = paths.get(command.path) ?? new Path2D(command.path);
    paths.set(command.path, path);
    if (command.shift) path = shifted(path, command.shift);
    if (command.kind === 'clip') {
      context.save();
      context.clip(path, 'evenodd');
      paintCommands(context, command.commands, paths);
      context.restore();
      continue;
    }
    context.globalAlpha = command.opacity;
    if (command.width === undefined) fillPath(context, path, command.color);
    else strokePath(context, path, command.color, command.width);
  }
}
