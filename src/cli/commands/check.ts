import { relative } from 'node:path';
import { findFighter } from '../../content/character/files.ts';
import { checkFiles } from '../../content/check.ts';
import { kindOf } from '../../content/file-kind.ts';
import { RULES_FILE } from '../../content/file-names.ts';
import { type Report, startOf } from '../../content/source/diagnostics.ts';
import { folderOf, resolvePath, staysInside } from '../../content/source/files.ts';
import { type CommandContext, type ExitCode, pluralize, type RulesOption, withRulesets } from '../command-context.ts';
import { diskFiles, isFolder } from '../disk.ts';
import { findConfigFile, foldersAround } from '../folder/config-files.ts';
import { contentBelow, listFolder, listShipped, YAML_FILE } from '../folder/listing.ts';
import { reviewFolder } from '../folder/review.ts';
import { loadSiteChoices } from '../folder/site-choices.ts';
import { warnOfUnusedSystem } from '../folder/system-review.ts';
import { readUncheckedData } from '../folder/unchecked-data.ts';

/** Site settings are judged against the shipped content and their folder's, which the loader cannot list. */
async function checkSiteChoices(path: string, dataFolder: string, report: Report): Promise<void> {
  const data = await readUncheckedData(diskFiles, path);
  if (!data || kindOf(path, data) !== 'site') return;
  await loadSiteChoices(path, await listShipped(dataFolder), await listFolder(folderOf(path), dataFolder), report);
}

export function check(
  names: readonly string[],
  options: RulesOption & { readonly json?: boolean },
  context: CommandContext,
): Promise<ExitCode> {
  return withRulesets(context, options, async (loading, rulesets) => {
    const ruleset = rulesets.shipped;
    const paths = new Set<string>();
    for (const name of names) {
      if (await isFolder(name)) {
        const inside = (await contentBelow(name)).filter((path) => YAML_FILE.test(path));
        if (inside.length === 0) loading.report.error(startOf(name), 'this folder has no YAML files', 'check its name');
        for (const path of inside) paths.add(resolvePath(name, path));
        rulesets.roots.push(resolvePath(name, '.') || '.');
      } else {
        paths.add((await findFighter(loading, ruleset, name, '.')) ?? name);
        await checkSiteChoices(name, context.dataFolder, loading.report);
      }
    }
    const unusedSystems = await checkFiles(loading, ruleset, [...paths], rulesets);
    // The review of a folder warns of those inside it, and a shipped system needs no rules of its own.
    const covered = [context.dataFolder, ...rulesets.roots];
    for (const path of unusedSystems.filter((one) => !covered.some((folder) => staysInside(relative(folder, one))))) {
      const rules =
        options.rules ?? (await findConfigFile(diskFiles, 'rules', foldersAround(path), context.dataFolder));
      warnOfUnusedSystem(path, rules ?? resolvePath(folderOf(path), RULES_FILE), loading.report);
    }
    for (const folder of rulesets.roots) await reviewFolder(folder, ruleset, false, loading.report);

    const { diagnostics } = loading.report;
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    const summary = `${pluralize(paths.size, 'file')} checked: ${pluralize(errors, 'error')}, ${pluralize(diagnostics.length - errors, 'warning')}`;
    context.out(options.json ? JSON.stringify({ files: [...paths], diagnostics }, null, 2) : summary);
  });
}
