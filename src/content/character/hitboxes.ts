import type { Box, Hit } from '../../core/definitions/attack.ts';
import type { Span } from '../../core/definitions/move.ts';
import { divide } from '../../core/units.ts';
import { compileBox } from '../schema/geometry.ts';
import type { HitboxData } from '../schema/move.ts';
import type { Report } from '../source/diagnostics.ts';
import { placeOf, placeOfKey } from '../source/source-map.ts';

/** A longer hit would take too much memory, with a list of boxes for each of its frames. */
const LONGEST_CHANGING_HIT = 600;

function between(from: Box, to: Box, step: number, steps: number): Box {
  const edge = (key: keyof Box): number => from[key] + divide((to[key] - from[key]) * step, steps);
  return { back: edge('back'), front: edge('front'), bottom: edge('bottom'), top: edge('top') };
}

function boxOn(frame: number, data: HitboxData, hit: Span): Box[] {
  const [from, to] = data.frames ?? [hit.from, hit.to];
  if (frame < from || frame > to) return [];
  const last = compileBox({ x: data.to?.x ?? data.x, y: data.to?.y ?? data.y });
  return [between(compileBox(data), last, frame - from, to - from)];
}

/** A hit's boxes, frame by frame if any of them comes, goes or moves. `active` is the move's active window. */
export function compileHitboxes(
  written: readonly HitboxData[],
  hit: Span,
  active: Span,
  report: Report,
): Pick<Hit, 'boxes' | 'boxesByFrame'> {
  const changing = written.filter(({ frames, to }) => frames ?? to);
  const length = hit.to - hit.from + 1;
  for (const box of changing) {
    const [from, to] = box.frames ?? [hit.from, hit.to];
    if (box.frames && (from < active.from || to > active.to))
      report.error(
        placeOf(box, 'frames'),
        `a hitbox on frames ${from} to ${to} is outside the active window`,
        `keep it within ${active.from} to ${active.to}`,
      );
    if (box.to && from === to)
      report.warning(placeOfKey(box, 'to'), '"to" has no effect: the box is out for one frame', 'give it more frames');
    if (length > LONGEST_CHANGING_HIT)
      report.error(
        placeOf(box),
        `a hit whose boxes change lasts ${LONGEST_CHANGING_HIT} frames at most`,
        'split it into "hits"',
      );
  }
  if (changing.length === 0 || length > LONGEST_CHANGING_HIT)
    return { boxes: written.map(compileBox), boxesByFrame: undefined };
  const boxesByFrame = Array.from({ length }, (_, index) =>
    written.flatMap((box) => boxOn(hit.from + index, box, hit)),
  );
  return { boxes: boxesByFrame.find((boxes) => boxes.length > 0) ?? [], boxesByFrame };
}
