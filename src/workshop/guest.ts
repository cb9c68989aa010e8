import { DATA } from '../app/site/content.ts';
import { INDEX_FILE } from '../content/catalogue.ts';
import { characterId } from '../content/character/load.ts';
import type { SiteIndex } from './build.ts';
import { bytesOf, type Draft, pathOf } from './drafts/draft.ts';

/** URLs for a draft's files, and for an index that has it on the roster in the place of any fighter with its id. */
export function lend(draft: Draft, index: SiteIndex): Map<string, string> {
  const others = index.characters.filter((other) => characterId(other) !== draft.id);
  const roster = JSON.stringify({ ...index, characters: [`${draft.folder}/${draft.main}`, ...others] });
  const own = Object.entries(draft.files).map(([name, content]) => [pathOf(draft, name), content] as const);
  const files = [...own, [`${DATA}/${INDEX_FILE}`, roster] as const];
  return new Map(files.map(([path, content]) => [path, URL.createObjectURL(new Blob([bytesOf(content)]))]));
}
