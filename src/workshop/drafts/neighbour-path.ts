import { DATA } from '../../app/site/content.ts';
import { characterId } from '../../content/character/load.ts';
import { type Draft, UNSAVED_FOLDER } from './draft.ts';

/**
 * A new draft is saved in the author's folder, so until then it must find the same characters beside it, such as a
 * patch to the fighter that it extends. Gives the site's path for a path beside the draft, or else the path itself.
 */
export function neighbourPath(draft: Draft, characters: readonly string[], path: string): string {
  const beside = `${DATA}/${UNSAVED_FOLDER}/`;
  const home = characters.map((one) => /^yours\/[^/]+\//.exec(one)?.[0]).find(Boolean);
  if (home === undefined || !draft.folder.startsWith(`${UNSAVED_FOLDER}/`) || !path.startsWith(beside)) return path;
  const rest = path.slice(beside.length);
  // The draft takes the place of any character with its id.
  return characterId(rest.split('/')[0] ?? '') === draft.id ? path : `${DATA}/${home}${rest}`;
}
