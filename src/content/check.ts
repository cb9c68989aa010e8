import { CHARACTER_FILE } from './character/gather.ts';
import { loadCharacter } from './character/load.ts';
import { isControlsFile, loadControls } from './controls/load.ts';
import { type Game, loadGame } from './game.ts';
import { isPcamFile, readPcam } from './pcam/load.ts';
import { isScenarioFile, loadScenario } from './scenario/load.ts';
import { characterSchema } from './schema/character.ts';
import { Report } from './source/diagnostics.ts';
import { folderOf } from './source/files.ts';
import { type Loading, readData } from './source/read.ts';
import { validate } from './source/validate.ts';
import { isStageFile, loadStage } from './stage/load.ts';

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
export async function checkFiles(loading: Loading, game: Game, paths: readonly string[]): Promise<void> {
  const files: [string, object][] = [];
  for (const path of paths) {
    const data = await readData(loading, path);
    if (data) files.push([path, data]);
  }
  files.sort(([a, one], [b, two]) => Number(standsAlone(b, two)) - Number(standsAlone(a, one)));

  const parts = new Set<string>();
  for (const [path, data] of files) {
    if (parts.has(path)) continue;
    if (isScenarioFile(data)) await loadScenario(loading, game, path, data);
    else if (isControlsFile(data)) await loadControls(loading, path);
    else if (isPcamFile(data)) readPcam(data, loading.report);
    else if (isStageFile(data)) await loadStage(loading, path);
    else if ('arena' in data || 'weights' in data) await loadGame(loading, game.dataFolder, data);
    else if (standsAlone(path, data)) await loadCharacter(loading, game, path, { parts });
    else {
      const whole = await wholeOf(loading, game, path);
      // Art on its own, or a part of a character whose main file cannot be read, is checked as far as it can be alone.
      const isArt = Object.keys(data).every((key) => key === 'look' || key === 'animations');
      const isOrphan =
        !whole && !('format' in data) && (isArt || paths.includes(`${folderOf(path)}/${CHARACTER_FILE}`));
      if (isOrphan) validate(characterSchema, data, loading.report);
      else await loadCharacter(loading, game, whole ?? path, { parts });
    }
  }
}
