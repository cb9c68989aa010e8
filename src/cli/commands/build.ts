import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, resolve, sep } from 'node:path';
import { INDEX_FILE, loadCatalogue } from '../../content/catalogue.ts';
import { CONTROLS_FILE, loadControls } from '../../content/controls/load.ts';
import { loadOnline, ONLINE_FILE } from '../../content/online/load.ts';
import { formatDiagnostic, Report } from '../../content/source/diagnostics.ts';
import type { Files } from '../../content/source/files.ts';
import { loadStage } from '../../content/stage/load.ts';
import {
  type CommandContext,
  ExitCode,
  pluralize,
  type SiteCommandContext,
  UsageError,
  UserError,
} from '../command-context.ts';
import { diskFiles, filesBelow, SITE_MANIFEST } from '../disk.ts';
import { printFolderSummary } from '../folder/summary.ts';
import { DataFolder } from '../server/data-folder.ts';
import { authorFolder } from './play.ts';

const DATA = 'data/';

/** Loads everything as the page will. Only the author's files that this reads are published. */
async function gatherData(siteData: DataFolder, context: CommandContext): Promise<Map<string, Uint8Array> | undefined> {
  const index = await siteData.index();
  const gathered = new Map<string, Uint8Array>([[DATA + INDEX_FILE, new TextEncoder().encode(JSON.stringify(index))]]);
  const files: Files = {
    async read(path) {
      const bytes =
        gathered.get(path) ?? (path.startsWith(DATA) ? await siteData.read(path.slice(DATA.length)) : undefined);
      if (bytes) gathered.set(path, bytes);
      return bytes;
    },
  };
  const report = new Report();
  const { diagnostics, stagePaths, controlsPath, onlinePath } = await loadCatalogue(files, DATA.slice(0, -1));
  await loadControls({ files, report }, DATA + CONTROLS_FILE, controlsPath);
  await loadOnline({ files, report }, DATA + ONLINE_FILE, onlinePath);
  for (const path of stagePaths) await loadStage({ files, report }, path);
  for (const path of await filesBelow(context.dataFolder)) await files.read(DATA + path);

  const all = [...diagnostics, ...report.diagnostics];
  for (const diagnostic of all) {
    const file = (await siteData.locate(diagnostic.file.slice(DATA.length))) ?? diagnostic.file;
    context.error(formatDiagnostic({ ...diagnostic, file }));
  }
  return all.some(({ severity }) => severity === 'error') ? undefined : gathered;
}

/** Removes what the last build wrote, and nothing else. */
async function clearEarlierBuild(out: string): Promise<void> {
  const manifest = await diskFiles.read(`${out}/${SITE_MANIFEST}`);
  const visible = (await readdir(out).catch(() => [])).filter((name) => !name.startsWith('.'));
  if (!manifest && visible.length > 0)
    throw new UserError(`${out} holds other files, so nothing was written. Name a new or empty folder.`);
  const written: unknown = manifest ? JSON.parse(new TextDecoder().decode(manifest)) : [];
  for (const path of await filesBelow(out))
    if (Array.isArray(written) && written.includes(path)) await rm(`${out}/${path}`);
}

export async function build(
  folder: string | undefined,
  out: string | undefined,
  context: SiteCommandContext,
): Promise<ExitCode> {
  if (out === undefined) throw new UsageError('say where the site goes: build [DIR] --out OUT');
  const site = await context.site();
  if ([site, context.dataFolder].some((own) => `${resolve(out)}${sep}`.startsWith(`${resolve(own)}${sep}`))) {
    throw new UserError(`${out} is one of the game's own folders. Name another.`);
  }
  const own = await authorFolder(folder, context);
  await printFolderSummary(own, context);
  const files = await gatherData(new DataFolder(context.dataFolder, own), context);
  if (!files) return ExitCode.Failure;
  for (const path of await filesBelow(site))
    if (!path.startsWith(DATA)) files.set(path, await readFile(`${site}/${path}`));

  await clearEarlierBuild(out);
  await mkdir(out, { recursive: true });
  await writeFile(`${out}/${SITE_MANIFEST}`, JSON.stringify([...files.keys()]));
  for (const [path, bytes] of files) {
    await mkdir(dirname(`${out}/${path}`), { recursive: true });
    await writeFile(`${out}/${path}`, bytes);
  }
  context.out(`Wrote ${pluralize(files.size, 'file')} to ${out}. Put that folder on any static host.`);
  return ExitCode.Success;
}
