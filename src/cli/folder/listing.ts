import { lstat } from 'node:fs/promises';
import { basename, relative, resolve } from 'node:path';
import { CHARACTER_FILE } from '../../content/character/gather.ts';
import { characterId } from '../../content/character/load.ts';
import { kindOf } from '../../content/file-kind.ts';
import { folderOf, resolvePath, staysInside } from '../../content/source/files.ts';
import { diskFiles, filesBelow, withForwardSlashes } from '../disk.ts';
import { type Outline, readOutline } from './outline.ts';
import { findSetting, foldersAround, type Setting } from './settings.ts';

/** What `play` and `build` take from a folder, as paths from it. */
export interface Listing {
  readonly characters: readonly string[];
  readonly stages: readonly string[];
  /** These two may be in a folder above. */
  readonly rules?: string | undefined;
  readonly controls?: string | undefined;
}

export const YAML_FILE = /\.ya?ml$/i;

/** The files below a folder, apart from the earlier releases that a data folder keeps for old replay links. */
export async function contentBelow(folder: string): Promise<string[]> {
  const name = basename(resolve(folder));
  return (await filesBelow(folder)).filter((path) => !`/${name}/${path}`.includes('/data/releases/'));
}

/** The id of a character or a stage. */
export function idOf(path: string): string {
  return characterId(path.replace(/\/stage\.ya?ml$/i, ''));
}

export async function listShipped(dataFolder: string): Promise<Listing> {
  const paths = await filesBelow(dataFolder);
  return {
    characters: paths.filter((path) => /^characters\/([^/]+\/character|[^/]+)\.yaml$/.test(path)),
    stages: paths.filter((path) => /^stages\/([^/]+\/stage|[^/]+)\.yaml$/.test(path)),
  };
}

function includedBy(path: string, { include }: Outline): string[] {
  return [include].flat().flatMap((name) => (typeof name === 'string' ? [resolvePath(folderOf(path), name)] : []));
}

/** Characters that are not in a `character.yaml`. One that changes a shipped fighter inherits its name. */
function looseCharacters(outlines: ReadonlyMap<string, Outline>, mains: readonly string[], shipped: Listing): string[] {
  const included = new Set([...outlines].flatMap(([path, data]) => includedBy(path, data)));
  const isCharacter = ([path, data]: [string, Outline]): boolean => {
    const isInCharacter = folderOf(path) !== '.' && mains.some((main) => folderOf(main) === folderOf(path));
    if (mains.includes(path) || isInCharacter || 'p1' in data || 'layers' in data) return false;
    if ('name' in data) return 'format' in data || 'extend' in data || ('moves' in data && !included.has(path));
    return 'extend' in data && !included.has(path) && shipped.characters.map(idOf).includes(idOf(path));
  };
  return [...outlines].filter(isCharacter).map(([path]) => path);
}

/** The folder's own file, or else the one that `frames` finds above it for a character. */
async function settingOf(
  setting: Setting,
  root: string,
  characters: readonly string[],
  outlines: ReadonlyMap<string, Outline>,
  dataFolder: string,
): Promise<string | undefined> {
  const name = `${setting}.yaml`;
  const own = outlines.get(name);
  if (own && kindOf(name, own) === setting) return name;
  const fromRoot = (path: string): string => withForwardSlashes(relative(root, path));
  const above = characters
    .flatMap((path) => foldersAround(`${root}/${path}`))
    .filter((one) => !staysInside(fromRoot(one)));
  const found = await findSetting(diskFiles, setting, above, dataFolder);
  // A link could lead anywhere, and this file gets published.
  return found !== undefined && (await lstat(found)).isFile() ? fromRoot(found) : undefined;
}

/** `files` are the paths to choose from, by default every file below the folder. */
export async function listFolder(folder: string, dataFolder: string, files?: readonly string[]): Promise<Listing> {
  const root = withForwardSlashes(resolve(folder));
  const paths = (files ?? (await contentBelow(root))).filter((path) => YAML_FILE.test(path));
  const outlines = new Map<string, Outline>();
  for (const path of paths) outlines.set(path, (await readOutline(diskFiles, `${root}/${path}`)) ?? {});
  const mains = paths.filter((path) => basename(path) === CHARACTER_FILE);
  const loose = looseCharacters(outlines, mains, await listShipped(dataFolder));
  const rules = await settingOf('rules', root, [...mains, ...loose], outlines, dataFolder);
  const controls = await settingOf('controls', root, [...mains, ...loose], outlines, dataFolder);
  return {
    characters: [...mains, ...loose.filter((path) => path !== rules && path !== controls)],
    stages: paths.filter((path) => !mains.includes(path) && 'layers' in (outlines.get(path) ?? {})),
    rules,
    controls,
  };
}
