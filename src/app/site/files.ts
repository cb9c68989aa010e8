import type { Files } from '../../content/source/files.ts';
import { draftUrl } from './draft-url.ts';

/** Relative to the page, so that the site runs from any folder of a host. */
export function siteUrl(path: string): string {
  return draftUrl(path) ?? `./${path.split('/').map(encodeURIComponent).join('/')}`;
}

const WEB_PAGE = /^\s*<(!doctype html|html)[\s>]/i;

type FileListener = (path: string, bytes: Uint8Array | undefined) => void;

export interface SiteFiles extends Files {
  /** Has these fetched again when next read; with none named, all of them. */
  forget(paths?: readonly string[]): void;
  /** Calls `listener` with each file that has been read, and with each one that is read from now on. */
  watch(listener: FileListener): void;
}

/** The site's own files. Each is fetched once, however many characters include it. */
export function siteFiles(request: typeof fetch): SiteFiles {
  const fetched = new Map<string, Promise<Uint8Array | undefined>>();
  const listeners: FileListener[] = [];
  const tell = (listener: FileListener, path: string, file: Promise<Uint8Array | undefined>): void =>
    void file.then(
      (bytes) => listener(path, bytes),
      () => undefined,
    );
  const download = async (path: string): Promise<Uint8Array | undefined> => {
    // Revalidated, so that an edited file is seen on the next load.
    const response = await request(siteUrl(path), { cache: 'no-cache' }).catch((cause: unknown) => {
      throw new Error(`Could not download ${path}. Check the connection, then reload.`, { cause });
    });
    if (!response.ok) return undefined;
    const bytes = new Uint8Array(await response.arrayBuffer());
    // Some hosts answer every unknown path with a page. The bytes are judged, since others mislabel YAML.
    const start = new TextDecoder().decode(bytes.subarray(0, 256));
    const isPage =
      WEB_PAGE.test(start) || (/html/.test(response.headers.get('content-type') ?? '') && /^\s*</.test(start));
    return isPage ? undefined : bytes;
  };
  return {
    read(path) {
      const known = fetched.get(path);
      if (known) return known;
      const file = download(path);
      fetched.set(path, file);
      // A download that failed is tried afresh by the next read.
      file.catch(() => fetched.get(path) === file && fetched.delete(path));
      for (const listener of listeners) tell(listener, path, file);
      return file;
    },
    watch(listener) {
      listeners.push(listener);
      for (const [path, file] of fetched) tell(listener, path, file);
    },
    forget(paths = [...fetched.keys()]) {
      for (const path of paths) fetched.delete(path);
    },
  };
}
