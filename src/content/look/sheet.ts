import { z } from 'zod';
import { pathBeside } from '../character/gather.ts';
import { entriesOf, placeOf } from '../source/origins.ts';
import { type Loading, readFile } from '../source/read.ts';
import type { AnimationData } from './animation-schema.ts';
import { drawingOf } from './drawings.ts';
import { loadPicture } from './pictures.ts';
import type { Drawing, Picture } from './puppet.ts';
import type { SheetData } from './schema.ts';
import { type Tag, tagAnimations } from './sheet-tags.ts';

const pixels = z.number().min(0).max(16_384);
const size = z.object({ w: pixels, h: pixels });
const rectangle = size.extend({ x: pixels, y: pixels });

const frameSchema = z.object({
  filename: z.string().optional(),
  frame: rectangle,
  rotated: z.literal(false, 'must be false: export the sheet with rotation turned off').optional(),
  spriteSourceSize: rectangle.optional(),
  sourceSize: size.optional(),
  duration: z.number().positive().optional(),
});

/** What Aseprite and TexturePacker write, as a hash or an array. Their other keys are ignored. */
const atlasSchema = z.object({
  frames: z.union([z.array(frameSchema), z.record(z.string(), frameSchema)]),
  animations: z.record(z.string(), z.array(z.string())).optional(),
  meta: z.object({
    image: z.string(),
    frameTags: z
      .array(z.object({ name: z.string(), from: z.int(), to: z.int(), direction: z.string().optional() }))
      .optional(),
  }),
});

type Atlas = z.infer<typeof atlasSchema>;
type SheetFrame = z.infer<typeof frameSchema>;

export interface Sheet {
  readonly frames: readonly Drawing[];
  /** Made from its tags. */
  readonly animations: Readonly<Record<string, AnimationData>>;
}

const MILLISECONDS = 100;

function cut(
  name: string,
  { frame, spriteSourceSize, sourceSize }: SheetFrame,
  picture: Picture,
  data: SheetData,
): Drawing {
  const whole = sourceSize ?? frame;
  const [feetX, feetY] = data.origin ?? [whole.w / 2, whole.h];
  const left = ((spriteSourceSize?.x ?? 0) - feetX) * data.scale;
  const top = ((spriteSourceSize?.y ?? 0) - feetY) * data.scale;
  const from = { left: frame.x, top: frame.y, right: frame.x + frame.w, bottom: frame.y + frame.h };
  const to = { left, top, right: left + frame.w * data.scale, bottom: top + frame.h * data.scale };
  return drawingOf(name, [{ picture, from, to }]);
}

function tagsOf(atlas: Atlas, frames: readonly [string, SheetFrame][], { report }: Loading): Map<string, Tag> {
  const tags = new Map<string, Tag>();
  const add = (name: string, indexes: number[], written: object): void => {
    if (indexes.length > 0 && indexes.every((index) => frames[index]))
      tags.set(
        name,
        indexes.map((index) => ({ index, milliseconds: frames[index]?.[1].duration ?? MILLISECONDS })),
      );
    else report.error(placeOf(written), `"${name}" has frames that the sheet lacks`, 'export the sheet again');
  };
  for (const tag of atlas.meta.frameTags ?? []) {
    const count = Math.min(frames.length + 1, Math.max(0, tag.to - tag.from + 1));
    const run = Array.from({ length: count }, (_, index) => tag.from + index);
    if (tag.direction?.endsWith('reverse')) run.reverse();
    add(tag.name, tag.direction?.startsWith('pingpong') ? [...run, ...run.slice(1, -1).reverse()] : run, tag);
  }
  for (const [name, names] of entriesOf(atlas.animations))
    add(
      name,
      names.map((wanted) => frames.findIndex(([known]) => known === wanted)),
      names,
    );
  return tags;
}

export async function loadSheet(loading: Loading, data: SheetData): Promise<Sheet | undefined> {
  const { report } = loading;
  const place = placeOf(data, 'file');
  const path = pathBeside(data.file, place, loading);
  const atlas = path && (await readFile(loading, path, atlasSchema, place));
  if (!atlas) return undefined;
  const picture = await loadPicture(loading, atlas.meta.image, placeOf(atlas.meta, 'image'), data.smooth ?? false);
  if (!picture) return undefined;
  const frames = Array.isArray(atlas.frames)
    ? atlas.frames.map((frame, index): [string, SheetFrame] => [frame.filename ?? String(index), frame])
    : entriesOf(atlas.frames);
  if (frames.length === 0) report.error(placeOf(atlas, 'frames'), 'the sheet has no frames', 'export it again');
  for (const [name, { frame }] of frames) {
    if (frame.x + frame.w > picture.width || frame.y + frame.h > picture.height)
      report.error(placeOf(frame), `the frame "${name}" runs off the image`, 'export the image and the JSON together');
  }
  return {
    frames: frames.map(([name, frame]) => cut(name, frame, picture, data)),
    animations: tagAnimations(tagsOf(atlas, frames, loading)),
  };
}
