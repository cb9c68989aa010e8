import { CHARACTER_FILE, findFighter, isShipped } from '../../content/character/gather.ts';
import type { GameChoice } from '../../content/check.ts';
import { type Game, loadChangedGame } from '../../content/game.ts';
import { valueAt } from '../../content/source/faults.ts';
import { folderOf } from '../../content/source/files.ts';
import type { Loading } from '../../content/source/read.ts';
import { findConfigFile, folderAbove, foldersAround } from './settings.ts';

/** Finds the rules that `play` and `build` would use for a file, and loads each rules file once. */
export class RulesetFinder implements GameChoice {
  readonly shipped: Game;
  /** The rulesets loaded so far, by the path of the author's rules file. Undefined for a file with errors. */
  readonly used = new Map<string, Game | undefined>();
  /** Folders known to be the root of an author's game. Their rules apply to files at any depth. */
  readonly roots: string[] = [];
  private readonly loading: Loading;
  private readonly named: string | undefined;

  /** `named` is a rules file to use for everything. */
  constructor(loading: Loading, shipped: Game, named?: string) {
    this.loading = loading;
    this.shipped = shipped;
    this.named = named;
  }

  /** A shipped fighter is in no author's folder, and plays under the rules of the current one. */
  async ofCharacter(path: string): Promise<Game | undefined> {
    if (!isShipped(path, this.shipped)) return this.nearest([...foldersAround(path), ...this.rootsOf(path)]);
    return this.nearest((await this.loading.files.read(CHARACTER_FILE)) ? foldersAround(CHARACTER_FILE) : ['.']);
  }

  /** The rules beside the scenario, or else those of its characters, or else those of the folder above. */
  async ofScenario(path: string, data: object): Promise<Game | undefined> {
    const folder = folderOf(path);
    const folders = [folder];
    for (const player of ['p1', 'p2']) {
      const name = valueAt(data, [player, 'character']);
      const found = typeof name === 'string' && (await findFighter(this.loading, this.shipped, name, folder));
      if (found && !isShipped(found, this.shipped)) folders.push(...foldersAround(found));
    }
    return this.nearest([...folders, folderAbove(folder), ...this.rootsOf(path)]);
  }

  /** The ruleset from the named rules file, or else from the first of `folders` that has one. */
  async nearest(folders: readonly string[]): Promise<Game | undefined> {
    const { loading, shipped, used } = this;
    const path = this.named ?? (await findConfigFile(loading.files, 'rules', folders, shipped.dataFolder));
    if (path === undefined) return shipped;
    if (!used.has(path)) used.set(path, await loadChangedGame(loading, shipped.dataFolder, path));
    return used.get(path);
  }

  private rootsOf(path: string): string[] {
    return this.roots.filter((root) => root === '.' || path.startsWith(`${root}/`));
  }
}
