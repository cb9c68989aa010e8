import { CHARACTER_FILE } from './character/gather.ts';
import { loadCharacter } from './character/load.ts';
import { CONTROLS_FILE, loadControls } from './controls/load.ts';
import { kindOf } from './file-kind.ts';
import { type Game, loadChangedGame } from './game.ts';
import { readPcam } from './pcam/load.ts';
import { loadScenario } from './scenario/load.ts';
import { characterSchema } from './schema/character.ts';
import { Report } from './source/diagnostics.ts';
import { folderOf } from './source/files.ts';
import { type Loading, readData } from './source/read.ts';
import { validate } from './source/validate.ts';
import { loadStage } from './stage/load.ts';

/** Says which rules a file is loaded under. Undefined stands for rules with errors, which have been reported. */
export interface GameChoice {
  ofCharacter(path: string): Promise<Game | undefined>;
  ofScenario(path: string, data: object): Promise<Game | undefined>;
}

/** The whole character that a file is part of, if it is only a part. */
async function wholeOf(loading: Loading, game: Game, path: string): Promise<string | undefined> {
  for (const folder of [folderOf(path), folderOf(folderOf(path))]) {
    const main = folder === '.' ? CHARACTER_FILE : `${folder}/${CHARACTER_FILE}`;
    const parts = new Set<string>();
    if (main !== path) await loadCharacter({ ...loading, report: new Report() }, game, main, { parts });
    if (parts.has(path)) return main;
  }
  return undefined;
}

/** Files that say what they are go first, so that the parts they include are not taken for broken characters. */
function standsAlone(path: string, data: object): boolean {
  return 'name' in data || 'extend' in data || 'include' in data || path.endsWith(CHARACTER_FILE);
}

/** Checks files of any kind, each as what it is, and reports every fault. */
export async function checkFiles(
  loading: Loading,
  game: Game,
  paths: readonly string[],
  games?: GameChoice,
): Promise<void> {
  const files: [string, object][] = [];
  for (const path of paths) {
    const data = await readData(loading, path);
    if (data) files.push([path, data]);
  }
  files.sort(([a, one], [b, two]) => Number(standsAlone(b, two)) - Number(standsAlone(a, one)));

  const parts = new Set<string>();
  const checkCharacter = async (path: string): Promise<unknown> =>
    loadCharacter(loading, (await games?.ofCharacter(path)) ?? game, path, { parts });
  const controls = `${game.dataFolder}/${CONTROLS_FILE}`;
  for (const [path, data] of files) {
    if (parts.has(path)) continue;
    const kind = kindOf(path, data);
    if (kind === 'scenario') await loadScenario(loading, (await games?.ofScenario(path, data)) ?? game, path, data);
    else if (kind === 'controls') await loadControls(loading, controls, path === controls ? undefined : path);
    else if (kind === 'pcam') readPcam(data, loading.report);
    else if (kind === 'stage') await loadStage(loading, path);
    else if (kind === 'rules') await loadChangedGame(loading, game.dataFolder, path);
    else if (standsAlone(path, data)) await checkCharacter(path);
    else {
      const whole = await wholeOf(loading, game, path);
      // Art on its own, or a part of a character whose main file cannot be read, is checked as far as it can be alone.
      const isArt = Object.keys(data).every((key) => key === 'look' || key === 'animations');
      const isOrphan =
        !whole && !('format' in data) && (isArt || paths.includes(`${folderOf(path)}/${CHARACTER_FILE}`));
      if (isOrphan) validate(characterSchema, data, loading.report);
      else await checkCharacter(whole ?? path);
    }
  }
}
