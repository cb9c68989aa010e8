import type { Move, WindowEnds } from '../../../core/definitions/move.ts';
import { layer } from '../../character/merge-data.ts';
import { normalizeMove } from '../../character/normalize-move.ts';
import { compileWindows } from '../../character/timing.ts';
import { listOf } from '../../schema/fields.ts';
import type { MoveData, WrittenMove } from '../../schema/move.ts';
import { Report } from '../../source/diagnostics.ts';
import { isMap } from '../../source/source-map.ts';
import { dataAt, isSame, type Path } from '../text/data.ts';
import { type Change, overrideKey, setKey } from './changes.ts';
import { type EditableCharacter, keysOfMove, locationOfMove } from './editable-character.ts';

// The further edits that a change of timing needs, so that the move and those that inherit from it still load.

type Frames = [number, number];

function descendantsOf({ loaded }: EditableCharacter, move: Move): Move[] {
  return loaded.character.moves.filter(({ like }) => like.includes(move.id));
}

/** A `frames` that follows the active window, and its path from the move. */
interface ActiveSpan {
  readonly path: readonly [key: 'hits' | 'hitbox' | 'parry' | 'reflect', ...Path];
  readonly frames: Frames;
}

function spansAt(value: unknown, path: ActiveSpan['path']): ActiveSpan[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => spansAt(item, [...path, index]));
  if (!isMap(value)) return [];
  const own = value.frames ? [{ path, frames: value.frames as Frames }] : [];
  return [...own, ...spansAt(value.hitbox, [...path, 'hitbox'])];
}

/** The frames of hits and of their boxes, and those of a parry or a reflection that lie inside the active window. */
function activeSpans(keys: MoveData, [, start, end]: WindowEnds): ActiveSpan[] {
  return (['hits', 'hitbox', 'parry', 'reflect'] as const)
    .flatMap((key) => spansAt(keys[key], [key]))
    .filter(({ frames: [from, to] }) => from > start && to <= end);
}

/** The latest frame that a move's other keys name, which it must still reach. */
function leastLength(keys: MoveData, ends: WindowEnds): number {
  const following = activeSpans(keys, ends).map(({ path }) => dataAt(keys, path));
  const items = Object.values(keys).flatMap((value) => listOf<unknown>(value));
  const fixed = items.filter(isMap).filter((item) => !following.includes(item));
  return Math.max(1, ...fixed.map((item) => Number(item.frame ?? dataAt(item, ['frames', 0]) ?? 1)));
}

/** How much shorter the move may become. */
export function spareFrames(editable: EditableCharacter, move: Move): number {
  const moves = [move, ...descendantsOf(editable, move)];
  return Math.min(...moves.map(({ id, duration, ends }) => duration - leastLength(keysOfMove(editable, id), ends)));
}

/** A move's active spans, rescaled to a new active window. */
function fitted(keys: MoveData, ends: WindowEnds, [, newStart, newEnd]: WindowEnds): ActiveSpan[] {
  const [, start, end] = ends;
  const scaled = (frame: number): number =>
    newStart + Math.round(((frame - start) * (newEnd - newStart)) / (end - start));
  return activeSpans(keys, ends).map(({ path, frames: [from, to] }) => {
    const first = Math.min(newEnd, scaled(from - 1) + 1);
    return { path, frames: [first, Math.max(first, scaled(to))] };
  });
}

/** Corrects inherited `frames` that no longer fit: `anticipation` or `reset` too long, or `recovery` too short. */
function correctFrames(keys: MoveData, before: WindowEnds): NonNullable<MoveData['frames']> {
  if (!keys.frames) return {};
  const { startup = 1, active = 1, recovery = 0, anticipation = 0, reset = 0 } = keys.frames;
  const least = leastLength(keys, before) - (startup - 1 + active);
  return {
    ...(anticipation >= startup && { anticipation: startup - 1 }),
    ...(reset > recovery && { reset: recovery }),
    ...(recovery < least && { recovery: least }),
  };
}

/** `timing` holds the move's new timing keys, and `ends` the windows that they give. */
export function refit(editable: EditableCharacter, move: Move, ends: WindowEnds, timing: MoveData): Change[] {
  const written = (id: string): WrittenMove => editable.data.moves?.[id] ?? {};
  const keys = keysOfMove(editable, move.id);
  const after = new Map([[move.id, { spans: fitted(keys, move.ends, ends), corrected: {} }]]);
  for (const descendant of descendantsOf(editable, move)) {
    const line = [descendant.id, ...descendant.like.slice(0, descendant.like.indexOf(move.id))].map(written);
    const layered = line.reduceRight((under, over) => layer(under, over), layer<WrittenMove>(keys, timing));
    const merged = normalizeMove(layered, {
      data: editable.data,
      rules: editable.ruleset.rulesData,
      report: new Report(),
    });
    const corrected = correctFrames(merged, descendant.ends);
    const descendantEnds = compileWindows(
      descendant.id,
      merged.frames ? layer(merged, { frames: corrected }) : merged,
      new Report(),
    );
    after.set(descendant.id, {
      spans: fitted(keysOfMove(editable, descendant.id), descendant.ends, descendantEnds ?? descendant.ends),
      corrected,
    });
  }
  return [...after].flatMap(([id, { spans, corrected }]) => {
    const [location, current] = [locationOfMove(editable, id), keysOfMove(editable, id)];
    const inherited = after.get(written(id).like ?? '')?.spans ?? [];
    const isStale = ({ path, frames }: ActiveSpan): boolean => {
      const isOwn = dataAt(written(id), [...path, 'frames']) !== undefined;
      const fromParent = isOwn ? undefined : inherited.find((other) => isSame(other.path, path));
      return !isSame(fromParent?.frames ?? dataAt(current, [...path, 'frames']), frames);
    };
    const staleKeys = spans.filter(isStale).map(({ path }) => path[0]);
    const write = ({ path: [key, ...part], frames }: ActiveSpan): Change =>
      // A parry's or a reflection's map merges over the inherited one, while lists and boxes replace theirs.
      part.length === 0 && key !== 'hitbox'
        ? setKey(location, [key, 'frames'], frames)
        : overrideKey(location, key, current[key], [...part, 'frames'], frames);
    return [
      ...Object.entries(corrected).map(([key, value]) => setKey(location, ['frames', key], value)),
      ...spans.filter(({ path }) => staleKeys.includes(path[0])).map(write),
    ];
  });
}
