import type { Box } from '../../../core/definitions/attack.ts';
import type { EntityKind, Physique } from '../../../core/definitions/character.ts';
import { type Move, type Span, within } from '../../../core/definitions/move.ts';
import { CM, NONE } from '../../../core/units.ts';
import { MoveTimeline } from '../../character/timing.ts';
import { listOf } from '../../schema/fields.ts';
import type { BoxData } from '../../schema/geometry.ts';
import type { HitboxData } from '../../schema/move.ts';
import { Report } from '../../source/diagnostics.ts';
import { dataAt, type Path, withValue } from '../text/data.ts';
import type { Change } from './changes.ts';
import {
  type EditableCharacter,
  keysOfMove,
  locationOf,
  locationOfMove,
  type YamlLocation,
} from './editable-character.ts';

/** A hitbox or hurtbox that the editor can move and resize. */
export interface EditableBox {
  /** Unique within a move or an entity. */
  readonly name: string;
  readonly kind: 'hit' | 'hurt' | 'body';
  readonly box: BoxData;
  isLive(frame: number): boolean;
  reshape(box: BoxData): Change;
}

function dataOf({ back, front, bottom, top }: Box): BoxData {
  return { x: [back / CM, front / CM], y: [bottom / CM, top / CM] };
}

function asWritten(boxes: readonly Box[]): BoxData | BoxData[] {
  const [only, ...more] = boxes.map(dataOf);
  return only && more.length === 0 ? only : boxes.map(dataOf);
}

/** Changes the box or boxes at `path`, relative to `location`. `keys` supplies the inherited value. */
function changeBoxes(
  location: YamlLocation,
  keys: object,
  [key = '', ...part]: Path,
  change: (boxes: unknown) => unknown,
): Change {
  const update = (written: unknown): unknown => {
    const whole = written ?? dataAt(keys, [key]);
    return withValue(whole, part, change(dataAt(whole, part)));
  };
  return { file: location.file, path: [...location.path, key], update };
}

/** Writes only the edges that moved, into the box at `place`. A map that lacks the axis gets both of its edges. */
function withEdges(old: unknown, place: Path, box: BoxData, shape: BoxData): unknown {
  const moved = (['x', 'y'] as const).flatMap((axis) =>
    [0, 1].filter((end) => shape[axis][end] !== box[axis][end]).map((end) => [axis, end] as const),
  );
  return moved.reduce((data, [axis, end]) => {
    const sides = dataAt(data, [...place, axis]) ?? box[axis];
    return withValue(data, [...place, axis], withValue(sides, [end], shape[axis][end]));
  }, old);
}

/** A hitbox with `to` gives two: where it starts, and where it ends. `spansOf` says when a box is out. */
function editableBoxes(
  location: YamlLocation,
  keys: object,
  path: Path,
  about: Pick<EditableBox, 'name' | 'kind'>,
  spansOf: (box: HitboxData) => readonly Span[],
): EditableBox[] {
  const boxes = listOf(dataAt(keys, path) as HitboxData | HitboxData[] | undefined);
  return boxes.flatMap((written, index) => {
    const name = boxes.length > 1 ? `${about.name} ${index + 1}` : about.name;
    const editable = (label: string, box: BoxData, part: Path, spans: readonly Span[]): EditableBox => ({
      kind: about.kind,
      name: label,
      box,
      isLive: (frame) => spans.some((span) => within(span, frame)),
      reshape: (shape) =>
        changeBoxes(location, keys, path, (old) =>
          withEdges(old, [...(Array.isArray(old) ? [index] : []), ...part], box, shape),
        ),
    });
    const spans = spansOf(written);
    if (!written.to) return [editable(name, written, [], spans)];
    const last = { x: written.to.x ?? written.x, y: written.to.y ?? written.y };
    return [
      editable(
        `${name} end`,
        last,
        ['to'],
        spans.map(({ to }) => ({ from: to, to })),
      ),
      editable(
        name,
        written,
        [],
        spans.map(({ from }) => ({ from, to: from })),
      ),
    ];
  });
}

/** When a box of these hits is out. */
function duringHits(hits: readonly Span[]): (box: HitboxData) => Span[] {
  return ({ frames: [first, last] = [1, Number.POSITIVE_INFINITY] }) =>
    hits
      .map(({ from, to }) => ({ from: Math.max(from, first), to: Math.min(to, last) }))
      .filter(({ from, to }) => from <= to);
}

const ALWAYS = (): Span[] => [{ from: 1, to: Number.POSITIVE_INFINITY }];

/** Back to front: the body, what the move adds to it, and its hitboxes. */
export function boxesOfMove(editable: EditableCharacter, move: Move, physique: Physique): EditableBox[] {
  const location = locationOfMove(editable, move.id);
  const keys = keysOfMove(editable, move.id);
  const timeline = new MoveTimeline(move.ends, new Report());
  const timed = (from: number) => (box: BoxData) => timeline.spans(box as object, { from, to: move.duration });
  const sharing = move.hits.filter((_, index) => !keys.hits?.[index]?.hitbox);
  const partner = move.performer === NONE ? undefined : editable.loaded.character.entities[move.performer];
  const body = keys.body ? keys : { body: asWritten(partner?.hurtboxes ?? physique.hurtboxes[move.stance]) };
  return [
    ...editableBoxes(location, body, ['body'], { name: 'Body', kind: 'body' }, timed(1)),
    ...editableBoxes(location, keys, ['hurtbox'], { name: 'Hurtbox', kind: 'hurt' }, timed(move.ends[1] + 1)),
    ...(sharing.length > 0
      ? editableBoxes(location, keys, ['hitbox'], { name: 'Hitbox', kind: 'hit' }, duringHits(sharing))
      : []),
    ...move.hits.flatMap((hit, index) =>
      editableBoxes(
        location,
        keys,
        ['hits', index, 'hitbox'],
        { name: `Hit ${index + 1} hitbox`, kind: 'hit' },
        duringHits([hit]),
      ),
    ),
  ];
}

export function boxesOfEntity(editable: EditableCharacter, { id, boxes, hurtboxes }: EntityKind): EditableBox[] {
  const location = locationOf(editable, ['entities', id]);
  const keys = { hitbox: asWritten(boxes), hurtbox: asWritten(hurtboxes) };
  return [
    ...editableBoxes(location, keys, ['hurtbox'], { name: `${id} hurtbox`, kind: 'hurt' }, ALWAYS),
    ...editableBoxes(location, keys, ['hitbox'], { name: `${id} hitbox`, kind: 'hit' }, ALWAYS),
  ];
}

/** Adds a box to a move: to the hit on `frame`, if that hit has hitboxes of its own. */
export function addBox(editable: EditableCharacter, move: Move, key: 'hitbox' | 'hurtbox', frame: number): Change {
  const keys = keysOfMove(editable, move.id);
  const hit = Math.max(
    0,
    move.hits.findLastIndex(({ from }) => from <= frame),
  );
  const path = key === 'hitbox' && keys.hits?.[hit]?.hitbox ? ['hits', hit, key] : [key];
  const [x, y] = dataAt(keys, path) === undefined ? [20, 100] : [40, 60];
  const added: BoxData = { x: [x, x + 60], y: [y, y + 40] };
  return changeBoxes(locationOfMove(editable, move.id), keys, path, (old) =>
    old === undefined ? added : [...listOf(old), added],
  );
}
