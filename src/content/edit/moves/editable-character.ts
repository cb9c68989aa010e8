import { NONE } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import type { FullMove } from '../../character/inherit.ts';
import { type LoadedCharacter, loadCharacter } from '../../character/load.ts';
import { withSystem } from '../../look/load.ts';
import type { LookData } from '../../look/schema.ts';
import { loadStock } from '../../look/stock.ts';
import type { Ruleset } from '../../ruleset.ts';
import type { CharacterData } from '../../schema/character.ts';
import type { Loading } from '../../source/read.ts';
import { placeOfKey } from '../../source/source-map.ts';
import { loadSystem } from '../../system/load.ts';
import { dataAt, type Path } from '../text/data.ts';

/** A loaded character with its source data, which the Workshop edits. */
export interface EditableCharacter {
  readonly ruleset: Ruleset;
  readonly loaded: LoadedCharacter;
  /** All of its files merged. */
  readonly data: CharacterData;
  readonly moves: readonly FullMove[];
  /** The poses and animations that it starts from: the stock ones and the system's. */
  readonly stock: LookData;
  readonly main: string;
  /** Whether a file is the author's to change. An extended character's are not, nor are those of the site's system. */
  owns(file: string): boolean;
}

export async function loadEditableCharacter(
  loading: Loading,
  ruleset: Ruleset,
  main: string,
  owns: EditableCharacter['owns'],
): Promise<EditableCharacter | undefined> {
  let merged: Pick<EditableCharacter, 'data' | 'moves'> | undefined;
  const onMerged = (data: CharacterData, moves: readonly FullMove[]): void => {
    merged = { data, moves };
  };
  const loaded = await loadCharacter(loading, ruleset, main, { onMerged });
  const [shipped, system] = loaded
    ? [await loadStock(loading, ruleset.dataFolder), await loadSystem(loading, ruleset)]
    : [];
  const stock = shipped && system && withSystem(shipped, system.data);
  return loaded && stock && merged && { ruleset, loaded, stock, main, owns, ...merged };
}

/** The file and YAML path at which a value is written, or would be added. */
export interface YamlLocation {
  readonly file: string;
  readonly path: Path;
}

/** Where to edit `path`: the file that defines its deepest existing key, or the main file if that one is read-only. */
export function locationOf({ data, main, owns }: EditableCharacter, path: Path): YamlLocation {
  const depth = path.findLastIndex((_, index) => dataAt(data, path.slice(0, index + 1)) !== undefined);
  const file = depth < 0 ? main : placeOfKey(dataAt(data, path.slice(0, depth)) as object, String(path[depth])).file;
  return { file: owns(file) ? file : main, path };
}

export function locationOfMove(editable: EditableCharacter, id: string): YamlLocation {
  const { data, loaded, owns } = editable;
  const move = loaded.character.moves.find((one) => one.id === id);
  if (move && move.performer !== NONE)
    return locationOf(editable, ['entities', at(loaded.character.entities, move.performer).id, 'moves', id]);
  // A system's move that the character has changed is edited where that change is.
  const written = (move?.isSystem && data.moves?.[id]) || {};
  const file = Object.keys(written)
    .map((key) => placeOfKey(written, key).file)
    .find((one) => owns(one) && !loaded.systemFiles.includes(one));
  if (file !== undefined) return { file, path: ['moves', id] };
  const inForms = Object.keys(data.forms ?? {}).map((form) => ['forms', form, 'moves', id]);
  return locationOf(editable, [...inForms, ['states', id]].find((path) => dataAt(data, path)) ?? ['moves', id]);
}

/** A move's or state's keys, with all that it inherits. */
export function keysOfMove({ moves, data }: EditableCharacter, id: string): FullMove['data'] {
  return moves.find((move) => move.id === id)?.data ?? data.states?.[id] ?? {};
}
