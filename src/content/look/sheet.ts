import { at } from '../../util/lists.ts';
import { pathBeside } from '../character/files.ts';
import { listOf } from '../schema/fields.ts';
import { warnIfUnserved } from '../served-files.ts';
import type { Place } from '../source/diagnostics.ts';
import { type Loading, readData } from '../source/read.ts';
import { entriesOf, placeOf } from '../source/source-map.ts';
import { validate } from '../source/validate.ts';
import { type Atlas, type AtlasFrame, type AtlasFrames, atlasSchemaFor, type ShortFrame } from './atlas.ts';
import { drawingOf } from './drawings.ts';
import { pairOf } from './frame-list-schema.ts';
import { isPng } from './pictures.ts';
import type { Drawing, ImageRegion, Picture } from './puppet.ts';
import type { SheetData } from './schema.ts';
import { loadSheetImage } from './sheet-image.ts';
import { readTags, type Tag, timed } from './sheet-tags.ts';

export interface SpriteSheet {
  readonly frames: readonly Drawing[];
  readonly tags: readonly Tag[];
  /** Every frame in order, with its duration. */
  readonly allFrames: Tag['frames'];
  /** The paths of its images. */
  readonly images: readonly string[];
  /** Whether its author said where each frame's origin is. */
  readonly hasOrigin: boolean;
}

/** Stands for a sheet that could not be read. That has been reported, so the frames that are named in it are not. */
export const UNREAD_SHEET: SpriteSheet = { frames: [], tags: [], allFrames: [], images: [], hasOrigin: false };

/** How one file's frames are drawn, with every default filled in. */
interface Settings {
  readonly scale: NonNullable<SheetData['scale']>;
  readonly origin: SheetData['origin'];
  readonly smooth: boolean;
  readonly isSwappable: boolean;
}

/** One image, where it is named, and the frames on it. */
interface Page {
  readonly image: string;
  readonly place: Place;
  readonly frames: AtlasFrames | Readonly<Record<string, ShortFrame>>;
}

function pagesOf(atlas: Atlas): Page[] {
  if ('textures' in atlas)
    return atlas.textures.map((page) => ({ ...page, image: page.image ?? '', place: placeOf(page, 'image') }));
  const naming = atlas.meta?.image === undefined && 'image' in atlas ? atlas : (atlas.meta ?? {});
  return [{ image: naming.image ?? '', place: placeOf(atlas.meta ?? atlas, 'image'), frames: atlas.frames }];
}

function expanded([x, y, w, h, originX, originY]: ShortFrame): AtlasFrame {
  return { frame: { x, y, w, h }, ...(originX !== undefined && { origin: [originX, originY ?? h] }) };
}

/** Most packers give a rotated frame's upright size. A few give its rotated size, which its trimmed size reveals. */
function uprightSize({ frame, rotated, spriteSourceSize: trimmed }: AtlasFrame): { w: number; h: number } {
  return rotated && trimmed?.w === frame.h && trimmed.h === frame.w ? trimmed : frame;
}

function placeRegion(entry: AtlasFrame, picture: Picture, { origin, scale }: Settings): ImageRegion {
  const { frame, rotated = false, spriteSourceSize, sourceSize } = entry;
  const { w, h } = uprightSize(entry);
  const whole = sourceSize ?? { w, h };
  const [feetX, feetY] = entry.origin ?? origin ?? [whole.w / 2, whole.h];
  const [wide, tall] = pairOf(scale);
  const left = ((spriteSourceSize?.x ?? 0) - feetX) * wide;
  const top = ((spriteSourceSize?.y ?? 0) - feetY) * tall;
  const [across, down] = rotated ? [h, w] : [w, h];
  const from = { left: frame.x, top: frame.y, right: frame.x + across, bottom: frame.y + down };
  return { picture, from, rotated, to: { left, top, right: left + w * wide, bottom: top + h * tall } };
}

async function readAtlas(loading: Loading, data: SheetData): Promise<Atlas | undefined> {
  const { report } = loading;
  const place = placeOf(data, 'file');
  const path = pathBeside(data.file, place, loading);
  const bytes = path && (await loading.files.read(path));
  if (bytes && isPng(bytes)) {
    report.error(
      place,
      `${data.file} is the sheet's image, not its JSON file`,
      'export JSON data with the image, and name it here',
    );
    return undefined;
  }
  const written = path && (await readData(loading, path, place));
  const atlas = written ? validate(atlasSchemaFor(written), written, report) : undefined;
  if (atlas) warnIfUnserved(data.file, 'sheet', place, report);
  return atlas;
}

async function loadFile(loading: Loading, data: SheetData, settings: Settings): Promise<SpriteSheet | undefined> {
  const { report } = loading;
  const atlas = await readAtlas(loading, data);
  if (!atlas) return undefined;
  const pages = pagesOf(atlas);
  const options = { smooth: settings.smooth, isOnlyImage: pages.length === 1 };
  const entries: [string, AtlasFrame][] = [];
  const frames: Drawing[] = [];
  const images: string[] = [];
  for (const page of pages) {
    const image = await loadSheetImage(loading, page.image, page.place, options);
    if (!image) return undefined;
    const picture = { ...image.picture, isSwappable: settings.isSwappable };
    images.push(image.path);
    const named = Array.isArray(page.frames)
      ? page.frames.map((entry, index): [string, AtlasFrame] => [
          entry.filename ?? String(frames.length + index),
          entry,
        ])
      : entriesOf<AtlasFrame | ShortFrame>(page.frames);
    for (const [name, written] of named) {
      const entry = Array.isArray(written) ? expanded(written) : written;
      const region = placeRegion(entry, picture, settings);
      if (region.from.right > picture.width || region.from.bottom > picture.height)
        report.error(
          placeOf(Array.isArray(written) ? written : written.frame),
          `the frame "${name}" runs off the image`,
          'export the image and the JSON together',
        );
      entries.push([name, entry]);
      frames.push(drawingOf(name, [region]));
    }
  }
  if (frames.length === 0) report.error(placeOf(atlas, 'frames'), 'the sheet has no frames', 'export it again');
  const hasOrigin = settings.origin !== undefined || entries.every(([, { origin }]) => origin !== undefined);
  const allFrames = timed([...frames.keys()], entries);
  return { frames, tags: readTags(atlas, entries, report), allFrames, images, hasOrigin };
}

/** One sheet with the frames of both, numbered on from the first's. */
function joined(first: SpriteSheet, second: SpriteSheet): SpriteSheet {
  const renumbered = (run: Tag['frames']): Tag['frames'] =>
    run.map((frame) => ({ ...frame, index: frame.index + first.frames.length }));
  return {
    frames: [...first.frames, ...second.frames],
    tags: [...first.tags, ...second.tags.map((tag) => ({ ...tag, frames: renumbered(tag.frames) }))],
    allFrames: [...first.allFrames, ...renumbered(second.allFrames)],
    images: [...first.images, ...second.images],
    hasOrigin: first.hasOrigin && second.hasOrigin,
  };
}

/** Where a look's first sheet is named. */
export function placeOfSheet(written: SheetData | SheetData[]): Place {
  return placeOf(at(listOf(written), 0), 'file');
}

/** Loads a look's `sheet`, which may be several files. `isSwappable` is the default of their `recolor`. */
export async function loadSheet(
  loading: Loading,
  written: SheetData | SheetData[],
  isSwappable: boolean,
): Promise<SpriteSheet | undefined> {
  const files = listOf(written);
  const first = at(files, 0);
  const { scale } = first;
  if (scale === undefined) {
    loading.report.error(placeOf(first), '"scale" is missing', 'give the size of a pixel in centimetres: scale: 2');
    return undefined;
  }
  const sheets = await Promise.all(
    files.map((data) =>
      loadFile(loading, data, {
        scale: data.scale ?? scale,
        origin: data.origin,
        smooth: data.smooth ?? first.smooth ?? false,
        isSwappable: data.recolor ?? isSwappable,
      }),
    ),
  );
  return sheets.reduce((all, next) => all && next && joined(all, next));
}
