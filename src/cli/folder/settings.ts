import { basename, resolve } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { controlsSchema } from '../../content/controls/schema.ts';
import { kindOf } from '../../content/file-kind.ts';
import { rulesSchema } from '../../content/rules/schema.ts';
import { isSameBytes } from '../../content/source/bytes.ts';
import { type Files, folderOf, resolvePath } from '../../content/source/files.ts';
import { readOutline } from './outline.ts';

/** The game-wide files that an author can change, each with a file of its name and `.yaml`. */
export const SETTINGS = ['rules', 'controls'] as const;
export type Setting = (typeof SETTINGS)[number];

const KEYS = { rules: Object.keys(rulesSchema.shape), controls: Object.keys(controlsSchema.shape) };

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
async function isSetting(files: Files, setting: Setting, path: string): Promise<boolean> {
  const data = await readOutline(files, path);
  if (!data || kindOf(path, data) !== setting) return false;
  return Object.keys(data).some((key) => KEYS[setting].some((known) => distance(key.toLowerCase(), known) <= 1));
}

/** The author's file in the first of `folders` that has one. Undefined if that is only the shipped file. */
export async function findSetting(
  files: Files,
  setting: Setting,
  folders: readonly string[],
  dataFolder: string,
): Promise<string | undefined> {
  for (const folder of folders) {
    const path = resolvePath(folder, `${setting}.yaml`);
    if (!(await isSetting(files, setting, path))) continue;
    return isSameBytes(await files.read(path), await files.read(`${dataFolder}/${setting}.yaml`)) ? undefined : path;
  }
  return undefined;
}
