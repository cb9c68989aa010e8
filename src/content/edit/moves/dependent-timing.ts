import type { Move, WindowEnds } from '../../../core/definitions/move.ts';
import { layer } from '../../character/merge-data.ts';
import { normalizeMove } from '../../character/normalize-move.ts';
import { compileWindows } from '../../character/timing.ts';
import { listOf } from '../../schema/fields.ts';
import type { MoveData, WrittenMove } from '../../schema/move.ts';
import { Report } from '../../source/diagnostics.ts';
import { isMap } from '../../source/source-map.ts';
import { dataAt, isSame } from '../text/data.ts';
import { type Change, overrideKey, setKey } from './changes.ts';
import { type EditableCharacter, keysOfMove, locationOfMove } from './editable-character.ts';

// The further edits that a change of timing needs, so that the move and those that inherit from it still load.

type Frames = [number, number];

function descendantsOf({ loaded }: EditableCharacter, move: Move): Move[] {
  return loaded.character.moves.filter(({ like }) => like.includes(move.id));
}

/** The latest frame that a move's other keys name, which it must still reach. */
function leastLength(keys: MoveData): number {
  const items = Object.entries(keys).flatMap(([key, value]) => (key === 'hits' ? [] : listOf<unknown>(value)));
  return Math.max(1, ...items.filter(isMap).map((item) => Number(item.frame ?? dataAt(item, ['frames', 0]) ?? 1)));
}

/** How much shorter the move may become. */
export function spareFrames(editable: EditableCharacter, move: Move): number {
  const moves = [move, ...descendantsOf(editable, move)];
  return Math.min(...moves.map(({ id, duration }) => duration - leastLength(keysOfMove(editable, id))));
}

/** The frames of a move's `hits`, rescaled to a new active window. */
function fitted({ hits = [] }: MoveData, [, start, end]: WindowEnds, [, newStart, newEnd]: WindowEnds): Frames[] {
  const scaled = (frame: number): number =>
    newStart + Math.round(((frame - start) * (newEnd - newStart)) / (end - start));
  return hits.map(({ frames: [from, to] }) => {
    const first = Math.min(newEnd, scaled(from - 1) + 1);
    return [first, Math.max(first, scaled(to))];
  });
}

/** Corrects inherited `frames` that no longer fit: `anticipation` or `reset` too long, or `recovery` too short. */
function correctFrames(keys: MoveData): NonNullable<MoveData['frames']> {
  if (!keys.frames) return {};
  const { startup = 1, active = 1, recovery = 0, anticipation = 0, reset = 0 } = keys.frames;
  const least = leastLength(keys) - (startup - 1 + active);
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
  const after = new Map([[move.id, { hits: fitted(keys, move.ends, ends), corrected: {} }]]);
  for (const descendant of descendantsOf(editable, move)) {
    const line = [descendant.id, ...descendant.like.slice(0, descendant.like.indexOf(move.id))].map(written);
    const layered = line.reduceRight((under, over) => layer(under, over), layer<WrittenMove>(keys, timing));
    const merged = normalizeMove(layered, {
      data: editable.data,
      rules: editable.ruleset.rulesData,
      report: new Report(),
    });
    const corrected = correctFrames(merged);
    const descendantEnds = compileWindows(
      descendant.id,
      merged.frames ? layer(merged, { frames: corrected }) : merged,
      new Report(),
    );
    after.set(descendant.id, {
      hits: fitted(keysOfMove(editable, descendant.id), descendant.ends, descendantEnds ?? descendant.ends),
      corrected,
    });
  }
  return [...after].flatMap(([id, { hits, corrected }]) => {
    const location = locationOfMove(editable, id);
    const listed = keysOfMove(editable, id).hits;
    const fromParent = written(id).hits ? undefined : after.get(written(id).like ?? '')?.hits;
    const wouldBe = fromParent ?? (listed ?? []).map(({ frames }) => frames);
    return [
      ...Object.entries(corrected).map(([key, value]) => setKey(location, ['frames', key], value)),
      ...(isSame(wouldBe, hits) ? [] : hits).map((frames, index) =>
        overrideKey(location, 'hits', listed, [index, 'frames'], frames),
      ),
    ];
  });
}
