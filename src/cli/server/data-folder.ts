import { realpathSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import type { DataIndex } from '../../content/data-index.ts';
import { CHARACTER_FILE } from '../../content/file-names.ts';
import { type Diagnostic, Report } from '../../content/source/diagnostics.ts';
import { type Files, resolvePath, staysInside } from '../../content/source/files.ts';
import { contentType } from '../content-types.ts';
import { diskFiles, exists, spelledOnDisk, withForwardSlashes } from '../disk.ts';
import { CONFIG_KINDS, type ConfigKind, foldersAround } from '../folder/config-files.ts';
import { idOf, type Listing, listFolder, listShipped } from '../folder/listing.ts';
import { DEFAULT_CHOICES, loadSiteChoices, type SiteChoices } from '../folder/site-choices.ts';
import { iconPath } from '../site/branding.ts';

/** The nearest path that exists, with its links followed. */
async function realAncestor(path: string): Promise<string> {
  return (await exists(path)) ? realpath(path) : realAncestor(dirname(path));
}

function realFolderOf(folder: string): string {
  try {
    return withForwardSlashes(realpathSync.native(folder));
  } catch {
    return folder;
  }
}

export interface SiteReading {
  readonly choices: SiteChoices;
  readonly diagnostics: Diagnostic[];
}

interface Mount {
  /** Where it appears in the site's data folder; empty, or ending in a slash. */
  readonly prefix: string;
  readonly folder: string;
  /** With its links followed, which is how a watcher must be given it. */
  readonly realFolder: string;
}

/** The served path of a game-wide file, such as the rules, that is in a parent of the author's folder. */
function parentConfigPath(config: ConfigKind): string {
  return `yours/${config}.yaml`;
}

/**
 * The site's `data/` folder: the shipped files, with an author's folder mounted under `yours/`. Its paths have composed
 * accents, like those written in YAML, however the disk spells them.
 */
export class DataFolder implements Files {
  readonly mounts: readonly Mount[];
  /** Files above the author's folder that may hold its game-wide settings, by real path, with their paths here. */
  readonly outside = new Map<string, string>();
  /** The paths that files have been asked for by, where a link or the letter case makes those differ, by real path. */
  private readonly aliases = new Map<string, Set<string>>();
  private readonly yours: Mount | undefined;
  private readonly dataFolder: string;

  constructor(dataFolder: string, authorFolder?: string) {
    const mount = (prefix: string, folder: string): Mount => ({
      prefix: prefix.normalize(),
      folder: withForwardSlashes(resolve(folder)),
      realFolder: realFolderOf(withForwardSlashes(resolve(folder))),
    });
    // The folder keeps its name, which is the id of a character that it holds directly.
    this.yours =
      authorFolder === undefined
        ? undefined
        : mount(`yours/${basename(resolve(authorFolder)).replace(/^\.+/, '') || 'folder'}/`, authorFolder);
    this.mounts = [...(this.yours ? [this.yours] : []), mount('', dataFolder)];
    this.dataFolder = dataFolder;
    for (const folder of this.yours ? foldersAround(`${this.yours.folder}/${CHARACTER_FILE}`).slice(1) : [])
      for (const config of CONFIG_KINDS)
        this.outside.set(resolvePath(realFolderOf(folder), `${config}.yaml`), parentConfigPath(config));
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
    const located = await spelledOnDisk(`${mount.folder}/${parts.join('/')}`);
    const [root, real] = await Promise.all([realpath(mount.folder), realAncestor(located).catch(() => '')]);
    const target = withForwardSlashes(real);
    if (!`${target}/`.startsWith(`${withForwardSlashes(root).replace(/\/$/, '')}/`)) return undefined;
    if (!this.pathsOf(target).includes(path) && (await exists(located)))
      this.aliases.set(target.normalize(), new Set(this.aliases.get(target.normalize())).add(path));
    return located;
  }

  /** The served paths of a file, from its real path: the inverse of `locate`. */
  pathsOf(realPath: string): string[] {
    const onDisk = withForwardSlashes(resolve(realPath));
    const path = onDisk.normalize();
    const mount = this.mounts.find(({ realFolder }) => path.startsWith(`${realFolder.normalize()}/`));
    const own = mount ? mount.prefix + path.slice(mount.realFolder.normalize().length + 1) : this.outside.get(onDisk);
    return [...(own === undefined ? [] : [own]), ...(this.aliases.get(path) ?? [])];
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const located = await this.locate(path);
    return located === undefined ? undefined : diskFiles.read(located);
  }

  /** What the author's `site.yaml` chooses as it now stands, and its faults. */
  async site(): Promise<SiteReading> {
    return this.readSite(await listShipped(this.dataFolder), await this.listYours());
  }

  /** An author's character or stage takes the place of a shipped one with its id. */
  async index(): Promise<DataIndex> {
    const served = (path: string): string => (this.yours?.prefix ?? '') + path.normalize();
    const [shipped, yours] = [await listShipped(this.dataFolder), await this.listYours()];
    const { choices, diagnostics } = await this.readSite(shipped, yours);
    const both = (kind: 'characters' | 'stages'): string[] => {
      const own = yours[kind].map(served);
      const isKept = (path: string): boolean =>
        !choices.leftOut.includes(path) && !own.some((other) => idOf(other) === idOf(path));
      return [...shipped[kind].filter(isKept), ...own];
    };
    const index: DataIndex = { characters: both('characters'), stages: both('stages') };
    for (const config of CONFIG_KINDS) {
      const path = yours[config];
      // The index carries what the site settings say, so that the title needs no further file.
      if (path !== undefined && config !== 'site')
        index[config] = staysInside(path) ? served(path) : parentConfigPath(config);
    }
    if (choices.title) index.title = choices.title;
    if (choices.icon) index.icon = iconPath(choices.icon);
    if (diagnostics.length > 0) index.diagnostics = diagnostics;
    return index;
  }

  private async listYours(): Promise<Listing> {
    return this.yours ? listFolder(this.yours.folder, this.dataFolder) : { characters: [], stages: [] };
  }

  private async readSite(shipped: Listing, yours: Listing): Promise<SiteReading> {
    if (!this.yours || yours.site === undefined) return { choices: DEFAULT_CHOICES, diagnostics: [] };
    const report = new Report();
    const path = resolvePath(this.yours.folder, yours.site);
    const choices = await loadSiteChoices(path, shipped, yours, report);
    // Other machines may open the page, and need not learn where the folder is.
    const short = (text: string): string => text.replaceAll(`${dirname(path)}/`, '');
    return {
      choices,
      diagnostics: report.diagnostics.map((one) => ({ ...one, file: short(one.file), message: short(one.message) })),
    };
  }
}
