import { TICKS_PER_SECOND } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type Point, transformAt } from '../../util/transform.ts';
import { type Place, type Report, suggest } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import { BLANK, type FrameList, type NamedFrame, regionOf, styled } from './frame-list.ts';
import { type FrameData, type FrameListData, LONGEST_FRAME, pairOf } from './frame-list-schema.ts';
import type { Drawing, FrameStyle } from './puppet.ts';
import type { SpriteSheet } from './sheet.ts';
import { DEFAULT_MILLISECONDS } from './sheet-tags.ts';

type Sheet = Pick<SpriteSheet, 'frames' | 'allFrames'>;

/** Each suggestion compares every name, which is slow when a whole sheet's frames are missing. */
const MOST_SUGGESTIONS = 20;
const WITH_TICKS = /^(.*\S)\s+(hold|[+-]?[\d.]+)$/i;

/** `pixel` is the size of one of the sheet's pixels, in centimetres. */
function styleOf(data: FrameData, pixel: Point): FrameStyle | undefined {
  const { offset, flip, scale, angle, blend, opacity } = data;
  if ([offset, flip, scale, angle, blend, opacity].every((value) => value === undefined)) return undefined;
  const [wide, tall] = pairOf(scale ?? 1);
  const [across, down] = [flip?.includes('x') ? -wide : wide, flip?.includes('y') ? -tall : tall];
  const [x, y] = offset ?? [0, 0];
  const transform = transformAt({ x: x * pixel.x, y: y * pixel.y }, (-(angle ?? 0) * Math.PI) / 180, across, down);
  return { ...transform, blend: blend ?? 'normal', opacity: opacity ?? 1 };
}

function pixelSizeOf(frame: Drawing | undefined): Point {
  const region = frame && regionOf(frame);
  if (!region) return { x: 1, y: 1 };
  const { from, to, rotated } = region;
  const [across, down] = [from.right - from.left || 1, from.bottom - from.top || 1];
  return { x: (to.right - to.left) / (rotated ? down : across), y: (to.bottom - to.top) / (rotated ? across : down) };
}

/** Resolves the `frames` of animations against one sheet. */
export class FrameListCompiler {
  private readonly sheet: Sheet;
  private readonly report: Report;
  /** The numbers of the frames that have each name. */
  private readonly numbers = new Map<string, number[]>();
  private missing = 0;

  constructor(sheet: Sheet, report: Report) {
    this.sheet = sheet;
    this.report = report;
    for (const [index, { name }] of sheet.frames.entries())
      this.numbers.set(name, [...(this.numbers.get(name) ?? []), index]);
  }

  /** The number of the frame that `name` stands for, which is reported at `place` if there is none. */
  find(name: string, place: Place): number | undefined {
    const [first, second] = this.numbers.get(name) ?? [];
    if (second !== undefined)
      this.report.warning(place, `several frames are named "${name}", so the first is shown`, 'rename one of them');
    if (first !== undefined) return first;
    // A sheet with no frames has been reported already.
    if (this.numbers.size === 0) return undefined;
    if (/^\d+$/.test(name) && Number(name) < this.sheet.frames.length) return Number(name);
    const fix = this.missing++ < MOST_SUGGESTIONS ? suggest(name, this.numbers.keys()) : undefined;
    this.report.error(place, `there is no frame "${name}"`, fix);
    return undefined;
  }

  /** With `loops`, a list that has no `loop` and no `hold` repeats whole. */
  compile(items: FrameListData, loops: boolean): FrameList {
    return this.timed(items, loops, (data, place) => {
      const isBlank = data.frame === BLANK.name && !this.numbers.has(BLANK.name);
      const index = isBlank ? undefined : this.find(data.frame, place);
      if (index === undefined) return [BLANK, DEFAULT_MILLISECONDS];
      const frame = at(this.sheet.frames, index);
      return [styled(frame, styleOf(data, pixelSizeOf(frame))), at(this.sheet.allFrames, index).milliseconds];
    });
  }

  /** A list whose frames are looked for in another fighter's sheet. */
  compileNames(items: FrameListData): FrameList<NamedFrame> {
    const pixel = pixelSizeOf(this.sheet.frames[0]);
    return this.timed(items, false, (data) => [
      { name: data.frame, style: styleOf(data, pixel) },
      DEFAULT_MILLISECONDS,
    ]);
  }

  /** An item such as `kick_1 4`. A frame's own name may end in a number too. */
  private parse(item: string, place: Place): FrameData {
    const [, frame, time] = (!this.numbers.has(item) && WITH_TICKS.exec(item.trim())) || [];
    if (frame === undefined || time === undefined) return { frame: item };
    if (time.toLowerCase() === 'hold') return { frame, ticks: 'hold' };
    const ticks = Number(time);
    if (Number.isInteger(ticks) && ticks >= 1 && ticks <= LONGEST_FRAME) return { frame, ticks };
    const fix = `write a whole number of ticks from 1 to ${LONGEST_FRAME}, or "hold" for ever`;
    this.report.error(place, `a frame cannot last ${time} ticks`, fix);
    return { frame };
  }

  private timed<T>(
    items: FrameListData,
    loops: boolean,
    resolve: (data: FrameData, place: Place) => readonly [frame: T, usualMilliseconds: number],
  ): FrameList<T> {
    const { report } = this;
    const frames: T[] = [];
    const ends: number[] = [];
    let loopFrom: number | undefined;
    let holds = false;
    for (const [index, item] of items.entries()) {
      const [place, isLast, elapsed] = [placeOf(items, index), index === items.length - 1, ends.at(-1) ?? 0];
      if (item === 'loop' && !isLast) {
        if (loopFrom !== undefined) report.error(place, 'this list has a "loop" already', 'remove one of them');
        loopFrom = elapsed;
        continue;
      }
      if (item === 'loop') report.error(place, 'no frames follow "loop"', 'put it before the first frame that repeats');
      const data = typeof item === 'string' ? this.parse(item === 'loop' ? BLANK.name : item, place) : item;
      const [frame, milliseconds] = resolve(data, typeof item === 'string' ? place : placeOf(item, 'frame'));
      holds = data.ticks === 'hold';
      if (holds && !isLast)
        report.error(place, 'the frames after one that is held would never show', 'give it a number of ticks');
      else if (holds && loopFrom !== undefined)
        report.warning(place, 'a held frame never ends, so "loop" has no effect', 'remove one of them');
      const usual = Math.max(1, Math.round((milliseconds * TICKS_PER_SECOND) / 1000));
      frames.push(frame);
      ends.push(elapsed + (data.ticks === 'hold' ? 1 : (data.ticks ?? usual)));
    }
    return { frames, ends, loopFrom: holds ? undefined : (loopFrom ?? (loops ? 0 : undefined)) };
  }
}
