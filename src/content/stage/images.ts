import { toBase64 } from '../../util/base64.ts';
import { SERVED_TYPES, warnIfUnserved } from '../served-files.ts';
import { folderOf, resolvePath, staysInside } from '../source/files.ts';
import type { Loading } from '../source/read.ts';
import { placeOf } from '../source/source-map.ts';
import type { StageData, StageShape } from './schema.ts';

const TYPES = new Map(Object.entries(SERVED_TYPES.image));

/** Shapes, and those in their groups. */
export function flatten(shapes: readonly StageShape[]): StageShape[] {
  return shapes.flatMap((shape) => [shape, ...flatten(shape.shapes ?? [])]);
}

/** Every image that a stage names, as a data URL: a thumbnail is an SVG picture, which can fetch nothing. */
export async function readImages(loading: Loading, path: string, data: StageData): Promise<Map<string, string>> {
  const images = new Map<string, string>();
  const lists = [...Object.values(data.parts ?? {}), ...data.layers.map((layer) => layer.shapes)];
  for (const shape of flatten(lists.flat())) {
    const name = shape.image;
    if (name === undefined || images.has(name)) continue;
    const fail = (message: string, fix: string): void => loading.report.error(placeOf(shape, 'image'), message, fix);
    const type = TYPES.get(name.slice(name.lastIndexOf('.') + 1).toLowerCase());
    if (!staysInside(name)) fail(`${name} is outside the stage's folder`, 'move the file beside this one');
    else if (!type) fail(`${name} is not a kind of image that a stage can show`, 'use PNG, JPEG, WebP or SVG');
    else {
      warnIfUnserved(name, 'image', placeOf(shape, 'image'), loading.report);
      const bytes = await loading.files.read(resolvePath(folderOf(path), name));
      if (!bytes) fail(`cannot find the image ${name}`, 'check its name and folder');
      else images.set(name, `data:${type};base64,${toBase64(bytes)}`);
    }
  }
  return images;
}
