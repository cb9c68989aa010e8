import { readFile } from 'node:fs/promises';
import { compiledIndexSchema } from '../../content/compiled/compiled-index.ts';
import { COMPILED_FOLDER, COMPILED_INDEX, DATA_FOLDER, OFFLINE_LIST } from '../../content/file-names.ts';
import { formatDiagnostic } from '../../content/source/diagnostics.ts';
import type { Files } from '../../content/source/files.ts';
import { parseJson } from '../../content/source/json.ts';
import type { CommandContext } from '../command-context.ts';
import { compileSite } from '../compile-site.ts';
import { diskFiles, filesBelow, SITE_MANIFEST } from '../disk.ts';
import type { SiteChoices } from '../folder/site-choices.ts';
import { offlineListOf } from '../offline-list.ts';
import type { DataFolder } from '../server/data-folder.ts';
import { siteFilesOf } from '../site-files.ts';
import { BRANDED_FILES, brand, iconPath, isShippedIcon } from './branding.ts';
import { trimReleases, unneededFiles } from './left-out.ts';

const DATA = `${DATA_FOLDER}/`;
/** Without it, GitHub Pages skips every name that starts with an underscore. */
const NO_JEKYLL = '.nojekyll';

/** Every file of a site, by its path. */
export type SiteFiles = Map<string, Uint8Array>;

/** Compiles everything, as the page would. Only the author's files that this reads are published. */
async function gatherData(
  siteData: DataFolder,
  { leftOut }: SiteChoices,
  page: string,
  context: CommandContext,
): Promise<SiteFiles | undefined> {
  const built: Files = { read: (path) => diskFiles.read(`${page}/${path}`) };
  const { compiler = '' } = parseJson(await built.read(COMPILED_INDEX), compiledIndexSchema) ?? {};
  const source = await siteFilesOf(siteData);
  const gathered: SiteFiles = new Map();
  const files: Files = {
    async read(path) {
      const bytes = gathered.get(path) ?? (await source.read(path));
      if (bytes) gathered.set(path, bytes);
      return bytes;
    },
  };
  const { files: compiled, diagnostics } = await compileSite(files, compiler, built);
  for (const diagnostic of diagnostics) {
    const file = (await siteData.locate(diagnostic.file.slice(DATA.length))) ?? diagnostic.file;
    context.error(formatDiagnostic({ ...diagnostic, file }));
  }
  if (diagnostics.some(({ severity }) => severity === 'error')) return undefined;

  const isUnneeded = unneededFiles(leftOut, [...gathered.keys()]);
  for (const path of await filesBelow(context.dataFolder)) if (!isUnneeded(DATA + path)) await files.read(DATA + path);
  await trimReleases(gathered, isUnneeded);
  for (const [path, text] of compiled) gathered.set(path, Buffer.from(text));
  return gathered;
}

/** The built page in `page`, joined with the data. Undefined when a file has errors. */
export async function gatherSite(
  page: string,
  siteData: DataFolder,
  context: CommandContext,
): Promise<SiteFiles | undefined> {
  const { choices, diagnostics } = await siteData.site();
  const files = await gatherData(siteData, choices, page, context);
  // The folder's summary has printed these.
  if (!files || diagnostics.some(({ severity }) => severity === 'error')) return undefined;
  for (const path of await filesBelow(page)) {
    if (path.startsWith(DATA) || path.startsWith(`${COMPILED_FOLDER}/`) || (choices.icon && isShippedIcon(path)))
      continue;
    const bytes = await readFile(`${page}/${path}`);
    files.set(path, BRANDED_FILES.has(path) ? brand(path, bytes, choices) : bytes);
  }
  if (choices.icon) files.set(iconPath(choices.icon), choices.icon.bytes);
  files.set(OFFLINE_LIST, Buffer.from(offlineListOf(files)));
  // The manifest comes first, so that a folder that was only half written is still known as a build.
  return new Map([[SITE_MANIFEST, Buffer.from(JSON.stringify([...files.keys()]))], [NO_JEKYLL, Buffer.of()], ...files]);
}
