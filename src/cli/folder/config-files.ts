import { basename, resolve } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { controlsSchema } from '../../content/controls/schema.ts';
import { kindOf } from '../../content/file-kind.ts';
import { onlineSchema } from '../../content/online/schema.ts';
import { padsSchema } from '../../content/pads/schema.ts';
import { rulesSchema } from '../../content/rules/schema.ts';
import { isSurelySiteFile } from '../../content/site/recognize.ts';
import { isSameBytes } from '../../content/source/bytes.ts';
import { type Files, folderOf, resolvePath } from '../../content/source/files.ts';
import { readUncheckedData } from './unchecked-data.ts';

/** The game-wide files that an author can write, such as `rules.yaml`. */
export const CONFIG_KINDS = ['rules', 'controls', 'pads', 'online', 'site'] as const;
export type ConfigKind = (typeof CONFIG_KINDS)[number];

/** What messages call the contents of each file. */
export const CONFIG_NAMES: Readonly<Record<ConfigKind, string>> = {
  rules: 'rules',
  controls: 'controls',
  pads: 'pad table',
  online: 'online settings',
  site: 'site settings',
};

const KEYS = {
  rules: Object.keys(rulesSchema.shape),
  controls: Object.keys(controlsSchema.shape),
  pads: Object.keys(padsSchema.shape),
  online: Object.keys(onlineSchema.shape),
};

export function folderAbove(folder: string): string {
  return resolvePath(folder, '..') || '.';
}

/** Where a character's rules may be, nearest first. A folder named `characters` is passed through, as in `data/`. */
export function foldersAround(character: string): string[] {
  const folders = [folderOf(character), folderAbove(folderOf(character))];
  return [
    ...folders,
    ...folders
      .slice(1)
      .filter((one) => basename(resolve(one)) === 'characters')
      .map(folderAbove),
  ];
}

/** Other programs have files of these names too. One key that is right, or nearly, marks a file as the game's. */
async function isConfigFile(files: Files, config: ConfigKind, path: string): Promise<boolean> {
  const data = await readUncheckedData(files, path);
  if (!data || kindOf(path, data) !== config) return false;
  if (config === 'site') return isSurelySiteFile(data);
  return Object.keys(data).some((key) => KEYS[config].some((known) => distance(key.toLowerCase(), known) <= 1));
}

/** The author's file in the first of `folders` that has one. Undefined if that is only the shipped file. */
export async function findConfigFile(
  files: Files,
  config: ConfigKind,
  folders: readonly string[],
  dataFolder: string,
): Promise<string | undefined> {
  for (const folder of folders) {
    const path = resolvePath(folder, `${config}.yaml`);
    if (!(await isConfigFile(files, config, path))) continue;
    return isSameBytes(await files.read(path), await files.read(`${dataFolder}/${config}.yaml`)) ? undefined : path;
  }
  return undefined;
}
