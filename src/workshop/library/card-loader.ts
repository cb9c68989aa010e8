import { ZIP_TYPE, zip } from '../../app/drafts/archive.ts';
import { type Draft, readDraft, salvage } from '../../app/drafts/draft.ts';
import { download } from '../../browser/download.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { asAuthorKnowsIt, characterId, DATA_FOLDER } from '../../content/file-names.ts';
import { type Files, folderOf } from '../../content/source/files.ts';
import { build } from '../drafts/build.ts';
import { ask } from '../widgets/dialogs.tsx';
import type { Card } from './library.tsx';

/** An empty draft of a roster fighter, by its path in the index. Its files are found when it is first loaded. */
export function draftAt(path: string): Draft {
  return {
    id: characterId(path),
    folder: folderOf(path),
    main: path.slice(path.lastIndexOf('/') + 1),
    files: {},
    base: {},
  };
}

/** Makes the library's cards. Their portraits load one at a time, yielding to the event loop in between. */
export class CardLoader {
  private readonly site: Files;
  private queue: Promise<unknown> = Promise.resolve();
  private isWanted = true;

  constructor(site: Files) {
    this.site = site;
  }

  close(): void {
    this.isWanted = false;
  }

  private load(draft: Draft): Promise<LoadedCharacter | undefined> {
    const loading = this.queue
      .then(() => new Promise((resolve) => setTimeout(resolve)))
      .then(async () => (this.isWanted ? (await build(draft, this.site)).editable?.loaded : undefined))
      // Opening the draft reports the error; its card only goes without a portrait.
      .catch(() => undefined);
    this.queue = loading;
    return loading;
  }

  ofRoster(path: string, open: () => void): Card {
    const draft = draftAt(path);
    return {
      key: path,
      id: draft.id,
      note: asAuthorKnowsIt(`${DATA_FOLDER}/${draft.folder}`).replace(`${DATA_FOLDER}/`, ''),
      load: () => this.load(draft),
      open,
    };
  }

  /** Most recently edited first. */
  ofDrafts(stored: ReadonlyMap<string, unknown>, open: (key: string) => void, remove: (key: string) => void): Card[] {
    const cards = [...stored].map(([key, record]) => {
      const result = readDraft(record);
      const id = result.ok ? result.value.id : 'Unreadable draft';
      const confirm = async (): Promise<void> => {
        if (await ask(`Delete ${id}?`, 'The draft goes for good. Files on disk and exported zips stay.', ['Delete']))
          remove(key);
      };
      const card = { key, id, remove: confirm, edited: 0 };
      const rescue = (): void => download('rescued.zip', zip('rescued', salvage(record)), ZIP_TYPE);
      if (!result.ok) return { ...card, note: result.reason, rescue };
      const draft = result.value;
      const note = new Date(draft.edited).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
      return { ...card, note, edited: draft.edited, load: () => this.load(draft), open: () => open(key) };
    });
    return cards.sort((a, b) => b.edited - a.edited);
  }
}
