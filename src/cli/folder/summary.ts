import { resolvePath } from '../../content/source/files.ts';
import { type CommandContext, usingLine, withRulesets } from '../command-context.ts';
import { CONFIG_KINDS } from './config-files.ts';
import { listFolder } from './listing.ts';
import { reviewFolder } from './review.ts';

/** Prints which game-wide files `play` or `build` uses for a folder, and warns of the files it leaves out. */
export async function printFolderSummary(folder: string | undefined, context: CommandContext): Promise<void> {
  if (folder === undefined) return;
  const listing = await listFolder(folder, context.dataFolder);
  for (const config of CONFIG_KINDS) {
    const path = listing[config];
    if (path !== undefined) context.error(usingLine(config, resolvePath(folder, path)));
  }
  await withRulesets(context, {}, ({ report }, { shipped }) => reviewFolder(folder, shipped, true, report));
}
