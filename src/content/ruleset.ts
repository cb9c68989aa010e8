import type { Rules } from '../core/definitions/rules.ts';
import { RULES_FILE } from './file-names.ts';
import { compileRules } from './rules/compile.ts';
import { type RulesData, rulesSchema } from './rules/schema.ts';
import { warnOfUnusedRules } from './rules/unused-keys.ts';
import { type Loading, readData } from './source/read.ts';
import { isIncomplete, merge, placeOf } from './source/source-map.ts';
import { validate } from './source/validate.ts';
import type { SystemFile } from './system/find.ts';
import { findSystemFiles } from './system/find.ts';

/** The game-wide rules and the data folder, which are needed to load a character. */
export interface Ruleset {
  /** Holds `rules.yaml`, `characters/`, `stages/` and `stock/`. */
  readonly dataFolder: string;
  /** As written, with the defaults for moves and characters. */
  readonly rulesData: RulesData;
  readonly rules: Rules;
  /** The files that every character is given. */
  readonly system: readonly SystemFile[];
  /** The author's changes to the shipped rules, as written. */
  readonly changes?: object | undefined;
}

/** `changes` are laid over the rules file, as a scenario's `rules` are. */
export async function loadRuleset(
  loading: Loading,
  dataFolder: string,
  changes?: object,
): Promise<Ruleset | undefined> {
  const written = await readData(loading, `${dataFolder}/${RULES_FILE}`);
  const rulesData = written && validate(rulesSchema, changes ? merge(written, changes) : written, loading.report);
  if (!written || !rulesData || isIncomplete(rulesData)) return undefined;
  if (changes) warnOfUnusedRules(rulesData, changes, written, loading.report);
  const system = await findSystemFiles(loading, rulesData, dataFolder);
  return { dataFolder, rulesData, rules: compileRules(rulesData), system, changes };
}

/** The shipped rules, with an author's file and then `overrides` laid over them. Undefined when a file has an error. */
export async function loadChangedRuleset(
  loading: Loading,
  dataFolder: string,
  path: string | undefined,
  overrides?: object,
): Promise<Ruleset | undefined> {
  const { errors } = loading.report;
  const changes = path === undefined ? undefined : await readData(loading, path);
  if (Array.isArray(changes))
    loading.report.error(placeOf(changes), 'the rules are a list', 'write "key: value" lines');
  if (loading.report.errors > errors) return undefined;
  return loadRuleset(loading, dataFolder, overrides ? merge(changes ?? {}, overrides) : changes);
}
