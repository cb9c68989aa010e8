import { placeOfKey } from '../../source/source-map.ts';
import { dataAt, type Path } from '../text/data.ts';
import { type Change, setKey } from './changes.ts';
import { type EditableCharacter, locationOfMove } from './editable-character.ts';

/**
 * What an edit to something of the system's does: changes the draft's own system for `everyone`, makes an `override` in
 * the character, or nothing, since only a move can be changed in part.
 */
export type SystemEdit = 'everyone' | 'override' | 'refused';

/** Undefined when `path` is in something of the character's own. */
export function systemEditAt(editable: EditableCharacter, [section = '', name]: Path): SystemEdit | undefined {
  const { data, loaded, owns } = editable;
  const id = String(name);
  if (section === 'moves') {
    if (!loaded.character.moves.some((move) => move.id === id && move.isSystem)) return undefined;
    return loaded.systemFiles.includes(locationOfMove(editable, id).file) ? 'everyone' : 'override';
  }
  if ((section !== 'states' && section !== 'entities') || dataAt(data, [section, id]) === undefined) return undefined;
  const { file } = placeOfKey(data[section] ?? {}, id);
  if (!loaded.systemFiles.includes(file)) return undefined;
  return owns(file) ? 'everyone' : 'refused';
}

/** Makes the character's own version of a system's move, which changes nothing yet. */
export function overrideOf(editable: EditableCharacter, id: string): Change {
  return setKey(locationOfMove(editable, id), ['like'], id);
}

/** A character's entry replaces the system's of that id whole, unless it is a move that is `like` its own id. */
export function withOverrides(editable: EditableCharacter, changes: readonly Change[]): Change[] {
  return changes.flatMap((change) => {
    const edit = systemEditAt(editable, change.path);
    if (edit === 'override') return [overrideOf(editable, String(change.path[1])), change];
    return edit === 'refused' ? [] : [change];
  });
}
