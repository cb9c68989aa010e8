import { realpath } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import type { DataIndex } from '../../content/catalogue.ts';
import { CHARACTER_FILE } from '../../content/character/gather.ts';
import { characterId } from '../../content/character/load.ts';
import { decode } from '../../content/source/decode.ts';
import { type Files, folderOf } from '../../content/source/files.ts';
import { diskFiles, exists, filesBelow, withForwardSlashes } from '../disk.ts';

/** What content can be made of. Nothing else in an author's folder is served or written. */
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  yaml: 'text/yaml',
  yml: 'text/yaml',
  json: 'application/json',
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  webp: 'image/webp',
  svg: 'image/svg+xml',
  wav: 'audio/wav',
  ogg: 'audio/ogg',
  opus: 'audio/ogg',
  mp3: 'audio/mpeg',
  m4a: 'audio/mp4',
  flac: 'audio/flac',
  webm: 'audio/webm',
};

export function contentType(path: string): string | undefined {
  const ending = path.slice(path.lastIndexOf('.') + 1).toLowerCase();
  return Object.hasOwn(CONTENT_TYPES, ending) ? CONTENT_TYPES[ending] : undefined;
}

/** The nearest path that exists, with its links followed. */
async function realAncestor(path: string): Promise<string> {
  return (await exists(path)) ? realpath(path) : realAncestor(dirname(path));
}

interface Mount {
  /** Where it appears in the site's data folder; empty, or ending in a slash. */
  readonly prefix: string;
  readonly folder: string;
}

/** A file is judged by its top-level keys as text, so that a broken one is still listed and its faults shown. */
async function kindOf(path: string): Promise<'characters' | 'stages' | undefined> {
  const text = decode((await diskFiles.read(path)) ?? new Uint8Array());
  const has = (key: string): boolean => new RegExp(`^["']?${key}["']?\\s*:`, 'm').test(text);
  if (has('layers')) return 'stages';
  return has('name') && !has('p1') && (has('format') || has('moves') || has('extend')) ? 'characters' : undefined;
}

/** The game's data folder as a site sees it, with an author's folder laid inside. */
export class Shelf implements Files {
  readonly mounts: readonly Mount[];
  private readonly yours: Mount | undefined;

  constructor(dataFolder: string, authorFolder?: string) {
    const mount = (prefix: string, folder: string): Mount => ({ prefix, folder: withForwardSlashes(resolve(folder)) });
    // The folder keeps its name, which is the id of a character that it holds directly.
    this.yours =
      authorFolder === undefined
        ? undefined
        : mount(`yours/${basename(resolve(authorFolder)).replace(/^\.+/, '') || 'folder'}/`, authorFolder);
    this.mounts = [...(this.yours ? [this.yours] : []), mount('', dataFolder)];
  }

  /** The author's folder, from the data folder. */
  get home(): string | undefined {
    return this.yours?.prefix.slice(0, -1);
  }

  /** The disk path of a path in the data folder, unless it leads out of both folders, even by a link. */
  async locate(path: string): Promise<string | undefined> {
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

  /** The reverse. */
  pathOf(diskPath: string): string | undefined {
    const path = withForwardSlashes(resolve(diskPath));
    const mount = this.mounts.find(({ folder }) => path.startsWith(`${folder}/`));
    return mount && mount.prefix + path.slice(mount.folder.length + 1);
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const located = await this.locate(path);
    return located === undefined ? undefined : diskFiles.read(located);
  }

  private async indexYours({ prefix, folder }: Mount): Promise<DataIndex> {
    const paths = (await filesBelow(folder)).filter((path) => /\.ya?ml$/i.test(path));
    const mains = paths.filter((path) => basename(path) === CHARACTER_FILE);
    const index: DataIndex = { characters: mains.map((path) => prefix + path), stages: [] };
    for (const path of paths.filter((one) => !mains.includes(one))) {
      const kind = await kindOf(`${folder}/${path}`);
      const isPart =
        kind === 'characters' && mains.some((main) => folderOf(main) === folderOf(path) && folderOf(path) !== '.');
      if (kind && !isPart) index[kind].push(prefix + path);
    }
    return paths.includes('rules.yaml') ? { ...index, rules: `${prefix}rules.yaml` } : index;
  }

  /** An author's character or stage takes the place of a shipped one with its id. */
  async index(): Promise<DataIndex> {
    const paths = await filesBelow(this.mounts.at(-1)?.folder ?? '');
    const yours = this.yours ? await this.indexYours(this.yours) : { characters: [], stages: [] };
    const idOf = (path: string): string => characterId(path.replace(/\/stage\.yaml$/, ''));
    const beside = (own: readonly string[], shipped: RegExp): string[] => [
      ...paths.filter((path) => shipped.test(path) && !own.some((other) => idOf(other) === idOf(path))),
      ...own,
    ];
    return {
      ...yours,
      characters: beside(yours.characters, /^characters\/([^/]+\/character|[^/]+)\.yaml$/),
      stages: beside(yours.stages, /^stages\/([^/]+\/stage|[^/]+)\.yaml$/),
    };
  }
}
