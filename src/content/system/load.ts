import { CharacterFileMerger } from '../character/files.ts';
import { hoistForms } from '../character/forms.ts';
import { layerCharacter } from '../character/merge-data.ts';
import type { Ruleset } from '../ruleset.ts';
import type { CharacterData } from '../schema/character.ts';
import type { WrittenMove } from '../schema/move.ts';
import type { Report } from '../source/diagnostics.ts';
import { folderOf, resolvePath } from '../source/files.ts';
import type { Loading } from '../source/read.ts';
import { isContainer, placeOf, placeOfKey, without } from '../source/source-map.ts';
import type { SystemFile } from './find.ts';
import { SHIPPED_SYSTEMS } from './find.ts';

/** What the game's system gives to every character, merged from its files. */
export interface System {
  readonly data: CharacterData;
  /** Its files and those that they include. */
  readonly paths: ReadonlySet<string>;
  /** The moves that one of its files has taken from an earlier one. */
  readonly removed: ReadonlyMap<string, WrittenMove>;
}

/** What makes one character differ from the next, and so cannot be given to all. */
const PERSONAL_KEYS = ['title', 'author', 'bio', 'quotes', 'ending', 'order', 'boss', 'stage', 'forms'] as const;
const FILE_KEYS = ['format', 'name', 'include', 'remove', 'extend'];

function checkKeys(data: CharacterData, report: Report): void {
  for (const key of PERSONAL_KEYS.filter((each) => data[each] !== undefined))
    report.warning(placeOfKey(data, key), `"${key}" has no effect in a system`, 'move it to a character');
  for (const key of Object.keys(data.look ?? {}).filter((each) => each !== 'poses'))
    report.warning(
      placeOfKey(data.look ?? {}, key),
      `"look.${key}" has no effect in a system`,
      'move it to a character',
    );
  if (data.extend !== undefined) {
    const fix = 'list both files under "system" in the rules, and the later one changes the earlier';
    report.error(placeOf(data, 'extend'), 'a system cannot extend a character', fix);
  }
}

async function exists({ path, namedAt }: SystemFile, { files, report }: Loading): Promise<boolean> {
  if (await files.read(path)) return true;
  const fix = `give a path from this file, or one of: ${SHIPPED_SYSTEMS.join(', ')}`;
  report.error(namedAt, `cannot find the system ${path}`, fix);
  return false;
}

/** Undefined when one of its files cannot be read. `paths` receives every file that is asked for. */
export async function loadSystem(
  loading: Loading,
  ruleset: Ruleset,
  paths = new Set<string>(),
): Promise<System | undefined> {
  const own = new Set(ruleset.system.map(({ path }) => path));
  const removed = new Map<string, WrittenMove>();
  let data: CharacterData = {};
  let isComplete = true;
  for (const file of ruleset.system) {
    const merger = new CharacterFileMerger(loading, ruleset, own, data.moves);
    const part = (await exists(file, loading)) ? await merger.readMerged(file.path, [], file.namedAt) : undefined;
    isComplete &&= part !== undefined && merger.isComplete;
    if (!part) continue;
    checkKeys(part, loading.report);
    for (const [id, move] of merger.removedFromSystem) removed.set(id, move);
    data.moves &&= without(data.moves, [...merger.removedFromSystem.keys()]);
    data = layerCharacter(data, without(part, [...PERSONAL_KEYS, ...FILE_KEYS]));
  }
  for (const path of own) paths.add(path);
  for (const id of Object.keys(data.moves ?? {})) removed.delete(id);
  return isComplete ? { data: hoistForms(data, loading.report), paths: own, removed } : undefined;
}

/** The files that a system may read besides its own: whatever its text could name, such as sounds and pictures. */
export function filesNamedBy({ data, paths }: System): string[] {
  const named = new Set(paths);
  const visit = (holder: Record<string, unknown>): void => {
    for (const [key, value] of Object.entries(holder)) {
      if (isContainer(value)) visit(value);
      else if (typeof value === 'string' && /\.\w{2,4}$/.test(value) && !/\s[-+*<>=]/.test(value))
        named.add(resolvePath(folderOf(placeOf(holder, key).file), value));
    }
  };
  visit(data);
  return [...named];
}
