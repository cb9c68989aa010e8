import { ImportRefusal, LIMITS } from './limits.ts';
import { numberIn, numbersIn, type Section, type TextFile, type TextLine, unquote } from './sections.ts';
import type { Line, SkippedList } from './skipped.ts';

/** In pixels from the character's feet, with x forward and y down. `left <= right` and `top <= bottom`. */
export interface Clsn {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** How a sprite is mixed with what is behind it. The weights are from 0 to 1. */
export interface Blend {
  readonly subtracts: boolean;
  readonly sprite: number;
  readonly behind: number;
}

export interface AirFrame extends Line {
  /** The sprite's group and its number in the group. A negative group shows nothing. */
  readonly group: number;
  readonly image: number;
  /** In pixels, with y down. It moves the sprite and not the boxes. */
  readonly x: number;
  readonly y: number;
  /** `FOR_EVER`, or 0 or more. */
  readonly ticks: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly blend: Blend | undefined;
  readonly scaleX: number;
  readonly scaleY: number;
  /** Degrees anticlockwise. */
  readonly angle: number;
  /** Clsn1 and Clsn2, with the action's defaults filled in. */
  readonly hitboxes: readonly Clsn[];
  readonly hurtboxes: readonly Clsn[];
}

/** An animation of the .air. It has at least one frame. */
export interface Action extends Line {
  readonly number: number;
  readonly comments: readonly string[];
  readonly frames: readonly AirFrame[];
  /** The index of the frame that follows the last. */
  readonly loopStart: number;
}

export const FOR_EVER = -1;

const FULL_WEIGHT = 256;

function blendOf(text: string): Blend | undefined {
  const [, sprite, behind] = /^as(\d+)d(\d+)/.exec(text) ?? [];
  const weight = (written: string): number => Math.min(1, Number(written) / FULL_WEIGHT);
  if (sprite && behind) return { subtracts: false, sprite: weight(sprite), behind: weight(behind) };
  if (text.startsWith('a')) return { subtracts: false, sprite: 1, behind: text === 'a1' ? 0.5 : 1 };
  return text.startsWith('s') ? { subtracts: true, sprite: 1, behind: 1 } : undefined;
}

function frameOf({ file, line, text }: TextLine): Omit<AirFrame, 'hitboxes' | 'hurtboxes'> | undefined {
  const fields = text.split(',').map((field) => field.replace(/\s/g, '').toLowerCase());
  if (fields.length < 5 || numberIn(fields[0]) === undefined) return undefined;
  const whole = (index: number): number => Math.trunc(numberIn(fields[index]) ?? 0);
  return {
    file,
    line,
    group: whole(0),
    image: whole(1),
    x: whole(2),
    y: whole(3),
    ticks: Math.max(FOR_EVER, whole(4)),
    flipX: fields[5]?.includes('h') ?? false,
    flipY: fields[5]?.includes('v') ?? false,
    blend: blendOf(fields[6] ?? ''),
    scaleX: numberIn(fields[7]) ?? 1,
    scaleY: numberIn(fields[8]) ?? 1,
    angle: numberIn(fields[9]) ?? 0,
  };
}

function boxOf(text: string): Clsn | undefined {
  const corners = numbersIn(unquote(text.split('=')[1]?.trim() ?? ''));
  if (corners.length < 4) return undefined;
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = corners;
  return { left: Math.min(x1, x2), top: Math.min(y1, y2), right: Math.max(x1, x2), bottom: Math.max(y1, y2) };
}

type BoxLists = Partial<Record<string, Clsn[]>>;

function readFrames(section: Section, skipped: SkippedList): Pick<Action, 'frames' | 'loopStart'> {
  const frames: AirFrame[] = [];
  let loopStart = 0;
  const defaults: BoxLists = {};
  let next: BoxLists = {};
  // The heading says which kind its boxes are: real files often put `Clsn2[0]` under `Clsn1: 1`.
  let list: { boxes: Clsn[]; count: number } | undefined;
  for (const line of section.lines) {
    const text = line.text.toLowerCase();
    const [, kind, isDefault, count] = /^clsn([12])\s*(default)?\s*:\s*(\d*)/.exec(text) ?? [];
    const box = text.startsWith('clsn') ? boxOf(text) : undefined;
    const frame = frameOf(line);
    if (kind) {
      list = { boxes: [], count: Math.min(Number(count), LIMITS.boxesOnFrame) };
      next[kind] = list.boxes;
      if (isDefault) defaults[kind] = list.boxes;
    } else if (box) {
      if (list && list.boxes.length < list.count) list.boxes.push(box);
      else skipped.add(line, 'a box beyond the number that its Clsn heading gives');
    } else if (frame) {
      frames.push({ ...frame, hitboxes: next[1] ?? defaults[1] ?? [], hurtboxes: next[2] ?? defaults[2] ?? [] });
      next = {};
      list = undefined;
    } else if (text.startsWith('loopstart')) loopStart = frames.length;
    else if (text.startsWith('interpolate')) skipped.add(line, `"${line.text}": frames change at once`);
    else skipped.add(line, `a line that is not a frame or a box: ${line.text}`);
  }
  return { frames, loopStart: loopStart < frames.length ? loopStart : 0 };
}

/** The actions by number. As in MUGEN, the first of a number counts, and one with no frames takes the next one's. */
export function readAir({ file, sections }: TextFile, skipped: SkippedList): Map<number, Action> {
  const actions = new Map<number, Action>();
  let waiting: Omit<Action, 'frames' | 'loopStart'>[] = [];
  let total = 0;
  for (const section of sections) {
    const number = numberIn(/^begin ?action ?(-?\d+)/.exec(section.name)?.[1]);
    if (number === undefined) {
      skipped.add(section, `a section that is not an action: [${section.title}]`);
      continue;
    }
    waiting.push({ file, line: section.line, number, comments: section.comments });
    const body = readFrames(section, skipped);
    total += body.frames.length * waiting.length;
    if (total > LIMITS.frames) throw new ImportRefusal(`${file} has more than ${LIMITS.frames} frames, the limit.`);
    if (body.frames.length === 0) continue;
    for (const heading of waiting) {
      if (actions.has(heading.number)) skipped.add(heading, `a second action ${heading.number}: the first is used`);
      else actions.set(heading.number, { ...heading, ...body });
    }
    waiting = [];
  }
  for (const heading of waiting) skipped.add(heading, `action ${heading.number}: it has no frames`);
  return actions;
}
