import { resolve } from 'node:path';
import { findFighter, isShipped } from '../../content/character/files.ts';
import type { RulesetChoice } from '../../content/check.ts';
import { CHARACTER_FILE } from '../../content/file-names.ts';
import { loadChangedRuleset, type Ruleset } from '../../content/ruleset.ts';
import { folderOf } from '../../content/source/files.ts';
import type { Loading } from '../../content/source/read.ts';
import { valueAt } from '../../content/source/schema-errors.ts';
import { findConfigFile, folderAbove, foldersAround } from './config-files.ts';
import { systemFilesNamedBy } from './named-systems.ts';
import { readUncheckedData } from './unchecked-data.ts';

/** Finds the rules that `play` and `build` would use for a file, and loads each rules file once. */
export class RulesetFinder implements RulesetChoice {
  readonly shipped: Ruleset;
  /** The rulesets loaded so far, by the path of the author's rules file. Undefined for a file with errors. */
  readonly used = new Map<string, Ruleset | undefined>();
  /** Folders known to be the root of an author's game. Their rules apply to files at any depth. */
  readonly roots: string[] = [];
  private readonly loading: Loading;
  private readonly named: string | undefined;

  /** `named` is a rules file to use for everything. */
  constructor(loading: Loading, shipped: Ruleset, named?: string) {
    this.loading = loading;
    this.shipped = shipped;
    this.named = named;
  }

  /** A shipped fighter is in no author's folder, and plays under the rules of the current one. */
  async ofCharacter(path: string): Promise<Ruleset | undefined> {
    if (!isShipped(path, this.shipped)) return this.nearest([...foldersAround(path), ...this.rootsOf(path)]);
    return this.nearest((await this.loading.files.read(CHARACTER_FILE)) ? foldersAround(CHARACTER_FILE) : ['.']);
  }

  /** The rules beside the scenario, or else those of its characters, or else those of the folder above. */
  async ofScenario(path: string, data: object): Promise<Ruleset | undefined> {
    const folder = folderOf(path);
    const folders = [folder];
    for (const player of ['p1', 'p2']) {
      const name = valueAt(data, [player, 'character']);
      const found = typeof name === 'string' && (await findFighter(this.loading, this.shipped, name, folder));
      if (found && !isShipped(found, this.shipped)) folders.push(...foldersAround(found));
    }
    return this.nearest([...folders, folderAbove(folder), ...this.rootsOf(path)]);
  }

  /** The rules in a file's folder, or in any folder above it, that have the file in their system. */
  async ofSystem(path: string): Promise<Ruleset | undefined> {
    const { files } = this.loading;
    const isThis = (other: string): boolean => resolve(other).normalize() === resolve(path).normalize();
    for (let folder = folderOf(path); ; folder = folderAbove(folder)) {
      const rules = this.named ?? (await findConfigFile(files, 'rules', [folder], this.shipped.dataFolder));
      const data = rules === undefined ? undefined : await readUncheckedData(files, rules);
      if (rules && data && (await systemFilesNamedBy(files, rules, data)).some(isThis)) return this.nearest([folder]);
      if (this.named !== undefined || resolve(folder) === resolve(folder, '..')) return undefined;
    }
  }

  /** The ruleset from the named rules file, or else from the first of `folders` that has one. */
  async nearest(folders: readonly string[]): Promise<Ruleset | undefined> {
    const { loading, shipped, used } = this;
    const path = this.named ?? (await findConfigFile(loading.files, 'rules', folders, shipped.dataFolder));
    if (path === undefined) return shipped;
    if (!used.has(path)) used.set(path, await loadChangedRuleset(loading, shipped.dataFolder, path));
    return used.get(path);
  }

  private rootsOf(path: string): string[] {
    return this.roots.filter((root) => root === '.' || path.startsWith(`${root}/`));
  }
}
