import { readFile } from 'node:fs/promises';
import { filesBelow } from '../src/cli/disk.ts';
import { digestOf } from '../src/content/source/digest.ts';

/** A digest of the code in these folders, without its tests, and of the versions of its libraries. */
export async function digestOfSource(root: string, folders: readonly string[]): Promise<string> {
  const paths = ['package.json', 'package-lock.json'];
  for (const folder of folders)
    paths.push(...(await filesBelow(`${root}/${folder}`)).map((path) => `${folder}/${path}`));
  const sources = paths.filter((path) => !/\.test\.ts$|\/testing\//.test(path)).sort();
  // A package that is built from a git URL may have no lock file.
  const contents = await Promise.all(sources.map((path) => readFile(`${root}/${path}`).catch(() => Buffer.of())));
  return digestOf(Buffer.concat(contents));
}
