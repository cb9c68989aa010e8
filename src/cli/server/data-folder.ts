import { realpath } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import type { DataIndex } from '../../content/data-index.ts';
import { CHARACTER_FILE } from '../../content/file-names.ts';
import { type Files, resolvePath, staysInside } from '../../content/source/files.ts';
import { contentType } from '../content-types.ts';
import { diskFiles, exists, withForwardSlashes } from '../disk.ts';
import { CONFIG_KINDS, type ConfigKind, foldersAround } from '../folder/config-files.ts';
import { idOf, type Listing, listFolder, listShipped } from '../folder/listing.ts';

/** The nearest path that exists, with its links followed. */
async function realAncestor(path: string): Promise<string> {
  return (await exists(path)) ? realpath(path) : realAncestor(dirname(path));
}

interface Mount {
  /** Where it appears in the site's data folder; empty, or ending in a slash. */
  readonly prefix: string;
  readonly folder: string;
}

/** The served path of a game-wide file, such as the rules, that is in a parent of the author's folder. */
function parentConfigPath(config: ConfigKind): string {
  return `yours/${config}.yaml`;
}

/** The site's `data/` folder: the shipped files, with an author's folder mounted under `yours/`. */
export class DataFolder implements Files {
  readonly mounts: readonly Mount[];
  /** Files above the author's folder that may hold its game-wide settings, by disk path, with their paths here. */
  readonly outside = new Map<string, string>();
  private readonly yours: Mount | undefined;
  private readonly dataFolder: string;

  constructor(dataFolder: string, authorFolder?: string) {
    const mount = (prefix: string, folder: string): Mount => ({ prefix, folder: withForwardSlashes(resolve(folder)) });
    // The folder keeps its name, which is the id of a character that it holds directly.
    this.yours =
      authorFolder === undefined
        ? undefined
        : mount(`yours/${basename(resolve(authorFolder)).replace(/^\.+/, '') || 'folder'}/`, authorFolder);
    this.mounts = [...(this.yours ? [this.yours] : []), mount('', dataFolder)];
    this.dataFolder = dataFolder;
    for (const folder of this.yours ? foldersAround(`${this.yours.folder}/${CHARACTER_FILE}`).slice(1) : [])
      for (const config of CONFIG_KINDS)
        this.outside.set(resolvePath(folder, `${config}.yaml`), parentConfigPath(config));
  }

  /** The served path of the author's folder, relative to the data folder. */
  get home(): string | undefined {
    return this.yours?.prefix.slice(0, -1);
  }

  /** The disk path of a path in the data folder. Only game-wide files may lie outside both folders, and no link may lead out. */
  async locate(path: string): Promise<string | undefined> {
    const config = CONFIG_KINDS.find((one) => parentConfigPath(one) === path);
    if (config && this.yours) {
      const found = (await listFolder(this.yours.folder, this.dataFolder))[config];
      return found === undefined || staysInside(found) ? undefined : resolvePath(this.yours.folder, found);
    }
    const mount = this.mounts.find(({ prefix }) => path.startsWith(prefix));
    const parts = path.slice(mount?.prefix.length).split('/');
    const isPlain = parts.every((part) => part !== '' && part !== 'node_modules' && !/^\.|[\\:\p{Cc}]/u.test(part));
    if (!mount || !isPlain || !contentType(path)) return undefined;
    const located = `${mount.folder}/${parts.join('/')}`;
    const [root, real] = await Promise.all([realpath(mount.folder), realAncestor(located).catch(() => '')]);
    return `${withForwardSlashes(real)}/`.startsWith(`${withForwardSlashes(root).replace(/\/$/, '')}/`)
      ? located
      : undefined;
  }

  /** The served path of a file on disk: the inverse of `locate`. */
  pathOf(diskPath: string): string | undefined {
    const path = withForwardSlashes(resolve(diskPath));
    const mount = this.mounts.find(({ folder }) => path.startsWith(`${folder}/`));
    return mount ? mount.prefix + path.slice(mount.folder.length + 1) : this.outside.get(path);
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const located = await this.locate(path);
    return located === undefined ? undefined : diskFiles.read(located);
  }

  /** An author's character or stage takes the place of a shipped one with its id. */
  async index(): Promise<DataIndex> {
    const { prefix = '', folder } = this.yours ?? {};
    const shipped = await listShipped(this.dataFolder);
    const yours: Listing = folder ? await listFolder(folder, this.dataFolder) : { characters: [], stages: [] };
    const both = (kind: 'characters' | 'stages'): string[] => {
      const own = yours[kind].map((path) => prefix + path);
      return [...shipped[kind].filter((path) => !own.some((other) => idOf(other) === idOf(path))), ...own];
    };
    const index: DataIndex = { characters: both('characters'), stages: both('stages') };
    for (const config of CONFIG_KINDS) {
      const path = yours[config];
      if (path !== undefined) index[config] = staysInside(path) ? prefix + path : parentConfigPath(config);
    }
    return index;
  }
}
