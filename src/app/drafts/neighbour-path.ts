import { characterId, DATA_FOLDER } from '../../content/file-names.ts';
import type { Files } from '../../content/source/files.ts';
import { type Draft, overlay, UNSAVED_FOLDER } from './draft.ts';

/**
 * A new draft is saved in the author's folder, so until then it must find the same characters beside it, such as a
 * patch to the fighter that it extends. Gives the site's path for a path beside the draft, or else the path itself.
 */
function neighbourPath(draft: Draft, characters: readonly string[], path: string): string {
  const beside = `${DATA_FOLDER}/${UNSAVED_FOLDER}/`;
  const home = characters.map((one) => /^yours\/[^/]+\//.exec(one)?.[0]).find(Boolean);
  if (home === undefined || !draft.folder.startsWith(`${UNSAVED_FOLDER}/`) || !path.startsWith(beside)) return path;
  const rest = path.slice(beside.length);
  // The draft takes the place of any character with its id.
  return characterId(rest.split('/')[0] ?? '') === draft.id ? path : `${DATA_FOLDER}/${home}${rest}`;
}

/** The files that a draft is loaded from: its own, over the site's. `characters` are the paths in the site's index. */
export function filesForDraft(draft: Draft, characters: readonly string[], site: Files): Files {
  // In a worker, `site` holds files under the paths that were asked for, so the unmapped path is tried too.
  return overlay(draft, {
    async read(path) {
      const beside = neighbourPath(draft, characters, path);
      return (await site.read(beside)) ?? (beside === path ? undefined : site.read(path));
    },
  });
}
