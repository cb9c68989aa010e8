import type { Place, Report } from '../source/diagnostics.ts';
import { entriesOf, placeOf, placeOfKey } from '../source/source-map.ts';
import type { Atlas, AtlasFrame, FrameTag } from './atlas.ts';

/** A named run of a sprite sheet's frames. */
export interface Tag {
  readonly name: string;
  readonly place: Place;
  readonly frames: readonly { readonly index: number; readonly milliseconds: number }[];
}

type Frames = readonly (readonly [string, AtlasFrame])[];

/** How long a frame lasts if its sheet does not say. */
export const DEFAULT_MILLISECONDS = 100;
const IGNORE_EMPTY =
  'in Aseprite, export with "Ignore Empty" off (no --ignore-empty): it drops frames without renumbering the tags';
const ONE_PACK = 'pack all frames into one image, or export the Phaser 3 form, which lists every image in one file';

function runOf({ from, to, direction = '' }: FrameTag, frameCount: number): number[] {
  const count = Math.min(frameCount + 1, Math.max(0, to - from + 1));
  const run = Array.from({ length: count }, (_, index) => from + index);
  const way = direction.toLowerCase().replace(/[^a-z]/g, '');
  if (way.endsWith('reverse')) run.reverse();
  return way.startsWith('pingpong') ? [...run, ...run.slice(1, -1).reverse()] : run;
}

/** Aseprite numbers its frames in their names, as in "hero 7.aseprite", so a dropped one leaves a gap. */
function firstGap(frames: Frames): { readonly index: number; readonly missing: number } | undefined {
  const numbers = frames.map(([name]) => Number(/ (\d+)\.ase(prite)?$/i.exec(name)?.[1]));
  // Numbers that restart in each tag or layer cannot show gaps.
  if (!numbers.every((number, index) => number > (numbers[index - 1] ?? -1))) return undefined;
  const first = numbers[0] === 1 ? 1 : 0;
  const index = numbers.findIndex((number, index) => number !== first + index);
  return index < 0 ? undefined : { index, missing: first + index };
}

function checkRange(tag: FrameTag, frames: Frames, report: Report): boolean {
  const { name, from, to } = tag;
  const range = `the tag "${name}" runs from frame ${from} to ${to}`;
  if (from < 0 || to < from) report.error(placeOf(tag), range, '"from" must be 0 or more, and no more than "to"');
  else if (to >= frames.length)
    report.error(placeOf(tag), `${range}, but the sheet's last frame is ${frames.length - 1}`, IGNORE_EMPTY);
  else return true;
  return false;
}

export function timed(indexes: readonly number[], frames: Frames): Tag['frames'] {
  return indexes.map((index) => ({ index, milliseconds: frames[index]?.[1].duration ?? DEFAULT_MILLISECONDS }));
}

/** Aseprite's `frameTags`, and the `animations` that TexturePacker writes for Pixi. */
export function readTags({ meta = {}, animations = {} }: Atlas, frames: Frames, report: Report): Tag[] {
  const tags: Tag[] = [];
  const add = (name: string, place: Place, indexes: readonly number[]): void => {
    tags.push({ name, place, frames: timed(indexes, frames) });
  };
  const { frameTags = [], related_multi_packs: packs } = meta;
  const valid = frameTags.filter((tag) => checkRange(tag, frames, report));
  for (const tag of valid) add(tag.name, placeOf(tag, 'name'), runOf(tag, frames.length));
  const gap = valid.length === frameTags.length ? firstGap(frames) : undefined;
  const shifted = gap && valid.find(({ to }) => to >= gap.index);
  if (shifted) {
    const message = `frame ${gap.missing} was not exported, so "${shifted.name}" and later tags may show the wrong frames`;
    report.warning(placeOf(shifted), message, IGNORE_EMPTY);
  }

  const hasOtherPacks = Array.isArray(packs) && packs.length > 0;
  if (hasOtherPacks)
    report.warning(placeOfKey(meta, 'related_multi_packs'), 'the frames in these other files are not read', ONE_PACK);
  for (const [name, names] of entriesOf(animations)) {
    const indexes = names.map((wanted) => frames.findIndex(([known]) => known === wanted));
    const lacking = indexes.indexOf(-1);
    if (names.length === 0) report.error(placeOf(names), `"${name}" has no frames`, 'list some, or remove it');
    else if (lacking < 0) add(name, placeOfKey(animations, name), indexes);
    else {
      const fix = hasOtherPacks ? ONE_PACK : 'list only names that are in "frames"';
      report.error(placeOf(names, lacking), `"${name}" has the frame "${names[lacking]}", which the sheet lacks`, fix);
    }
  }
  return tags;
}
