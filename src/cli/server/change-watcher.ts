import { relative } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { folderOf } from '../../content/source/files.ts';
import { contentType } from '../content-types.ts';
import { withForwardSlashes } from '../disk.ts';
import type { DataFolder } from './data-folder.ts';

/** One save in an editor fires several events, and the file may be empty after the first. */
const DEBOUNCE_MS = 40;

/** Watches the files of a data folder, and reports the served paths of those that change. */
export class ChangeWatcher {
  readonly ready: Promise<void>;
  private readonly watchers: readonly FSWatcher[];
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(siteData: DataFolder, onError: (error: unknown) => void, onChanged: (paths: readonly string[]) => void) {
    const folders = siteData.mounts.map(({ realFolder }) => realFolder);
    const isHidden = (path: string): boolean =>
      folders.every((folder) => /(^|[\\/])(\.|node_modules)/.test(relative(folder, path)));
    const options = { ignoreInitial: true, followSymlinks: false };
    const inside = watch(folders, {
      ...options,
      ignored: (path, stats) => isHidden(path) || (stats?.isFile() === true && !contentType(path)),
    });
    // The folders above are watched for a few files only, which may not be there yet.
    const above = [...new Set([...siteData.outside.keys()].map(folderOf))];
    const isAbove = (path: string): boolean => above.includes(path) || siteData.outside.has(path);
    const ignored = (path: string): boolean => !isAbove(withForwardSlashes(path));
    const outside = above.map((folder) => watch(folder, { ...options, ignored, depth: 0 }));
    this.watchers = [inside, ...outside];
    this.ready = Promise.all(
      this.watchers.map((watcher) => new Promise<void>((done) => watcher.once('ready', done))),
    ).then(() => undefined);
    const report = (): void => {
      onChanged([...this.changed]);
      this.changed.clear();
    };
    const onChange = (_: string, diskPath: string): void => {
      for (const path of siteData.pathsOf(diskPath)) {
        this.changed.add(path);
        clearTimeout(this.timer);
        this.timer = setTimeout(report, DEBOUNCE_MS);
      }
    };
    for (const watcher of this.watchers) watcher.on('error', onError).on('all', onChange);
  }

  async close(): Promise<void> {
    clearTimeout(this.timer);
    await Promise.all(this.watchers.map((watcher) => watcher.close()));
  }
}
