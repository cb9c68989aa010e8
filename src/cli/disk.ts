import { readdir, readFile, stat } from 'node:fs/promises';
import { sep } from 'node:path';
import type { Files } from '../content/source/files.ts';

export function withForwardSlashes(path: string): string {
  return path.split(sep).join('/');
}

export const diskFiles: Files = {
  async read(path) {
    // Only a plain file is read: a pipe or a device would never end.
    const info = await stat(path).catch(() => undefined);
    return info?.isFile() ? readFile(path).catch(() => undefined) : undefined;
  },
};

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

/** Every file below a folder, as paths from it, apart from hidden ones and packages. */
export async function filesBelow(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const found = await Promise.all(
    entries
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .map(async (entry) =>
        entry.isDirectory()
          ? (await filesBelow(`${folder}/${entry.name}`)).map((path) => `${entry.name}/${path}`)
          : [entry.name],
      ),
  );
  return found.flat().sort();
}
