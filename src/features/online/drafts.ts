import { type Draft, idFrom, isFileName, pathOf, readDraft, UNSAVED_FOLDER } from '../../app/drafts/draft.ts';
import { filesForDraft } from '../../app/drafts/neighbour-path.ts';
import { DraftStore, newKey } from '../../app/drafts/store.ts';
import { DATA, type SiteContent } from '../../app/site/content.ts';
import { siteFiles } from '../../app/site/files.ts';
import { CHARACTER_FILE } from '../../content/character/files.ts';
import { characterId, type LoadedCharacter, loadCharacter } from '../../content/character/load.ts';
import type { Ruleset } from '../../content/ruleset.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { folderOf } from '../../content/source/files.ts';
import { LoadCache, loadInputsOf } from '../../content/source/load-cache.ts';
import type { Bundle } from '../../net/room/bundle-store.ts';

// The Workshop's drafts, as fighters to bring to a room and as the place to keep a fighter that was sent.

/** Loading a fighter takes a moment, so only this many of the latest drafts are offered. */
const MOST_DRAFTS = 11;

function openStore(): DraftStore {
  return new DraftStore({ onChange: () => undefined, onFork: () => undefined });
}

/** The drafts in this browser that load with no error, the latest first. */
export async function loadDraftFighters({ roster }: SiteContent): Promise<LoadedCharacter[]> {
  const ruleset = loadInputsOf(roster[0])?.basis as Ruleset;
  const characters = roster.map((fighter) => loadInputsOf(fighter)?.key.slice(DATA.length + 1) ?? '');
  const site = siteFiles(fetch);
  const drafts = [...(await openStore().all()).values()]
    .map(readDraft)
    .flatMap((read) => (read.ok ? [read.value] : []));
  const loaded = drafts
    .sort((a, b) => b.edited - a.edited)
    .slice(0, MOST_DRAFTS)
    .map((draft) => {
      const path = pathOf(draft, draft.main);
      const loading = { files: filesForDraft(draft, characters, site), report: new Report() };
      return new LoadCache()
        .load(loading, path, ruleset, (own) => loadCharacter(own, ruleset, path))
        .catch(() => undefined);
    });
  return (await Promise.all(loaded)).filter((fighter) => fighter !== undefined);
}

/** Stores a fighter as a new draft. Returns what to tell the player. */
export async function keepAsDraft(name: string, { main, files }: Bundle): Promise<string> {
  const folder = `${folderOf(main)}/`;
  const own = [...files]
    .filter(([path]) => path.startsWith(folder) && isFileName(path.slice(folder.length)))
    .map(([path, bytes]) => [path === main ? CHARACTER_FILE : path.slice(folder.length), bytes] as const);
  if (!own.some(([path]) => path === CHARACTER_FILE)) return `${name} cannot be kept: its main file is not YAML.`;
  const id = idFrom(characterId(main));
  const draft: Draft = {
    id,
    folder: `${UNSAVED_FOLDER}/${id}`,
    main: CHARACTER_FILE,
    files: Object.fromEntries(own),
    base: {},
  };
  const store = openStore();
  store.put(newKey(), draft);
  await store.all();
  if (!store.isAllStored) return `${name} could not be kept, because this browser's storage is full or blocked.`;
  const isShared = (path: string): boolean => /^data\/(stock|characters)\//.test(path);
  const base = [...files.keys()].find((path) => !path.startsWith(folder) && !isShared(path));
  const lacking = base ? ` It extends ${characterId(base)}, which is not kept with it.` : '';
  return `${name} is kept in the Workshop, and is on your character select here.${lacking}`;
}
