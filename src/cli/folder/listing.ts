import { lstat } from 'node:fs/promises';
import { basename, relative, resolve } from 'node:path';
import { kindOf } from '../../content/file-kind.ts';
import { CHARACTER_FILE, characterId, SITE_FILE } from '../../content/file-names.ts';
import { isSurelySiteFile } from '../../content/site/recognize.ts';
import { folderOf, resolvePath, staysInside } from '../../content/source/files.ts';
import { diskFiles, filesBelow, withForwardSlashes } from '../disk.ts';
import { type ConfigKind, findConfigFile, foldersAround } from './config-files.ts';
import { includedBy, systemFilesNamedBy } from './named-systems.ts';
import { readUncheckedData, type UncheckedData } from './unchecked-data.ts';

/** The files that `play` and `build` use from a folder, relative to it. */
export interface Listing {
  readonly characters: readonly string[];
  readonly stages: readonly string[];
  /** The files that its rules, or its scenarios, name as a system or a part of one. */
  readonly systems?: readonly string[];
  /** The game-wide files may be in a parent folder. */
  readonly rules?: string | undefined;
  readonly controls?: string | undefined;
  readonly pads?: string | undefined;
  readonly online?: string | undefined;
  readonly site?: string | undefined;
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

/** Characters that are not in a `character.yaml`. One that changes a shipped fighter inherits its name. */
function singleFileCharacters(
  dataByPath: ReadonlyMap<string, UncheckedData>,
  mainFiles: readonly string[],
  shipped: Listing,
): string[] {
  const included = new Set([...dataByPath].flatMap(([path, data]) => includedBy(path, data)));
  const isCharacter = ([path, data]: [string, UncheckedData]): boolean => {
    const isInCharacter = folderOf(path) !== '.' && mainFiles.some((main) => folderOf(main) === folderOf(path));
    if (mainFiles.includes(path) || isInCharacter || kindOf(path, data) === 'site' || 'p1' in data || 'layers' in data)
      return false;
    if ('name' in data) return 'format' in data || 'extend' in data || ('moves' in data && !included.has(path));
    return 'extend' in data && !included.has(path) && shipped.characters.map(idOf).includes(idOf(path));
  };
  return [...dataByPath].filter(isCharacter).map(([path]) => path);
}

function isOwnSiteFile(data: UncheckedData, dataByPath: ReadonlyMap<string, UncheckedData>): boolean {
  return (
    isSurelySiteFile(data) && ![...dataByPath].some(([path, other]) => includedBy(path, other).includes(SITE_FILE))
  );
}

/** The folder's own game-wide file, or else the one that `frames` would find in a parent folder. */
async function configFileOf(
  config: ConfigKind,
  root: string,
  characters: readonly string[],
  dataByPath: ReadonlyMap<string, UncheckedData>,
  dataFolder: string,
): Promise<string | undefined> {
  const name = `${config}.yaml`;
  const own = dataByPath.get(name);
  if (own && kindOf(name, own) === config && (config !== 'site' || isOwnSiteFile(own, dataByPath))) return name;
  const fromRoot = (path: string): string => withForwardSlashes(relative(root, path));
  const above = characters
    .flatMap((path) => foldersAround(`${root}/${path}`))
    .filter((one) => !staysInside(fromRoot(one)));
  const found = await findConfigFile(diskFiles, config, above, dataFolder);
  // Symbolic links are refused: one could point anywhere, and this file gets published.
  return found !== undefined && (await lstat(found)).isFile() ? fromRoot(found) : undefined;
}

/** `rules` may be in a parent folder. */
async function systemFilesOf(
  root: string,
  rules: string | undefined,
  dataByPath: ReadonlyMap<string, UncheckedData>,
): Promise<string[]> {
  const naming = new Map(dataByPath);
  if (rules !== undefined && !naming.has(rules))
    naming.set(rules, (await readUncheckedData(diskFiles, resolvePath(root, rules))) ?? {});
  const named = await Promise.all(
    [...naming].map(([path, data]) => systemFilesNamedBy(diskFiles, resolvePath(root, path), data)),
  );
  return named.flat().map((path) => withForwardSlashes(relative(root.normalize(), path.normalize())));
}

/** `files` are the paths to choose from, by default every file below the folder. */
export async function listFolder(folder: string, dataFolder: string, files?: readonly string[]): Promise<Listing> {
  const root = withForwardSlashes(resolve(folder));
  const paths = (files ?? (await contentBelow(root))).filter((path) => YAML_FILE.test(path));
  const dataByPath = new Map<string, UncheckedData>();
  for (const path of paths) dataByPath.set(path, (await readUncheckedData(diskFiles, `${root}/${path}`)) ?? {});
  const mainFiles = paths.filter((path) => basename(path) === CHARACTER_FILE);
  const singleFile = singleFileCharacters(dataByPath, mainFiles, await listShipped(dataFolder));
  const rules = await configFileOf('rules', root, [...mainFiles, ...singleFile], dataByPath, dataFolder);
  const controls = await configFileOf('controls', root, [...mainFiles, ...singleFile], dataByPath, dataFolder);
  const pads = await configFileOf('pads', root, [...mainFiles, ...singleFile], dataByPath, dataFolder);
  const online = await configFileOf('online', root, [...mainFiles, ...singleFile], dataByPath, dataFolder);
  const site = await configFileOf('site', root, [...mainFiles, ...singleFile], dataByPath, dataFolder);
  const systems = await systemFilesOf(root, rules, dataByPath);
  const characters = [...mainFiles, ...singleFile.filter((path) => ![rules, controls, online, site].includes(path))];
  return {
    characters: characters.filter((path) => !systems.includes(path.normalize())),
    systems,
    stages: paths.filter((path) => !mainFiles.includes(path) && 'layers' in (dataByPath.get(path) ?? {})),
    rules,
    controls,
    pads,
    online,
    site,
  };
}
