import { readdir } from 'node:fs/promises';
import { CHARACTER_FILE, characterId } from '../../content/file-names.ts';
import { folderOf } from '../../content/source/files.ts';
import {
  type CommandContext,
  commandLine,
  ExitCode,
  type SiteCommandContext,
  UsageError,
  UserError,
} from '../command-context.ts';
import { diskFiles, exists, isFolder } from '../disk.ts';
import { CONFIG_KINDS, findConfigFile } from '../folder/config-files.ts';
import { listFolder } from '../folder/listing.ts';
import { canServeSystem, printFolderSummary } from '../folder/summary.ts';
import { DataFolder } from '../server/data-folder.ts';
import { lanUrls } from '../server/lan-urls.ts';
import { serve } from '../server/serve.ts';

export interface PlayOptions {
  readonly port?: string;
  readonly host?: string;
  readonly open?: boolean;
}

/** With no folder named, the current one is taken if it holds characters or a game-wide file. */
export async function authorFolder(named: string | undefined, context: CommandContext): Promise<string | undefined> {
  if (named !== undefined && !(await isFolder(named))) {
    throw new UserError(
      (await exists(named))
        ? `${named} is a file. Name the folder that holds it: ${folderOf(named)}`
        : `${named} is not a folder. To make one: ${commandLine(context, 'new', named)}`,
    );
  }
  if (named !== undefined) return named;
  const places = ['.', ...(await readdir('.').catch(() => []))];
  if ((await Promise.all(places.map((place) => exists(`${place}/${CHARACTER_FILE}`)))).includes(true)) return '.';
  // Any folder may be the current one, so only its own files are looked into.
  const { characters } = await listFolder('.', context.dataFolder, places);
  const configFiles = await Promise.all(
    CONFIG_KINDS.map((one) => findConfigFile(diskFiles, one, ['.'], context.dataFolder)),
  );
  return characters.length > 0 || configFiles.some(Boolean) ? '.' : undefined;
}

function portOf({ port }: PlayOptions): number | undefined {
  if (port === undefined) return undefined;
  const number = Number(port);
  if (Number.isInteger(number) && number >= 0 && number < 65_536) return number;
  throw new UsageError(`--port must be a number from 0 to 65535, not "${port}"`);
}

/** Returns once the server is up; it then runs until the process is stopped. */
export async function play(
  folder: string | undefined,
  options: PlayOptions,
  context: SiteCommandContext,
): Promise<ExitCode> {
  const address = { port: portOf(options), host: options.host ?? '127.0.0.1' };
  const own = await authorFolder(folder, context);
  if (!(await canServeSystem(own, context))) return ExitCode.Failure;
  const siteData = new DataFolder(context.dataFolder, own);
  const onError = (error: unknown): void => context.error(`phasebreak: warning: cannot watch for changes: ${error}`);
  const { url } = await serve(await context.site(), siteData, address, onError).catch(
    (error: NodeJS.ErrnoException) => {
      throw error.code === 'EADDRINUSE'
        ? new UserError(`port ${address.port} is in use. Choose another with --port.`)
        : error;
    },
  );

  const yours = (await siteData.index()).characters
    .filter((path) => path.startsWith(`${siteData.home}/`))
    .map(characterId);
  const training = `${url}?mode=training&p1=${encodeURIComponent(yours[0] ?? '')}`;
  context.out(`Phasebreak is at ${url}`);
  const others = lanUrls(address.host, new URL(url).port || '80');
  if (others.length > 0) context.out(`Other machines can open ${others.join(' or ')}`);
  if (yours.length > 0)
    context.out(`Your fighters: ${yours.join(', ')}. Save a file and the fight follows. Training: ${training}`);
  context.out('Press Ctrl+C to stop.');
  if (options.open !== false) {
    const { default: open } = await import('open');
    // With no browser to open, the address above is enough.
    await open(yours.length === 1 ? training : url).then(
      (child) => child.on('error', () => undefined),
      () => undefined,
    );
  }
  await printFolderSummary(own, context);
  return ExitCode.Success;
}
