import type { Rules } from '../core/definitions/rules.ts';
import { compileRules } from './rules/compile.ts';
import { type RulesData, rulesSchema } from './rules/schema.ts';
import { isDamaged, merge } from './source/origins.ts';
import { type Loading, readData } from './source/read.ts';
import { validate } from './source/validate.ts';

/** What characters are loaded against. */
export interface Game {
  /** Holds `rules.yaml`, `characters/`, `stages/` and `stock/`. */
  readonly dataFolder: string;
  /** As written, with the defaults for moves and characters. */
  readonly rulesData: RulesData;
  readonly rules: Rules;
}

/** `changes` are laid over the rules file, as a scenario's `rules` are. */
export async function loadGame(loading: Loading, dataFolder: string, changes?: object): Promise<Game | undefined> {
  const written = await readData(loading, `${dataFolder}/rules.yaml`);
  const rulesData = written && validate(rulesSchema, changes ? merge(written, changes) : written, loading.report);
  return rulesData && !isDamaged(rulesData) ? { dataFolder, rulesData, rules: compileRules(rulesData) } : undefined;
}
