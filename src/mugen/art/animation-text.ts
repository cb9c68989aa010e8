import { LONGEST_FRAME } from '../../content/look/frame-list-schema.ts';
import type { FrameList, WantedAnimation } from '../conversion.ts';
import { type AirFrame, type Blend, FOR_EVER } from '../files/air.ts';
import { inline } from '../yaml-text.ts';
import { spriteOf } from './sprite-names.ts';

// Writes the entries of animations.yaml.

const LINE_WIDTH = 120;
/** What the loader takes. */
const MOST_FRAMES = 1000;
const MOST_OFFSET = 9999;
const MOST_SCALE = 100;
/** When a blend's weights come to more than this, it brightens what is behind more than it covers it. */
const ADDS_FROM = 1.25;

/** The name of the frame that is drawn, or undefined for none. */
export type FrameNamer = (frame: AirFrame) => string | undefined;

function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

function blendKeys(blend: Blend | undefined): object {
  if (!blend) return {};
  const adds = blend.sprite + blend.behind > ADDS_FROM || blend.behind === 1;
  return {
    blend: blend.subtracts ? 'subtract' : adds ? 'add' : undefined,
    opacity: blend.sprite < 1 ? rounded(blend.sprite) : undefined,
  };
}

function drawingKeys({ x, y, flipX, flipY, blend, scaleX, scaleY, angle }: AirFrame): object {
  const flip = `${flipX !== scaleX < 0 ? 'x' : ''}${flipY !== scaleY < 0 ? 'y' : ''}`;
  const [wide, tall] = [scaleX, scaleY].map((factor) => rounded(Math.min(Math.abs(factor), MOST_SCALE)));
  return {
    offset:
      x === 0 && y === 0 ? undefined : [x, y].map((pixels) => Math.max(-MOST_OFFSET, Math.min(pixels, MOST_OFFSET))),
    flip: flip || undefined,
    ...blendKeys(blend),
    scale: wide !== tall ? [wide, tall] : wide === 1 ? undefined : wide,
    angle: rounded(angle % 360) || undefined,
  };
}

function itemOf(frame: AirFrame, nameOf: FrameNamer): string {
  const ticks = frame.ticks > 0 ? Math.min(frame.ticks, LONGEST_FRAME) : 'hold';
  const isTooSmall = rounded(frame.scaleX) === 0 || rounded(frame.scaleY) === 0;
  const name = isTooSmall ? undefined : nameOf(frame);
  const keys = drawingKeys(frame);
  const isPlain = name === undefined || Object.values(keys).every((value) => value === undefined);
  return isPlain ? `${name ?? 'none'} ${ticks}` : inline({ frame: name, ticks, ...keys });
}

/** The frames that are ever shown, up to the most that an animation may have. `rest` are those beyond that. */
export function playedFrames({ frames }: FrameList): { played: AirFrame[]; rest: AirFrame[] } {
  const end = frames.findIndex(({ ticks }) => ticks === FOR_EVER);
  const shown = frames.slice(0, end < 0 ? undefined : end + 1).filter(({ ticks }) => ticks !== 0);
  if (shown.length === 0) return { played: frames.slice(-1), rest: [] };
  return { played: shown.slice(0, MOST_FRAMES - 1), rest: shown.slice(MOST_FRAMES - 1) };
}

function itemsOf(list: FrameList, nameOf: FrameNamer, loopsByItself: boolean): string[] {
  const { played } = playedFrames(list);
  const items = played.map((frame) => itemOf(frame, nameOf));
  const start = list.frames.slice(0, list.loopStart).filter(({ ticks }) => ticks !== 0).length;
  const repeats = played.every(({ ticks }) => ticks > 0) && start < items.length - Number(!loopsByItself);
  if (repeats && !(loopsByItself && start === 0)) items.splice(start, 0, 'loop');
  return items;
}

/** A list in brackets, over several lines if it is long. One that has maps is a block, with a frame to a line. */
function listLines(key: string, items: readonly string[]): string[] {
  const short = `    ${key}: [${items.join(', ')}]`;
  if (short.length <= LINE_WIDTH) return [short];
  if (items.some((item) => item.startsWith('{'))) return [`    ${key}:`, ...items.map((item) => `      - ${item}`)];
  const rows = `${items.join(', ')},`.match(/\S.{0,110},/g) ?? [];
  return [`    ${key}: [`, ...rows.map((row) => `      ${row}`), '    ]'];
}

const LOOPING_STATES = ['idle', 'crouch', 'walk', 'walk_back', 'run'];

/** The lines of one entry. */
export function animationLines(name: string, animation: WantedAnimation, nameOf: FrameNamer): string[] {
  const { throwFrames, victimFrames, keys = {} } = animation;
  const body = [
    ...Object.entries(keys).map(([key, value]) => `    ${key}: ${inline(value)}`),
    ...listLines('frames', itemsOf(animation, nameOf, LOOPING_STATES.includes(name))),
    ...(throwFrames ? listLines('throw_frames', itemsOf(throwFrames, nameOf, false)) : []),
    ...(victimFrames ? listLines('victim_frames', itemsOf(victimFrames, spriteOf, false)) : []),
  ];
  const short = `  ${inline(name)}: { ${body.map((line) => line.trim()).join(', ')} }`;
  const isFlow = body.every((line) => /^ {4}\w+: .*[^[]$/.test(line));
  return isFlow && short.length <= LINE_WIDTH ? [short] : [`  ${inline(name)}:`, ...body];
}
