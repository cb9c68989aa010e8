import { resolvePath } from '../../content/source/files.ts';
import { ImportRefusal, LIMITS, megabytes } from './limits.ts';

/** A file on disk, in a zip or dropped on a page. It is read only if the character uses it. */
export interface SourceFile {
  /** From the top of the folder or the zip, with forward slashes. */
  readonly path: string;
  readonly size: number;
  read(): Promise<Uint8Array>;
}

/** The most parts of a written path that are tried. */
const DEEPEST = 16;

function comparable(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** What is left of a path whose letters were saved in one code page and unpacked in another. */
function asciiPart(path: string): string {
  return comparable(path).replace(/\P{ASCII}+/gu, '?');
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The files around a .def, found as Windows finds them and read within the limits. Paths are from the .def's folder. */
export class MugenFolder {
  private readonly unread: Set<SourceFile>;
  private readonly root: string;
  private readonly byAsciiPart = new Map<string, SourceFile[]>();
  private bytesRead = 0;

  /** `root` is the .def's folder among `files`, or `.`. */
  constructor(files: readonly SourceFile[], root: string) {
    this.unread = new Set(files);
    this.root = root;
    for (const file of files) {
      const key = asciiPart(file.path);
      this.byAsciiPart.set(key, [...(this.byAsciiPart.get(key) ?? []), file]);
    }
  }

  get unreadFiles(): SourceFile[] {
    return [...this.unread];
  }

  pathOf({ path }: SourceFile): string {
    const parts = path.split('/');
    const root = this.root === '.' ? [] : this.root.split('/');
    const shared = root.findIndex((part, index) => part !== parts[index]);
    const depth = shared < 0 ? root.length : shared;
    return [...root.slice(depth).map(() => '..'), ...parts.slice(depth)].join('/');
  }

  /**
   * Finds a path as a .def writes it, in any letter case and with either slash. A path from MUGEN's own folder, such as
   * `chars/hero/hero.sff`, is found by its ending.
   */
  find(written: string): SourceFile | undefined {
    const parts = written
      .split(/[\\/]+/)
      .filter((part) => part !== '')
      .slice(-DEEPEST);
    for (let from = 0; from < parts.length; from++) {
      const path = resolvePath(this.root, parts.slice(from).join('/'));
      const alike = this.byAsciiPart.get(asciiPart(path)) ?? [];
      const found =
        alike.find((file) => file.path === path) ??
        alike.find((file) => comparable(file.path) === comparable(path)) ??
        (alike.length === 1 ? alike[0] : undefined);
      if (found) return found;
    }
    return undefined;
  }

  async read(file: SourceFile, limit: number): Promise<Uint8Array> {
    const path = this.pathOf(file);
    if (file.size > limit)
      throw new ImportRefusal(`${path} is ${megabytes(file.size)}, and the limit for it is ${megabytes(limit)}.`);
    this.bytesRead += file.size;
    if (this.bytesRead > LIMITS.totalBytes)
      throw new ImportRefusal(`With ${path}, its files come to more than ${megabytes(LIMITS.totalBytes)}, the limit.`);
    this.unread.delete(file);
    return file.read();
  }
}
