import { loadCharacter } from './character/load.ts';
import { loadControls } from './controls/load.ts';
import { isLikeSystem, kindOf } from './file-kind.ts';
import { CHARACTER_FILE, CONTROLS_FILE, PADS_FILE } from './file-names.ts';
import { atlasSchemaFor, isShortSheet } from './look/atlas.ts';
import { loadOnline } from './online/load.ts';
import { loadPads } from './pads/load.ts';
import { readPcam } from './pcam/load.ts';
import { loadChangedRuleset, loadRuleset, type Ruleset } from './ruleset.ts';
import { loadScenario } from './scenario/load.ts';
import { characterSchema } from './schema/character.ts';
import { loadSiteSettings } from './site/load.ts';
import { Report } from './source/diagnostics.ts';
import { folderOf } from './source/files.ts';
import { type Loading, readData } from './source/read.ts';
import { isMap, merge } from './source/source-map.ts';
import { validate } from './source/validate.ts';
import { loadStage } from './stage/load.ts';
import { checkSystem, checkUnusedSystem } from './system/check.ts';

/** Chooses the rules for a file. Undefined means that those rules have errors, which have been reported. */
export interface RulesetChoice {
  ofCharacter(path: string): Promise<Ruleset | undefined>;
  ofScenario(path: string, data: object): Promise<Ruleset | undefined>;
  /** The rules that have this file in their system, if any do. */
  ofSystem(path: string): Promise<Ruleset | undefined>;
}

/** The main file of the character that includes `path`, if there is one. */
async function mainFileOf(loading: Loading, ruleset: Ruleset, path: string): Promise<string | undefined> {
  for (const folder of [folderOf(path), folderOf(folderOf(path))]) {
    const main = folder === '.' ? CHARACTER_FILE : `${folder}/${CHARACTER_FILE}`;
    const parts = new Set<string>();
    if (main !== path)
      await loadCharacter({ ...loading, report: new Report() }, { ...ruleset, system: [] }, main, { parts });
    if (parts.has(path)) return main;
  }
  return undefined;
}

/**
 * Whether a file looks like a character's main file. These are checked first, so that the files they include are not
 * mistaken for broken characters.
 */
function isMainFile(path: string, data: object): boolean {
  return 'name' in data || 'extend' in data || 'include' in data || path.endsWith(CHARACTER_FILE);
}

/** Detects each file's kind, checks it, and reports every error and warning. Returns the systems that are switched off. */
export async function checkFiles(
  loading: Loading,
  ruleset: Ruleset,
  paths: readonly string[],
  rulesets?: RulesetChoice,
): Promise<string[]> {
  const files: [string, object][] = [];
  for (const path of paths) {
    const data = await readData(loading, path);
    if (data) files.push([path, data]);
  }
  // Rules and scenarios go first, so that the files of their systems are not mistaken for broken characters either.
  const rankOf = ([path, data]: [string, object]): number =>
    ['rules', 'scenario'].includes(kindOf(path, data)) ? 2 : Number(isMainFile(path, data));
  files.sort((a, b) => rankOf(b) - rankOf(a));

  const parts = new Set<string>();
  const checkCharacter = async (path: string): Promise<unknown> =>
    loadCharacter(loading, (await rulesets?.ofCharacter(path)) ?? ruleset, path, { parts });
  const checkRules = async (path: string): Promise<void> => {
    const changed = await loadChangedRuleset(loading, ruleset.dataFolder, path);
    if (changed) await checkSystem(loading, changed, parts);
  };
  const checkScenario = async (path: string, data: object): Promise<void> => {
    const usual = (await rulesets?.ofScenario(path, data)) ?? ruleset;
    await loadScenario(loading, usual, path, data);
    if (!('rules' in data && isMap(data.rules) && 'system' in data.rules)) return;
    const own = await loadRuleset(loading, ruleset.dataFolder, merge(usual.changes ?? {}, data.rules));
    if (own) await checkSystem(loading, own, parts);
  };
  const unusedSystems: string[] = [];
  /** Returns whether the file is a system's, or looks like one that no rules have switched on. */
  const checkAsSystem = async (path: string, data: object): Promise<boolean> => {
    const naming = await rulesets?.ofSystem(path);
    if (naming) await checkSystem(loading, naming, parts);
    if (naming || !isLikeSystem(path, data)) return naming !== undefined;
    const rules = (await rulesets?.ofCharacter(path)) ?? ruleset;
    if (await mainFileOf(loading, rules, path)) return false;
    await checkUnusedSystem(loading, rules, path, parts);
    unusedSystems.push(path);
    return true;
  };
  const controls = `${ruleset.dataFolder}/${CONTROLS_FILE}`;
  const pads = `${ruleset.dataFolder}/${PADS_FILE}`;
  for (const [path, data] of files) {
    if (parts.has(path)) continue;
    const kind = kindOf(path, data);
    if (kind === 'scenario') await checkScenario(path, data);
    else if (kind === 'controls') await loadControls(loading, controls, path === controls ? undefined : path);
    else if (kind === 'pads') await loadPads(loading, pads, path === pads ? undefined : path);
    else if (kind === 'online') await loadOnline(loading, path);
    else if (kind === 'site') await loadSiteSettings(loading, path);
    else if (kind === 'pcam') readPcam(data, loading.report);
    else if (kind === 'stage') await loadStage(loading, path);
    else if (kind === 'rules') await checkRules(path);
    else if (isShortSheet(data)) validate(atlasSchemaFor(data), data, loading.report);
    else if (await checkAsSystem(path, data)) continue;
    else if (isMainFile(path, data)) await checkCharacter(path);
    else {
      const whole = await mainFileOf(loading, ruleset, path);
      // A file of art alone, or a part whose main file cannot be read, is checked only against the schema.
      const isArt = Object.keys(data).every((key) => key === 'look' || key === 'animations');
      const isOrphan =
        !whole && !('format' in data) && (isArt || paths.includes(`${folderOf(path)}/${CHARACTER_FILE}`));
      if (isOrphan) validate(characterSchema, data, loading.report);
      else await checkCharacter(whole ?? path);
    }
  }
  return unusedSystems;
}
