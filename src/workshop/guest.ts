import { DATA } from '../app/site/content.ts';
import { INDEX_FILE } from '../content/catalogue.ts';
import { characterId } from '../content/character/load.ts';
import type { Build, SiteIndex } from './build.ts';
import { bytesOf, type Draft, NOWHERE, pathOf } from './drafts/draft.ts';

/** URLs for a draft's files, and for an index that has it on the roster in the place of any fighter with its id. */
export function lend(draft: Draft, index: SiteIndex, read: Build['read']): Map<string, string> {
  const others = index.characters.filter((other) => characterId(other) !== draft.id);
  const roster = JSON.stringify({ ...index, characters: [`${draft.folder}/${draft.main}`, ...others] });
  const own = Object.entries(draft.files).map(([name, content]) => [pathOf(draft, name), content] as const);
  // The site has no files beside a draft that is on no disk, so those that it extends are lent too.
  const beside = Object.entries(read).filter(([path]) => path.startsWith(`${DATA}/${NOWHERE}/`));
  const files = [...beside, ...own, [`${DATA}/${INDEX_FILE}`, roster] as const];
  return new Map(files.map(([path, content]) => [path, URL.createObjectURL(new Blob([bytesOf(content)]))]));
}
