import { loadCharacter } from '../character/load.ts';
import type { Ruleset } from '../ruleset.ts';
import { Report, startOf } from '../source/diagnostics.ts';
import type { Loading } from '../source/read.ts';

/**
 * Reports the errors and warnings of the rules' system, by giving it to a fighter who has nothing else. Other
 * characters report its errors alone, since what is unused in one may be used in the next.
 */
export async function checkSystem(loading: Loading, ruleset: Ruleset, parts?: Set<string>): Promise<void> {
  if (ruleset.system.length === 0) return;
  await loadCharacter(loading, ruleset, `${ruleset.dataFolder}/stock/dummy.yaml`, { parts, warnsOfSystem: true });
}

/** Checks a system file that the rules do not name. It may stand alone, or add to the system that they do name. */
export async function checkUnusedSystem(
  { files, report }: Loading,
  ruleset: Ruleset,
  path: string,
  parts?: Set<string>,
): Promise<void> {
  const checkOver = async (under: Ruleset['system']): Promise<Report> => {
    const found = new Report();
    const system = [...under, { path, namedAt: startOf(path) }];
    await checkSystem({ files, report: found }, { ...ruleset, system }, parts);
    return found;
  };
  const alone = await checkOver([]);
  const added = alone.errors > 0 ? await checkOver(ruleset.system) : alone;
  for (const diagnostic of (added.errors < alone.errors ? added : alone).diagnostics) report.add(diagnostic);
}
