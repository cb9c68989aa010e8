import { dirname, relative, resolve } from 'node:path';
import { isLikeSystem } from '../../content/file-kind.ts';
import { DATA_FOLDER, RULES_FILE } from '../../content/file-names.ts';
import { loadChangedRuleset, type Ruleset } from '../../content/ruleset.ts';
import { isSameBytes } from '../../content/source/bytes.ts';
import { Report, startOf } from '../../content/source/diagnostics.ts';
import { type Files, folderOf, resolvePath, staysInside } from '../../content/source/files.ts';
import { checkUnusedSystem } from '../../content/system/check.ts';
import { diskFiles, withForwardSlashes } from '../disk.ts';
import { DataFolder } from '../server/data-folder.ts';
import { siteFilesOf } from '../site-files.ts';
import { type Listing, YAML_FILE } from './listing.ts';
import { readUncheckedData } from './unchecked-data.ts';

function pathFrom(folder: string, path: string): string {
  return withForwardSlashes(relative(resolve(folder), resolve(path))) || '.';
}

/** `rules` is the rules file that could name the system, whether or not it exists yet. */
export function warnOfUnusedSystem(path: string, rules: string, report: Report): void {
  report.warning(
    startOf(path),
    'this file looks like a system, but no rules name it, so it has no effect',
    `to switch it on, write system: [${pathFrom(folderOf(rules), path)}] in ${rules}; if it is a character, give it a "name"`,
  );
}

/**
 * Warns of the systems among a folder's `unread` files that no rules switch on. Each is then read through `files`, so
 * that its parts, sounds and pictures get no warnings of their own.
 */
export async function reviewUnusedSystems(
  folder: string,
  { rules = RULES_FILE, systems = [] }: Listing,
  unread: readonly string[],
  { files, ruleset }: { readonly files: Files; readonly ruleset: Ruleset },
  report: Report,
): Promise<void> {
  const partsByPath = new Map<string, Set<string>>();
  for (const name of unread.filter((one) => YAML_FILE.test(one))) {
    const [path, parts] = [resolvePath(folder, name), new Set<string>()];
    const isNamed = systems.includes(name.normalize());
    if (!isNamed && !isLikeSystem(name, (await readUncheckedData(diskFiles, path)) ?? {})) continue;
    await checkUnusedSystem({ files, report: new Report() }, ruleset, path, parts);
    // A system that only a scenario names is in use.
    if (!isNamed) partsByPath.set(path, parts);
  }
  for (const path of partsByPath.keys()) {
    const isPart = [...partsByPath].some(([other, parts]) => other !== path && parts.has(path));
    if (!isPart) warnOfUnusedSystem(path, resolvePath(folder, rules), report);
  }
}

function commonFolder(one: string, other: string): string {
  return staysInside(pathFrom(one, other)) ? one : commonFolder(dirname(resolve(one)), other);
}

/** Reports each file of the system that the command line can read, and a page that serves `folder` cannot. */
export async function reportUnservedSystem(
  folder: string,
  ruleset: Ruleset,
  severity: 'error' | 'warning',
  report: Report,
): Promise<void> {
  const siteData = new DataFolder(ruleset.dataFolder, folder);
  const [{ rules }, files] = [await siteData.index(), await siteFilesOf(siteData)];
  const served = await loadChangedRuleset(
    { files, report: new Report() },
    DATA_FOLDER,
    rules && `${DATA_FOLDER}/${rules}`,
  );
  for (const [index, { path, namedAt }] of ruleset.system.entries()) {
    const [onDisk, there] = [await diskFiles.read(path), served?.system[index]];
    if (!onDisk || !there || isSameBytes(onDisk, await files.read(there.path))) continue;
    const isInside = staysInside(pathFrom(folder, path));
    const whole = pathFrom('.', commonFolder(folder, path));
    const ownRules = resolvePath(folder, RULES_FILE);
    const mend = isInside
      ? `name it by a path from ${ownRules}, with no hidden folder or link on the way`
      : `move it into ${folder}, or give them the folder that holds both: ${whole}`;
    const reason = isInside ? 'they cannot reach it by this path' : `it is outside ${folder}`;
    report[severity](namedAt, `play and build cannot serve the system ${path}: ${reason}`, mend);
  }
}
