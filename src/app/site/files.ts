import type { Files } from '../../content/source/files.ts';
import { fileDownloader } from './download-file.ts';

export { siteUrl } from './download-file.ts';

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
  const download = fileDownloader(request);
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
