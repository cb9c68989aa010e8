import { unzipSync, zipSync } from 'fflate';
import { CHARACTER_FILE } from '../../content/character/gather.ts';
import { folderOf, isAbsolute } from '../../content/source/files.ts';
import { bytesOf, type Contents, type Draft, idFrom, isFileName, NOWHERE, textOf } from '../drafts/draft.ts';

/** Far above real use. */
const LIMITS = { megabytes: 50, files: 1000 };

/** A fault in what the author gave or asked for, whose message is all that they need. */
export class Refusal extends Error {}

/** Counts what is taken in, and refuses it before it is read. */
export class Allowance {
  private bytes = 0;
  private files = 0;

  take(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > LIMITS.megabytes * 1_000_000)
      throw new Refusal(`It holds more than ${LIMITS.megabytes} MB, which is the most that a character may.`);
    if (++this.files > LIMITS.files)
      throw new Refusal(`It holds more than ${LIMITS.files} files, which is the most that a character may.`);
  }
}

/** What a system or a tool leaves in a folder, which nobody would miss. */
export function isClutter(path: string): boolean {
  return /(^|\/)(\.[^./]|(__MACOSX|node_modules)(\/|$)|Thumbs\.db$)/.test(path);
}

/** Files on their way in, by path, and the paths of those that a character has no use for. */
export interface Delivery {
  readonly files: Readonly<Record<string, Uint8Array>>;
  readonly skipped: readonly string[];
}

export function unzip(bytes: Uint8Array): Delivery {
  const allowance = new Allowance();
  const skipped: string[] = [];
  const tidy = (name: string): string => name.replaceAll('\\', '/').replace(/^\.\//, '').normalize('NFC');
  try {
    const files = unzipSync(bytes, {
      // An entry is never unpacked beyond the size that it states.
      filter({ name, size, originalSize }) {
        const path = tidy(name);
        if (isAbsolute(path) || path.split('/').includes('..'))
          throw new Refusal(`The zip has a path that leads out of the character's folder: ${name}`);
        if (path === '' || path.endsWith('/') || isClutter(path)) return false;
        allowance.take(isFileName(path) ? Math.max(size, originalSize) : 0);
        if (!isFileName(path)) skipped.push(path);
        return isFileName(path);
      },
    });
    return {
      files: Object.fromEntries(Object.entries(files).map(([name, content]) => [tidy(name), content])),
      skipped,
    };
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('The zip is damaged, or packed in a way that cannot be read.');
  }
}

/** A zip that unpacks to one folder. */
export function zip(folder: string, files: Contents): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([name, content]) => [`${folder}/${name}`, bytesOf(content)]);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}

/** A character of one file becomes a folder, whose name is its id. */
export function asFolder(files: Contents, main: string): Contents {
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [name === main ? CHARACTER_FILE : name, content]),
  );
}

/** The file that a delivered character starts from. It is judged as text, so that a broken one can be mended here. */
export function mainOf({ files }: Delivery): string | undefined {
  const paths = Object.keys(files).filter((path) => /\.ya?ml$/i.test(path));
  const has = (path: string, key: string): boolean =>
    new RegExp(`^["']?(${key})["']?\\s*:`, 'm').test(textOf(files[path] ?? ''));
  const named = paths.filter((path) => `/${path}`.endsWith(`/${CHARACTER_FILE}`));
  const mains = named.length > 0 ? named : paths.filter((path) => has(path, 'name|extend') && !has(path, 'p1|layers'));
  const depth = (path: string): number => path.split('/').length;
  const [main, ...rivals] = mains.filter((path) => depth(path) === Math.min(...mains.map(depth)));
  if (rivals.length > 0)
    throw new Refusal(`It holds several characters (${[main, ...rivals].join(', ')}). Import one at a time.`);
  return main;
}

/** `title` names it when neither its folder nor its file does. */
export function draftOf(
  delivery: Delivery,
  main: string,
  title: string | undefined,
): { draft: Draft; skipped: string[] } {
  const root = folderOf(main) === '.' ? '' : `${folderOf(main)}/`;
  const paths = Object.keys(delivery.files);
  const inside = paths
    .filter((path) => path.startsWith(root))
    .map((path) => [path.slice(root.length), delivery.files[path]]);
  const name = main.slice(root.length);
  const written = /^name:(.*?)(#|$)/m.exec(textOf(delivery.files[main] ?? ''))?.[1];
  const id = idFrom(
    name === CHARACTER_FILE ? (root.split('/').at(-2) ?? title ?? written ?? '') : name.replace(/\.\w+$/, ''),
  );
  return {
    draft: {
      id,
      folder: `${NOWHERE}/${id}`,
      main: CHARACTER_FILE,
      files: asFolder(Object.fromEntries(inside), name),
      base: {},
    },
    skipped: [...delivery.skipped, ...paths.filter((path) => !path.startsWith(root))],
  };
}
