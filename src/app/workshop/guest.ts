import { INDEX_FILE } from '../../content/catalogue.ts';
import { characterId } from '../../content/character/load.ts';
import type { Files } from '../../content/source/files.ts';
import { DATA } from '../site/content.ts';
import { readIndex } from './build.ts';
import { type Draft, overlay } from './drafts/draft.ts';

/** The site's files with a draft on the roster, in the place of any fighter that has its id. */
export function withDraft(site: Files, draft: Draft): Files {
  const files = overlay(draft, site);
  return {
    async read(path) {
      if (path !== `${DATA}/${INDEX_FILE}`) return files.read(path);
      const index = await readIndex(site);
      const others = index.characters.filter((other) => characterId(other) !== draft.id);
      return new TextEncoder().encode(
        JSON.stringify({ ...index, characters: [`${draft.folder}/${draft.main}`, ...others] }),
      );
    },
  };
}
