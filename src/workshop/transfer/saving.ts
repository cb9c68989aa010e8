import { UserError } from '../../app/drafts/archive.ts';
import { isSameContent } from '../../app/drafts/draft.ts';
import { CHARACTER_FILE } from '../../content/file-names.ts';
import type { SiteIndex } from '../drafts/build.ts';
import type { DraftEditor } from '../drafts/draft-editor.ts';
import { compare, contentsOf, type Disk, type DiskFile, destinationOf } from './disk.ts';

/** Whose version of the named files to keep; undefined leaves everything as it is. */
export type ResolveConflict = (names: readonly string[], folder: string) => Promise<'mine' | 'theirs' | undefined>;

function acceptDiskVersions(editor: DraftEditor, onDisk: readonly DiskFile[]): void {
  if (onDisk.length === 0) return;
  const differing = onDisk.filter(({ name, bytes }) => !isSameContent(bytes, editor.draft.files[name]));
  if (differing.length > 0) editor.putFiles(contentsOf(differing));
  editor.setMetadata({ base: { ...editor.draft.base, ...contentsOf(onDisk) } });
}

/** Pulls what has changed on disk and not here. Returns the names of files that have changed in both. */
export async function pullFromDisk(editor: DraftEditor, disk: Disk): Promise<string[]> {
  const onDisk = await disk.read(
    editor.draft,
    Object.keys(editor.draft.base).filter((name) => name in editor.draft.files),
  );
  const { theirs, conflicts } = compare(editor.draft, onDisk);
  acceptDiskVersions(editor, theirs);
  return conflicts.map(({ name }) => name);
}

/** Returns the folder saved in, or undefined if the author cancelled. Nothing is written before they choose. */
export async function save(
  editor: DraftEditor,
  disk: Disk,
  index: SiteIndex,
  resolveConflict: ResolveConflict,
): Promise<string | undefined> {
  const folder = destinationOf(editor.draft, index);
  const isNew = folder !== editor.draft.folder;
  if (folder === undefined || (isNew && editor.main !== CHARACTER_FILE))
    throw new UserError('This server cannot save this character where it is. Make a copy, or export a zip.');
  const place = isNew ? { folder, base: {} } : {};
  const onDisk = await disk.read({ ...editor.draft, ...place });
  const { theirs, mine, conflicts } = compare({ ...editor.draft, ...place }, onDisk);
  const choice =
    conflicts.length > 0
      ? await resolveConflict(
          conflicts.map(({ name }) => name),
          folder,
        )
      : 'mine';
  if (!choice) return undefined;
  editor.setMetadata(place);
  acceptDiskVersions(editor, choice === 'theirs' ? [...theirs, ...conflicts] : theirs);
  const writes = choice === 'mine' ? [...mine, ...conflicts] : mine;
  // The main file goes last, so that a running game never loads it before the files it includes.
  for (const seen of writes.toSorted((a, b) => Number(a.name === editor.main) - Number(b.name === editor.main))) {
    const content = editor.draft.files[seen.name];
    if (content === undefined) continue;
    if (!(await disk.write(editor.draft, seen, content)))
      throw new UserError(`${seen.name} changed on disk just now, so it was not overwritten. Save again to choose.`);
    editor.setMetadata({ base: { ...editor.draft.base, [seen.name]: content } });
  }
  return folder;
}
