import { bytesOf, type Draft, pathOf, UNSAVED_FOLDER } from '../../app/drafts/draft.ts';
import { characterId, DATA_FOLDER, INDEX_FILE } from '../../content/file-names.ts';
import type { Build, SiteIndex } from './build.ts';
import { rulesOfDraft } from './own-system.ts';

/** Blob URLs by site path: the draft's files, and an index in which it replaces any roster fighter with its id. */
export function createDraftUrls(draft: Draft, index: SiteIndex, read: Build['read']): Map<string, string> {
  const others = index.characters.filter((other) => characterId(other) !== draft.id);
  const roster = JSON.stringify({
    ...index,
    rules: rulesOfDraft(draft, index.rules),
    characters: [`${draft.folder}/${draft.main}`, ...others],
  });
  const own = Object.entries(draft.files).map(([name, content]) => [pathOf(draft, name), content] as const);
  // The site cannot serve an unsaved draft's virtual folder, so the neighbours that it extends need URLs too.
  const beside = Object.entries(read).filter(([path]) => path.startsWith(`${DATA_FOLDER}/${UNSAVED_FOLDER}/`));
  const files = [...beside, ...own, [`${DATA_FOLDER}/${INDEX_FILE}`, roster] as const];
  return new Map(files.map(([path, content]) => [path, URL.createObjectURL(new Blob([bytesOf(content)]))]));
}
