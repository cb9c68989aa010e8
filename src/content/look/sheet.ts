import { pathBeside } from '../character/files.ts';
import { warnIfUnserved } from '../served-files.ts';
import type { Place } from '../source/diagnostics.ts';
import { type Loading, readData } from '../source/read.ts';
import { entriesOf, placeOf } from '../source/source-map.ts';
import { validate } from '../source/validate.ts';
import { type Atlas, type AtlasFrame, type AtlasFrames, atlasSchemaFor } from './atlas.ts';
import { drawingOf } from './drawings.ts';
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
}

/** One image, where it is named, and the frames on it. */
interface Page {
  readonly image: string;
  readonly place: Place;
  readonly frames: AtlasFrames;
}

function pagesOf(atlas: Atlas): Page[] {
  if ('textures' in atlas)
    return atlas.textures.map((page) => ({ ...page, image: page.image ?? '', place: placeOf(page, 'image') }));
  return [{ image: atlas.meta?.image ?? '', place: placeOf(atlas.meta ?? atlas, 'image'), frames: atlas.frames }];
}

/** Most packers give a rotated frame's upright size. A few give its rotated size, which its trimmed size reveals. */
function uprightSize({ frame, rotated, spriteSourceSize: trimmed }: AtlasFrame): { w: number; h: number } {
  return rotated && trimmed?.w === frame.h && trimmed.h === frame.w ? trimmed : frame;
}

function regionOf(entry: AtlasFrame, picture: Picture, { origin, scale }: SheetData): ImageRegion {
  const { frame, rotated = false, spriteSourceSize, sourceSize } = entry;
  const { w, h } = uprightSize(entry);
  const whole = sourceSize ?? { w, h };
  const [feetX, feetY] = origin ?? [whole.w / 2, whole.h];
  const left = ((spriteSourceSize?.x ?? 0) - feetX) * scale;
  const top = ((spriteSourceSize?.y ?? 0) - feetY) * scale;
  const [across, down] = rotated ? [h, w] : [w, h];
  const from = { left: frame.x, top: frame.y, right: frame.x + across, bottom: frame.y + down };
  return { picture, from, rotated, to: { left, top, right: left + w * scale, bottom: top + h * scale } };
}

export async function loadSheet(loading: Loading, data: SheetData): Promise<SpriteSheet | undefined> {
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
  const atlas = written && validate(atlasSchemaFor(written), written, report);
  if (!atlas) return undefined;
  warnIfUnserved(data.file, 'sheet', place, report);

  const pages = pagesOf(atlas);
  const options = { smooth: data.smooth ?? false, isOnlyImage: pages.length === 1 };
  const entries: [string, AtlasFrame][] = [];
  const frames: Drawing[] = [];
  const images: string[] = [];
  for (const page of pages) {
    const image = await loadSheetImage(loading, page.image, page.place, options);
    if (!image) return undefined;
    const { picture } = image;
    images.push(image.path);
    const named = Array.isArray(page.frames)
      ? page.frames.map((entry, index): [string, AtlasFrame] => [
          entry.filename ?? String(frames.length + index),
          entry,
        ])
      : entriesOf(page.frames);
    for (const [name, entry] of named) {
      const region = regionOf(entry, picture, data);
      if (region.from.right > picture.width || region.from.bottom > picture.height)
        report.error(
          placeOf(entry.frame),
          `the frame "${name}" runs off the image`,
          'export the image and the JSON together',
        );
      entries.push([name, entry]);
      frames.push(drawingOf(name, [region]));
    }
  }
  if (frames.length === 0) report.error(placeOf(atlas, 'frames'), 'the sheet has no frames', 'export it again');
  return { frames, tags: readTags(atlas, entries, report), allFrames: timed([...frames.keys()], entries), images };
}
