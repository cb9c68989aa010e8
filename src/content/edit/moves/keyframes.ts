import type { Move } from '../../../core/definitions/move.ts';
import { at } from '../../../util/lists.ts';
import { formsOf } from '../../character/forms.ts';
import type { AnimationData, KeyData, PoseData } from '../../look/animation-schema.ts';
import { entriesOf } from '../../source/source-map.ts';
import { dataAt, type Path, withValue } from '../text/data.ts';
import { type Change, setKey } from './changes.ts';
import { type EditableCharacter, locationOf, locationOfMove, type YamlLocation } from './editable-character.ts';

/** The animation that is being posed. */
export interface PoseTarget {
  readonly form: number;
  readonly animation: string;
  readonly list: 'keys' | 'throw';
  /** Given when the change is for this move, and not for all that play the animation. */
  readonly move: Move | undefined;
}

/** The index of a keyframe. With `at`, a new keyframe is inserted there at that time. */
export interface KeyframeRef {
  readonly index: number;
  readonly at?: string;
}

/** Where to edit part of a form's look: in the form or the character if either defines it, else as new in the form. */
export function locationInForm(editable: EditableCharacter, form: number, path: Path): YamlLocation {
  const id = Object.keys(editable.data.forms ?? {})[form];
  const inForm = id === undefined ? path : ['forms', id, ...path];
  return locationOf(editable, [inForm, path].find((place) => dataAt(editable.data, place)) ?? inForm);
}

function ownAnimations({ data }: EditableCharacter, form: number): Readonly<Record<string, AnimationData>> {
  return at(formsOf(data), form).data.animations ?? {};
}

function keysOf(editable: EditableCharacter, { form, animation, list }: PoseTarget): readonly KeyData[] {
  const own = ownAnimations(editable, form);
  const stock = editable.stock.animations ?? {};
  const follow = (name: string, isStock: boolean): readonly KeyData[] | undefined => {
    const found = !isStock && Object.hasOwn(own, name) ? own[name] : stock[name];
    return found?.[list] ?? (found?.like === undefined ? undefined : follow(found.like, found.like === name));
  };
  const keys = follow(animation, false) ?? [];
  return list === 'throw' && keys.length === 0 ? (follow('throw', false) ?? []) : keys;
}

/** A name for a move's new animation: its id, with a number added if something else would play that name. */
function freeName(editable: EditableCharacter, form: number, move: Move, stateNames: readonly string[]): string {
  const own = ownAnimations(editable, form);
  const isTaken = (name: string): boolean =>
    Object.hasOwn(own, name) ||
    stateNames.includes(name) ||
    Object.values(own).some(({ like }) => like === name) ||
    at(editable.loaded.look.puppets, form).moves.some((played, index) => played === name && index !== move.index);
  let name = move.id;
  for (let count = 2; isTaken(name); count++) name = `${move.id}_${count}`;
  return name;
}

/**
 * Sets some of a key's pose. A move that plays a stock animation, or that of a move it is like, is first given a copy
 * of its own. `settings` are for the animation as a whole.
 */
export function poseKey(
  editable: EditableCharacter,
  target: PoseTarget,
  keyframe: KeyframeRef,
  pose: PoseData,
  settings: AnimationData,
  stateNames: readonly string[],
): Change[] {
  const { form, animation, list, move } = target;
  const isOwn = Object.hasOwn(ownAnimations(editable, form), animation);
  const written = move && dataAt(editable.data, locationOfMove(editable, move.id).path.concat('animation'));
  const needsCopy = move !== undefined && !(isOwn && (animation === move.id || animation === written));
  const name = needsCopy ? freeName(editable, form, move, stateNames) : animation;
  const location = locationInForm(editable, form, ['animations', name]);
  const update = (old: unknown): unknown => {
    const keys = Array.isArray(old) && old.length > 0 ? old : keysOf(editable, target).map(asWritten);
    if (keyframe.at !== undefined) return keys.toSpliced(keyframe.index, 0, asWritten({ at: keyframe.at, ...pose }));
    return withPose(keys, [keyframe.index], pose);
  };
  const mustName = needsCopy && (move.animation ?? move.id) !== name;
  return [
    ...(mustName ? [setKey(locationOfMove(editable, move.id), ['animation'], name)] : []),
    ...(needsCopy || !isOwn ? [setKey(location, ['like'], animation)] : []),
    ...Object.entries(settings).map(([key, value]) => setKey(location, [key], value)),
    { file: location.file, path: [...location.path, list], update },
  ];
}

/** A keyframe ready to write: its keys in source order, and a numeric `at` unquoted. */
function asWritten(key: KeyData): object {
  const time = Number.isNaN(Number(key.at)) ? key.at : Number(key.at);
  return { ...Object.fromEntries(entriesOf(key)), at: time };
}

function withPose(data: unknown, path: Path, { bones = {}, ...body }: PoseData): unknown {
  const values = [
    ...Object.entries(body).map(([key, value]) => [[key], value] as const),
    ...Object.entries(bones).map(([bone, value]) => [['bones', bone], value] as const),
  ];
  return values.reduce((result, [key, value]) => withValue(result, [...path, ...key], value), data);
}

/** Sets some of a pose in `look.poses`, which merges over the stock one of its name. */
export function poseNamed(editable: EditableCharacter, form: number, name: string, pose: PoseData): Change {
  return { ...locationInForm(editable, form, ['look', 'poses', name]), update: (old) => withPose(old, [], pose) };
}
