import { CHARACTER_FILE } from '../../content/character/gather.ts';
import type { Bench } from '../bench.ts';
import type { SiteIndex } from '../build.ts';
import { isSameContent } from '../drafts/draft.ts';
import { Refusal } from './archive.ts';
import { compare, contentsOf, type Disk, destinationOf, type OnDisk } from './disk.ts';

/** Whose version of the named files to keep; undefined leaves everything as it is. */
export type Choose = (names: readonly string[], folder: string) => Promise<'mine' | 'theirs' | undefined>;

function take(bench: Bench, onDisk: readonly OnDisk[]): void {
  if (onDisk.length === 0) return;
  const differing = onDisk.filter(({ name, bytes }) => !isSameContent(bytes, bench.draft.files[name]));
  if (differing.length > 0) bench.putFiles(contentsOf(differing));
  bench.amend({ base: { ...bench.draft.base, ...contentsOf(onDisk) } });
}

/** Takes in what has changed on disk and not here. Returns the names of files that have changed in both. */
export async function follow(bench: Bench, disk: Disk): Promise<string[]> {
  const onDisk = await disk.look(
    bench.draft,
    Object.keys(bench.draft.base).filter((name) => name in bench.draft.files),
  );
  const { theirs, clashes } = compare(bench.draft, onDisk);
  take(bench, theirs);
  return clashes.map(({ name }) => name);
}

/** Returns the folder saved in, or undefined if the author thought better of it. Nothing is written before they choose. */
export async function save(bench: Bench, disk: Disk, index: SiteIndex, choose: Choose): Promise<string | undefined> {
  const folder = destinationOf(bench.draft, index);
  const isNew = folder !== bench.draft.folder;
  if (folder === undefined || (isNew && bench.main !== CHARACTER_FILE))
    throw new Refusal('This server cannot save this character where it is. Make a copy, or export a zip.');
  const place = isNew ? { folder, base: {} } : {};
  const onDisk = await disk.look({ ...bench.draft, ...place });
  const { theirs, mine, clashes } = compare({ ...bench.draft, ...place }, onDisk);
  const choice =
    clashes.length > 0
      ? await choose(
          clashes.map(({ name }) => name),
          folder,
        )
      : 'mine';
  if (!choice) return undefined;
  bench.amend(place);
  take(bench, choice === 'theirs' ? [...theirs, ...clashes] : theirs);
  const writes = choice === 'mine' ? [...mine, ...clashes] : mine;
  // The main file goes last, so that a running game never meets it without its parts.
  for (const seen of writes.toSorted((a, b) => Number(a.name === bench.main) - Number(b.name === bench.main))) {
    const content = bench.draft.files[seen.name];
    if (content === undefined) continue;
    if (!(await disk.write(bench.draft, seen, content)))
      throw new Refusal(`${seen.name} changed on disk just now, so it was not overwritten. Save again to choose.`);
    bench.amend({ base: { ...bench.draft.base, [seen.name]: content } });
  }
  return folder;
}
