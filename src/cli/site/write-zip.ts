import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { UserError } from '../command-context.ts';
import { diskFiles, exists, SITE_MANIFEST } from '../disk.ts';
import type { SiteFiles } from './gather.ts';

function isEarlierBuild(bytes: Uint8Array | undefined): boolean {
  try {
    return bytes !== undefined && SITE_MANIFEST in unzipSync(bytes, { filter: ({ name }) => name === SITE_MANIFEST });
  } catch {
    return false;
  }
}

/** Throws unless `path` is free, or holds a zip that `build` wrote. */
export async function checkZipPlace(path: string): Promise<void> {
  if ((await exists(path)) && !isEarlierBuild(await diskFiles.read(path)))
    throw new UserError(`${path} is there already and is not an earlier build, so nothing was written. Name another.`);
}

export async function writeZip(path: string, files: SiteFiles): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, zipSync(Object.fromEntries(files)));
}
