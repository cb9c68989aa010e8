import { at } from '../../util/lists.ts';
import { compose, transformPoint } from '../../util/transform.ts';
import { around } from './bounds.ts';
import type { Drawing, FrameStyle, ImageRegion, Picture } from './puppet.ts';

/** Frames of a sprite sheet that play tick for tick. */
export interface FrameList<T = Drawing> {
  readonly frames: readonly T[];
  /** The tick on which each frame ends, counted from 0. */
  readonly ends: readonly number[];
  /** The tick that it goes back to when it ends. Without one, the last frame stays. */
  readonly loopFrom: number | undefined;
}

/** A frame of whichever sheet has one of this name. */
export interface NamedFrame {
  readonly name: string;
  readonly style: FrameStyle | undefined;
}

export const PLAIN: FrameStyle = { a: 1, b: 0, c: 0, d: 1, x: 0, y: 0, blend: 'normal', opacity: 1 };

export const BLANK: Drawing = { name: 'none', shapes: [], bounds: around([]) };

export function lengthOf({ ends }: FrameList<unknown>): number {
  return at(ends, ends.length - 1);
}

/** The number of the frame that shows `tick` ticks after the list starts. */
export function indexAt(list: FrameList<unknown>, tick: number): number {
  const { ends, loopFrom } = list;
  const length = lengthOf(list);
  const time = tick < length || loopFrom === undefined ? tick : loopFrom + ((tick - length) % (length - loopFrom));
  const index = ends.findIndex((end) => time < end);
  return index < 0 ? ends.length - 1 : index;
}

export function frameAt<T>(list: FrameList<T>, tick: number): T {
  return at(list.frames, indexAt(list, tick));
}

/** Undefined for a blank frame. */
export function regionOf({ shapes: [shape] }: Drawing): ImageRegion | undefined {
  return shape && 'picture' in shape ? shape : undefined;
}

/** The images that some frames are on. */
export function picturesOf(frames: readonly Drawing[]): Picture[] {
  return [...new Set(frames.flatMap((frame) => regionOf(frame)?.picture ?? []))];
}

function combined(outer: FrameStyle, inner: FrameStyle): FrameStyle {
  const blend = outer.blend === 'normal' ? inner.blend : outer.blend;
  return { ...compose(outer, inner), blend, opacity: outer.opacity * inner.opacity };
}

/** A sheet's frame, moved and blended as `added` says, on top of any style that it has. */
export function styled(frame: Drawing, added: FrameStyle | undefined): Drawing {
  const region = regionOf(frame);
  if (!region || !added) return frame;
  const style = combined(added, region.style ?? PLAIN);
  const { left, top, right, bottom } = region.to;
  const corners = [left, right].flatMap((x) => [top, bottom].map((y) => transformPoint(style, x, y)));
  const bounds = around(corners.map(({ x, y }) => ({ left: x, top: y, right: x, bottom: y })));
  return { name: frame.name, shapes: [{ ...region, style }], bounds };
}

/** A list of names as frames of a sheet, or undefined unless the sheet has them all. */
export function findFrames(list: FrameList<NamedFrame>, sheet: readonly Drawing[]): FrameList | undefined {
  const frames = list.frames.flatMap(({ name, style }) => {
    const found = sheet.find((frame) => frame.name === name) ?? (name === BLANK.name ? BLANK : undefined);
    return found ? [styled(found, style)] : [];
  });
  return frames.length === list.frames.length ? { ...list, frames } : undefined;
}
