import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, relative } from 'node:path';
import { staysInside } from '../content/source/files.ts';
import { isDefPath } from '../mugen/files/find-def.ts';
import type { SourceFile } from '../mugen/files/folder.ts';
import { ImportRefusal, LIMITS } from '../mugen/files/limits.ts';
import { decodeText } from '../mugen/files/text.ts';
import { openZip } from '../mugen/files/zip.ts';

export interface MugenFiles {
  readonly files: readonly SourceFile[];
  /** The .def that the user named, if they named one. */
  readonly def?: SourceFile | undefined;
}

/** Paths on disk stay bytes, because a zip from Japan often unpacks to names that are not UTF-8. */
function inside(folder: Buffer, name: Buffer): Buffer {
  return Buffer.concat([folder, Buffer.from('/'), name]);
}

/**
 * The plain files in and below a folder, nearest first, up to one more than the limit. Hidden files are left out, and
 * so are links that lead outside it: a character from a stranger must not copy the user's files into the result.
 */
async function listFiles(top: string): Promise<SourceFile[]> {
  const root = await realpath(top);
  const files: SourceFile[] = [];
  const folders: { prefix: string; onDisk: Buffer }[] = [{ prefix: '', onDisk: Buffer.from(root) }];
  for (const { prefix, onDisk } of folders) {
    const entries = await readdir(onDisk, { withFileTypes: true, encoding: 'buffer' }).catch(() => []);
    for (const entry of entries.sort((one, two) => one.name.compare(two.name))) {
      const [name, place] = [decodeText(entry.name), inside(onDisk, entry.name)];
      if (name.startsWith('.')) continue;
      if (entry.isDirectory() && folders.length <= LIMITS.files)
        folders.push({ prefix: `${prefix}${name}/`, onDisk: place });
      const info = await stat(place).catch(() => undefined);
      if (!info?.isFile() || (entry.isSymbolicLink() && !staysInside(relative(root, await realpath(place))))) continue;
      const path = prefix + name.replaceAll('\\', '/');
      if (files.push({ path, size: info.size, read: () => readFile(place) }) > LIMITS.files) return files;
    }
  }
  return files;
}

/** The files of the MUGEN character at a path, which is its .def, its folder or a zip. */
export async function openMugenPath(path: string): Promise<MugenFiles> {
  const info = await stat(path).catch(() => undefined);
  if (!info) throw new ImportRefusal(`There is no file or folder ${path}.`);
  if (info.isDirectory()) {
    const files = await listFiles(path);
    if (files.length > LIMITS.files) throw new ImportRefusal(`${path} has more than ${LIMITS.files} files, the limit.`);
    // The folder's own name says which of several .def files is the usual one.
    const name = basename(await realpath(path));
    return { files: files.map((file) => ({ ...file, path: `${name || 'top'}/${file.path}` })) };
  }
  const named = { path: basename(path), size: info.size, read: () => readFile(path) };
  if (info.isFile() && /\.zip$/i.test(path)) return { files: await openZip(named) };
  if (info.isFile() && isDefPath(path)) return { files: await listFiles(dirname(path)), def: named };
  const advice = /\.(rar|7z)$/i.test(path) ? ' Unpack it, and import the folder.' : '';
  throw new ImportRefusal(`${path} is not a .def, a folder or a zip.${advice}`);
}
