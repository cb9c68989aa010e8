import { loadChangedRuleset } from '../../content/ruleset.ts';
import { formatDiagnostic, Report } from '../../content/source/diagnostics.ts';
import { resolvePath } from '../../content/source/files.ts';
import { type CommandContext, usingLine, withRulesets } from '../command-context.ts';
import { diskFiles } from '../disk.ts';
import { CONFIG_KINDS } from './config-files.ts';
import { listFolder } from './listing.ts';
import { reviewFolder } from './review.ts';
import { reportUnservedSystem } from './system-review.ts';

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

/** Whether a page can read the system of a folder's rules, without which no fighter loads. If not, it prints why. */
export async function canServeSystem(folder: string | undefined, context: CommandContext): Promise<boolean> {
  const rules = folder === undefined ? undefined : (await listFolder(folder, context.dataFolder)).rules;
  if (folder === undefined || rules === undefined) return true;
  const quiet = { files: diskFiles, report: new Report() };
  const ruleset = await loadChangedRuleset(quiet, context.dataFolder, resolvePath(folder, rules));
  const report = new Report();
  if (ruleset) await reportUnservedSystem(folder, ruleset, 'error', report);
  for (const diagnostic of report.diagnostics) context.error(formatDiagnostic(diagnostic));
  return report.errors === 0;
}
