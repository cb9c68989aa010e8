import { mkdir, readdir, rm, rmdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { UserError } from '../command-context.ts';
import { diskFiles, filesBelow, SITE_MANIFEST } from '../disk.ts';
import type { SiteFiles } from './gather.ts';

/** Removes what the last build wrote, and nothing else. */
async function clearEarlierBuild(out: string): Promise<void> {
  const manifest = await diskFiles.read(`${out}/${SITE_MANIFEST}`);
  const visible = (await readdir(out).catch(() => [])).filter((name) => !name.startsWith('.'));
  if (!manifest && visible.length > 0)
    throw new UserError(`${out} holds other files, so nothing was written. Name a new or empty folder.`);
  const written: unknown = manifest ? JSON.parse(new TextDecoder().decode(manifest)) : [];
  for (const path of await filesBelow(out)) {
    if (!Array.isArray(written) || !written.includes(path)) continue;
    await rm(`${out}/${path}`);
    // This fails, as it should, until the folder is empty.
    if (path.includes('/')) await rmdir(dirname(`${out}/${path}`)).catch(() => undefined);
  }
}

export async function writeFolder(out: string, files: SiteFiles): Promise<void> {
  await clearEarlierBuild(out);
  for (const [path, bytes] of files) {
    await mkdir(dirname(`${out}/${path}`), { recursive: true });
    await writeFile(`${out}/${path}`, bytes);
  }
}
