import { basename, resolve, sep } from 'node:path';
import { ExitCode, pluralize, type SiteCommandContext, UsageError, UserError } from '../command-context.ts';
import { canServeSystem, printFolderSummary } from '../folder/summary.ts';
import { DataFolder } from '../server/data-folder.ts';
import { gatherSite } from '../site/gather.ts';
import { itchRefusals } from '../site/itch-limits.ts';
import { writeFolder } from '../site/write-folder.ts';
import { checkZipPlace, writeZip } from '../site/write-zip.ts';
import { authorFolder } from './play.ts';

export interface BuildOptions {
  readonly out?: string | undefined;
  /** True for `--zip` with no name after it. */
  readonly zip?: string | true | undefined;
}

const ZIP_FILE = /\.zip$/i;

function destinationsOf({ out, zip }: BuildOptions): { out?: string | undefined; zip?: string | undefined } {
  if (out === undefined && zip === undefined)
    throw new UsageError('say where the site goes: build [DIR] --out OUT, or build [DIR] --zip FILE.zip');
  if (typeof zip === 'string' && !ZIP_FILE.test(zip))
    throw new UsageError(`--zip takes a name that ends in .zip, not "${zip}". Put the folder to build before it.`);
  if (zip !== true) return { out, zip };
  if (out === undefined || ZIP_FILE.test(out)) return { zip: out ?? 'site.zip' };
  const folder = out.replace(/\/+$/, '');
  return { out, zip: `${/^\.*$/.test(basename(folder)) ? resolve(out) : folder}.zip` };
}

export async function build(
  folder: string | undefined,
  options: BuildOptions,
  context: SiteCommandContext,
): Promise<ExitCode> {
  const { out, zip } = destinationsOf(options);
  const page = await context.site();
  for (const path of [out ?? [], zip ?? []].flat())
    if ([page, context.dataFolder].some((own) => `${resolve(path)}${sep}`.startsWith(`${resolve(own)}${sep}`)))
      throw new UserError(`${path} is in one of the game's own folders. Name another.`);
  if (zip !== undefined) await checkZipPlace(zip);
  const own = await authorFolder(folder, context);
  if (!(await canServeSystem(own, context))) return ExitCode.Failure;
  await printFolderSummary(own, context);
  const files = await gatherSite(page, new DataFolder(context.dataFolder, own), context);
  if (!files) return ExitCode.Failure;

  const count = pluralize(files.size, 'file');
  if (out !== undefined) {
    await writeFolder(out, files);
    context.out(`Wrote ${count} to ${out}. Put that folder on any static host.`);
  }
  if (zip !== undefined) {
    await writeZip(zip, files);
    for (const reason of itchRefusals(files))
      context.error(`phasebreak: warning: itch.io will refuse ${zip}: ${reason}`);
    context.out(`Wrote ${count} to ${zip}. Upload it to itch.io as an HTML game, or unpack it on any static host.`);
  }
  return ExitCode.Success;
}
