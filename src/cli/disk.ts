import { lstat, readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, sep } from 'node:path';
import type { Files } from '../content/source/files.ts';

export function withForwardSlashes(path: string): string {
  return path.split(sep).join('/');
}

async function readPlain(path: string): Promise<Uint8Array | undefined> {
  // Only a plain file is read: a pipe or a device would never end.
  const info = await stat(path).catch(() => undefined);
  return info?.isFile() ? readFile(path).catch(() => undefined) : undefined;
}

/**
 * A path as the disk spells it. Text is always read composed, while the accents of any name may be stored decomposed,
 * as in files from a Mac.
 */
export async function spelledOnDisk(path: string): Promise<string> {
  if (path.normalize('NFD') === path.normalize() || (await exists(path))) return path;
  const [folder, name] = [await spelledOnDisk(dirname(path)), basename(path)];
  const names = await readdir(folder).catch((): string[] => []);
  const found = names.includes(name) ? name : names.find((other) => other.normalize() === name.normalize());
  return `${folder.replace(/\/$/, '')}/${found ?? name}`;
}

export const diskFiles: Files = { read: async (path) => readPlain(await spelledOnDisk(path)) };

export async function exists(path: string): Promise<boolean> {
  return (await lstat(path).catch(() => undefined)) !== undefined;
}

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

/** Marks a folder that `build` wrote, and lists its files. */
export const SITE_MANIFEST = '.phasebreak-site.json';

/** Every file below a folder, as paths from it, apart from hidden ones, packages and sites built inside it. */
export async function filesBelow(folder: string, isTop = true): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  if (!isTop && entries.some(({ name }) => name === SITE_MANIFEST)) return [];
  const inside = async (name: string): Promise<string[]> =>
    (await filesBelow(`${folder}/${name}`, false)).map((path) => `${name}/${path}`);
  const found = await Promise.all(
    entries
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .map((entry) => (entry.isDirectory() ? inside(entry.name) : [entry.name])),
  );
  return found.flat().sort();
}
