import { siteUrl } from '../../app/site/files.ts';
import type { SiteIndex } from '../build.ts';
import { bytesOf, type Content, type Contents, type Draft, isSameContent, NOWHERE, pathOf } from '../drafts/draft.ts';
import { Refusal } from './archive.ts';

export interface OnDisk {
  readonly name: string;
  /** Undefined when there is no such file. */
  readonly bytes: Uint8Array | undefined;
  readonly etag: string | null;
}

/** The folder that a draft is saved in: its own if that may be written, else a new one in the author's. */
export function destinationOf({ folder, id }: Draft, { writable = [], home }: SiteIndex): string | undefined {
  if (!folder.startsWith(`${NOWHERE}/`) && writable.some((prefix) => `${folder}/`.startsWith(prefix))) return folder;
  return home === undefined ? undefined : `${home}/${id}`;
}

/** The files of a live server, as they are at this moment. */
export class Disk {
  private readonly request: typeof fetch;

  constructor(request: typeof fetch) {
    this.request = request;
  }

  private async ask(path: string, init: RequestInit, expected: readonly number[]): Promise<Response> {
    const { request } = this;
    const response = await request(siteUrl(path), { cache: 'no-store', ...init }).catch(() => {
      throw new Refusal('The server does not answer. Is it still running?');
    });
    if (response.ok || expected.includes(response.status)) return response;
    throw new Refusal(`${path}: ${(await response.text()).slice(0, 300) || `the server answered ${response.status}.`}`);
  }

  look(draft: Draft, names = Object.keys(draft.files)): Promise<OnDisk[]> {
    const one = async (name: string): Promise<OnDisk> => {
      const response = await this.ask(pathOf(draft, name), {}, [404]);
      return {
        name,
        bytes: response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined,
        etag: response.headers.get('ETag'),
      };
    };
    return Promise.all(names.map(one));
  }

  /** Writes over the very version that was seen. False if the file is no longer that. */
  async write(draft: Draft, seen: OnDisk, content: Content): Promise<boolean> {
    const headers: Record<string, string> = seen.bytes ? { 'If-Match': seen.etag ?? '' } : { 'If-None-Match': '*' };
    return (await this.ask(pathOf(draft, seen.name), { method: 'PUT', headers, body: bytesOf(content) }, [412])).ok;
  }
}

export interface Comparison {
  /** Changed on disk alone, or alike in both. */
  readonly theirs: OnDisk[];
  /** Changed in the draft alone, or not on disk. */
  readonly mine: OnDisk[];
  /** Changed in both, in different ways. */
  readonly clashes: OnDisk[];
}

export function compare({ files, base }: Draft, onDisk: readonly OnDisk[]): Comparison {
  const result: Comparison = { theirs: [], mine: [], clashes: [] };
  for (const file of onDisk) {
    const [now, then] = [files[file.name], base[file.name]];
    const isUntouched = isSameContent(file.bytes, then);
    if (isUntouched && isSameContent(now, then)) continue;
    if (isUntouched || !file.bytes) result.mine.push(file);
    else if (isSameContent(now, then) || isSameContent(now, file.bytes)) result.theirs.push(file);
    else result.clashes.push(file);
  }
  return result;
}

export function contentsOf(onDisk: readonly OnDisk[]): Contents {
  return Object.fromEntries(onDisk.flatMap(({ name, bytes }) => (bytes ? [[name, bytes]] : [])));
}
