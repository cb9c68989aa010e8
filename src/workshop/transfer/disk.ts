import { UserError } from '../../app/drafts/archive.ts';
import {
  bytesOf,
  type Draft,
  type DraftFiles,
  type FileContent,
  isSameContent,
  pathOf,
  UNSAVED_FOLDER,
} from '../../app/drafts/draft.ts';
import { siteUrl } from '../../app/site/files.ts';
import type { SiteIndex } from '../drafts/build.ts';

export interface DiskFile {
  readonly name: string;
  /** Undefined when there is no such file. */
  readonly bytes: Uint8Array | undefined;
  readonly etag: string | null;
}

/** The folder that a draft is saved in: its own if that may be written, else a new one in the author's. */
export function destinationOf({ folder, id }: Draft, { writable = [], home }: SiteIndex): string | undefined {
  if (!folder.startsWith(`${UNSAVED_FOLDER}/`) && writable.some((prefix) => `${folder}/`.startsWith(prefix)))
    return folder;
  return home === undefined ? undefined : `${home}/${id}`;
}

/** Reads and writes the author's files through the live server, bypassing every cache. */
export class Disk {
  private readonly request: typeof fetch;

  constructor(request: typeof fetch) {
    this.request = request;
  }

  private async send(path: string, init: RequestInit, expected: readonly number[]): Promise<Response> {
    const { request } = this;
    const response = await request(siteUrl(path), { cache: 'no-store', ...init }).catch(() => {
      throw new UserError('The server does not answer. Is it still running?');
    });
    if (response.ok || expected.includes(response.status)) return response;
    throw new UserError(
      `${path}: ${(await response.text()).slice(0, 300) || `the server answered ${response.status}.`}`,
    );
  }

  read(draft: Draft, names = Object.keys(draft.files)): Promise<DiskFile[]> {
    const one = async (name: string): Promise<DiskFile> => {
      const response = await this.send(pathOf(draft, name), {}, [404]);
      return {
        name,
        bytes: response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined,
        etag: response.headers.get('ETag'),
      };
    };
    return Promise.all(names.map(one));
  }

  /** A conditional write: false if the file has changed since it was `seen`. */
  async write(draft: Draft, seen: DiskFile, content: FileContent): Promise<boolean> {
    const headers: Record<string, string> = seen.bytes ? { 'If-Match': seen.etag ?? '' } : { 'If-None-Match': '*' };
    return (await this.send(pathOf(draft, seen.name), { method: 'PUT', headers, body: bytesOf(content) }, [412])).ok;
  }
}

export interface Comparison {
  /** Changed on disk alone, or alike in both. */
  readonly theirs: DiskFile[];
  /** Changed in the draft alone, or not on disk. */
  readonly mine: DiskFile[];
  /** Changed in both, in different ways. */
  readonly conflicts: DiskFile[];
}

export function compare({ files, base }: Draft, onDisk: readonly DiskFile[]): Comparison {
  const result: Comparison = { theirs: [], mine: [], conflicts: [] };
  for (const file of onDisk) {
    const [now, then] = [files[file.name], base[file.name]];
    const isUntouched = isSameContent(file.bytes, then);
    if (isUntouched && isSameContent(now, then)) continue;
    if (isUntouched || !file.bytes) result.mine.push(file);
    else if (isSameContent(now, then) || isSameContent(now, file.bytes)) result.theirs.push(file);
    else result.conflicts.push(file);
  }
  return result;
}

export function contentsOf(onDisk: readonly DiskFile[]): DraftFiles {
  return Object.fromEntries(onDisk.flatMap(({ name, bytes }) => (bytes ? [[name, bytes]] : [])));
}
