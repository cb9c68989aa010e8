import type { Tick } from '../states/trace.ts';
import type { Box, Span, Units } from './units.ts';

export interface TimedBox extends Box {
  readonly frames?: Span;
}

/** The boxes of some frames of a move, with one entry for as long as a box stays the same. */
export function boxesOf(
  ticks: readonly Tick[],
  [first, last]: Span,
  kind: 'hitboxes' | 'hurtboxes',
  units: Units,
): TimedBox[] {
  const boxes: (Box & { frames: Span })[] = [];
  const latest = new Map<string, Span>();
  for (const [index, { frame, after }] of ticks.slice(first - 1, last).entries()) {
    const number = first + index;
    for (const clsn of frame?.[kind] ?? []) {
      const box = units.box(clsn, { x: after.facing, y: 1 });
      const key = JSON.stringify(box);
      const frames = latest.get(key);
      if (frames && frames[1] >= number - 1) frames[1] = number;
      else {
        const added = { ...box, frames: [number, number] as Span };
        latest.set(key, added.frames);
        boxes.push(added);
      }
    }
  }
  return boxes.map(({ frames, ...box }) => (frames[0] === first && frames[1] === last ? box : { ...box, frames }));
}
