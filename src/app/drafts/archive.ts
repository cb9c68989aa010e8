import { zipSync } from 'fflate';
import { CHARACTER_FILE } from '../../content/file-names.ts';
import { folderOf, isAbsolute } from '../../content/source/files.ts';
import { DamagedZip, type ZipEntry, zipEntries } from '../../content/source/zip.ts';
import { bytesOf, type Draft, type DraftFiles, idFrom, isFileName, newDraft, textOf } from './draft.ts';

export const ZIP_TYPE = 'application/zip';

/** The largest import, far above any real character. */
const LIMITS = { megabytes: 50, files: 1000 };

/** An expected error, not a bug: its message is shown to the author as it is, and nothing is logged. */
export class UserError extends Error {}

/** Totals an import's files, so that one over the limits is refused before it is read. */
export class ImportLimiter {
  private bytes = 0;
  private files = 0;

  count(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > LIMITS.megabytes * 1_000_000)
      throw new UserError(`It holds more than ${LIMITS.megabytes} MB, which is the most that a character may.`);
    if (++this.files > LIMITS.files)
      throw new UserError(`It holds more than ${LIMITS.files} files, which is the most that a character may.`);
  }
}

/** Hidden and system files, which an import drops without saying so. */
export function isClutter(path: string): boolean {
  return /(^|\/)(\.[^./]|(__MACOSX|node_modules)(\/|$)|Thumbs\.db$)/.test(path);
}

/** An import's files by path, and the paths skipped because a character cannot use them. */
export interface ImportedFiles {
  readonly files: Readonly<Record<string, Uint8Array>>;
  readonly skipped: readonly string[];
}

/** Every path and size is checked before anything is unpacked. */
export function unzip(bytes: Uint8Array): ImportedFiles {
  const limiter = new ImportLimiter();
  const wanted = new Map<string, ZipEntry>();
  const skipped: string[] = [];
  try {
    for (const entry of zipEntries(bytes)) {
      const path = entry.name.replaceAll('\\', '/').replace(/^\.\//, '').normalize('NFC');
      if (isAbsolute(path) || path.split('/').includes('..'))
        throw new UserError(`The zip has a path that leads out of the character's folder: ${entry.name.slice(0, 200)}`);
      if (path === '' || path.endsWith('/') || isClutter(path)) continue;
      limiter.count(isFileName(path) ? entry.size : 0);
      if (isFileName(path)) wanted.set(path, entry);
      else skipped.push(path);
    }
    return { files: Object.fromEntries([...wanted].map(([path, entry]) => [path, entry.read()])), skipped };
  } catch (error) {
    throw error instanceof DamagedZip ? new UserError(error.message) : error;
  }
}

/** A zip that unpacks to one folder. */
export function zip(folder: string, files: DraftFiles): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([name, content]) => [`${folder}/${name}`, bytesOf(content)]);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}

/** A character of one file becomes a folder, whose name is its id. */
export function asFolder(files: DraftFiles, main: string): DraftFiles {
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [name === main ? CHARACTER_FILE : name, content]),
  );
}

/** An imported character's main file. Found by pattern and not by parsing, so that broken YAML can still be imported. */
export function findMainFile({ files }: ImportedFiles): string | undefined {
  const paths = Object.keys(files).filter((path) => /\.ya?ml$/i.test(path));
  const has = (path: string, key: string): boolean =>
    new RegExp(`^["']?(${key})["']?\\s*:`, 'm').test(textOf(files[path] ?? ''));
  const named = paths.filter((path) => `/${path}`.endsWith(`/${CHARACTER_FILE}`));
  const mains = named.length > 0 ? named : paths.filter((path) => has(path, 'name|extend') && !has(path, 'p1|layers'));
  const depth = (path: string): number => path.split('/').length;
  const [main, ...others] = mains.filter((path) => depth(path) === Math.min(...mains.map(depth)));
  if (others.length > 0)
    throw new UserError(`It holds several characters (${[main, ...others].join(', ')}). Import one at a time.`);
  return main;
}

/** `title` gives the draft's id when neither its folder nor its file name does. */
export function draftFromImport(
  incoming: ImportedFiles,
  main: string,
  title: string | undefined,
): { draft: Draft; skipped: string[] } {
  const root = folderOf(main) === '.' ? '' : `${folderOf(main)}/`;
  const paths = Object.keys(incoming.files);
  const inside = paths
    .filter((path) => path.startsWith(root))
    .map((path) => [path.slice(root.length), incoming.files[path]]);
  const name = main.slice(root.length);
  const written = /^name:(.*?)(#|$)/m.exec(textOf(incoming.files[main] ?? ''))?.[1];
  const id = idFrom(
    name === CHARACTER_FILE ? (root.split('/').at(-2) ?? title ?? written ?? '') : name.replace(/\.\w+$/, ''),
  );
  return {
    draft: newDraft(id, asFolder(Object.fromEntries(inside), name)),
    skipped: [...incoming.skipped, ...paths.filter((path) => !path.startsWith(root))],
  };
}
