import { RULES_FILE, SYSTEM_FOLDER } from '../file-names.ts';
import type { RulesData } from '../rules/schema.ts';
import { listOf } from '../schema/fields.ts';
import type { Place } from '../source/diagnostics.ts';
import { folderOf, resolvePath } from '../source/files.ts';
import type { Loading } from '../source/read.ts';
import { placeOfItem } from '../source/source-map.ts';

export interface SystemFile {
  readonly path: string;
  /** Where the rules name it. */
  readonly namedAt: Place;
}

/** The shipped systems, which the rules name by id. A web server cannot list their folder. */
export const SHIPPED_SYSTEMS: readonly string[] = ['phase', 'classic', 'drive'];

async function pathOf(name: string, place: Place, loading: Loading, dataFolder: string): Promise<string> {
  const folder = folderOf(place.file);
  if (/\.(ya?ml|json)$/i.test(name)) return resolvePath(folder, name);
  const beside = resolvePath(folder, `${name}.yaml`);
  const isShipped = SHIPPED_SYSTEMS.includes(name.toLowerCase());
  // The shipped rules have nothing beside them, and asking a web server would only delay the title.
  const mayBeBeside = place.file !== `${dataFolder}/${RULES_FILE}`;
  if (!isShipped || (mayBeBeside && (await loading.files.read(beside)))) return beside;
  return `${dataFolder}/${SYSTEM_FOLDER}/${name.toLowerCase()}.yaml`;
}

/** The files that the rules' `system` names, each once. They are read later, with each character. */
export async function findSystemFiles(loading: Loading, rules: RulesData, dataFolder: string): Promise<SystemFile[]> {
  const files = new Map<string, SystemFile>();
  for (const [index, name] of listOf(rules.system).entries()) {
    const namedAt = placeOfItem(rules, 'system', index);
    const path = await pathOf(name, namedAt, loading, dataFolder);
    if (files.has(path)) loading.report.warning(namedAt, `${name} is listed twice`, 'remove one of them');
    else files.set(path, { path, namedAt });
  }
  return [...files.values()];
}
