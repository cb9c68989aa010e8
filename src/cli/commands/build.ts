import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, resolve, sep } from 'node:path';
import { compiledIndexSchema } from '../../content/compiled/compiled-index.ts';
import { COMPILED_FOLDER, COMPILED_INDEX, DATA_FOLDER, OFFLINE_LIST } from '../../content/file-names.ts';
import { formatDiagnostic } from '../../content/source/diagnostics.ts';
import type { Files } from '../../content/source/files.ts';
import { parseJson } from '../../content/source/json.ts';
import {
  type CommandContext,
  ExitCode,
  pluralize,
  type SiteCommandContext,
  UsageError,
  UserError,
} from '../command-context.ts';
import { compileSite } from '../compile-site.ts';
import { diskFiles, filesBelow, SITE_MANIFEST } from '../disk.ts';
import { printFolderSummary } from '../folder/summary.ts';
import { offlineListOf } from '../offline-list.ts';
import { DataFolder } from '../server/data-folder.ts';
import { siteFilesOf } from '../site-files.ts';
import { authorFolder } from './play.ts';

const DATA = `${DATA_FOLDER}/`;

/** Compiles everything, as the page would. Only the author's files that this reads are published. */
async function gatherData(
  siteData: DataFolder,
  compiler: string,
  context: CommandContext,
): Promise<Map<string, Uint8Array | string> | undefined> {
  const source = await siteFilesOf(siteData);
  const gathered = new Map<string, Uint8Array>();
  const files: Files = {
    async read(path) {
      const bytes = gathered.get(path) ?? (await source.read(path));
      if (bytes) gathered.set(path, bytes);
      return bytes;
    },
  };
  const { files: compiled, diagnostics } = await compileSite(files, compiler);
  for (const path of await filesBelow(context.dataFolder)) await files.read(DATA + path);

  for (const diagnostic of diagnostics) {
    const file = (await siteData.locate(diagnostic.file.slice(DATA.length))) ?? diagnostic.file;
    context.error(formatDiagnostic({ ...diagnostic, file }));
  }
  if (diagnostics.some(({ severity }) => severity === 'error')) return undefined;
  return new Map<string, Uint8Array | string>([...gathered, ...compiled]);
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
  const { compiler = '' } = parseJson(await diskFiles.read(`${site}/${COMPILED_INDEX}`), compiledIndexSchema) ?? {};
  const files = await gatherData(new DataFolder(context.dataFolder, own), compiler, context);
  if (!files) return ExitCode.Failure;
  for (const path of await filesBelow(site))
    if (!path.startsWith(DATA) && !path.startsWith(`${COMPILED_FOLDER}/`))
      files.set(path, await readFile(`${site}/${path}`));
  files.set(OFFLINE_LIST, offlineListOf(files));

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
