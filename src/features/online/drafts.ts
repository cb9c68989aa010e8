import { idFrom, isFileName, newDraft, pathOf } from '../../app/drafts/draft.ts';
import { addDraft, readableDrafts } from '../../app/drafts/from-game.ts';
import { filesForDraft } from '../../app/drafts/neighbour-path.ts';
import type { SiteContent } from '../../app/site/content.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { JobCache } from '../../content/compiled/job-cache.ts';
import type { DataIndex } from '../../content/data-index.ts';
import { CHARACTER_FILE, characterId } from '../../content/file-names.ts';
import { folderOf } from '../../content/source/files.ts';
import type { Bundle } from '../../net/room/bundle-store.ts';
import type { Progress } from '../../util/progress.ts';

// The Workshop's drafts, as fighters to bring to a room and as the place to keep a fighter that was sent.

/** Loading a fighter takes a moment, so only this many of the latest drafts are offered. */
const MOST_DRAFTS = 11;

/** The drafts in this browser that load with no error, the latest first. */
export async function loadDraftFighters(
  { index, jobs, files, compile }: SiteContent,
  progress: Progress,
): Promise<LoadedCharacter[]> {
  const drafts = [...(await readableDrafts(index)).values()];
  const loaded = drafts
    .sort((a, b) => b.edited - a.edited)
    .slice(0, MOST_DRAFTS)
    .map(async (draft) => {
      const cache = new JobCache(filesForDraft(draft, index.characters, files), compile);
      const loading = cache.load({ kind: 'fighter', path: pathOf(draft, draft.main), rules: jobs.rules });
      return (await progress.track(loading.catch(() => undefined)))?.value;
    });
  return (await Promise.all(loaded)).filter((fighter) => fighter !== undefined);
}

/** Stores a fighter as a new draft. Returns what to tell the player. */
export async function keepAsDraft(index: DataIndex, name: string, { main, files }: Bundle): Promise<string> {
  const folder = `${folderOf(main)}/`;
  const own = [...files]
    .filter(([path]) => path.startsWith(folder) && isFileName(path.slice(folder.length)))
    .map(([path, bytes]) => [path === main ? CHARACTER_FILE : path.slice(folder.length), bytes] as const);
  if (!own.some(([path]) => path === CHARACTER_FILE)) return `${name} cannot be kept: its main file is not YAML.`;
  const key = await addDraft(index, newDraft(idFrom(characterId(main)), Object.fromEntries(own)));
  if (key === undefined) return `${name} could not be kept, because this browser's storage is full or blocked.`;
  const isShared = (path: string): boolean => /^data\/(stock|characters)\//.test(path);
  const base = [...files.keys()].find((path) => !path.startsWith(folder) && !isShared(path));
  const lacking = base ? ` It extends ${characterId(base)}, which is not kept with it.` : '';
  return `${name} is kept in the Workshop, and is on your character select here.${lacking}`;
}
