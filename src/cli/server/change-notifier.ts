import type { ServerResponse } from 'node:http';
import { relative } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { folderOf } from '../../content/source/files.ts';
import { contentType } from '../content-types.ts';
import { withForwardSlashes } from '../disk.ts';
import type { DataFolder } from './data-folder.ts';

/** One save in an editor fires several events, and the file may be empty after the first. */
const DEBOUNCE_MS = 40;

/** Tells every open page which files have changed, as server-sent events. */
export class ChangeNotifier {
  readonly ready: Promise<void>;
  private readonly watchers: readonly FSWatcher[];
  private readonly listeners = new Set<ServerResponse>();
  private readonly changed = new Set<string>();
  private readonly onChanged: (paths: readonly string[]) => void;
  private timer: NodeJS.Timeout | undefined;

  constructor(siteData: DataFolder, onError: (error: unknown) => void, onChanged: (paths: readonly string[]) => void) {
    this.onChanged = onChanged;
    const folders = siteData.mounts.map(({ folder }) => folder);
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
    const onChange = (_: string, diskPath: string): void => {
      const path = siteData.pathOf(diskPath);
      if (path === undefined) return;
      this.changed.add(path);
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.broadcast(), DEBOUNCE_MS);
    };
    for (const watcher of this.watchers) watcher.on('error', onError).on('all', onChange);
  }

  listen(response: ServerResponse): void {
    response
      .writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' })
      .write('retry: 1000\n\n');
    this.listeners.add(response);
    response.on('close', () => this.listeners.delete(response));
  }

  async close(): Promise<void> {
    clearTimeout(this.timer);
    for (const listener of this.listeners) listener.end();
    await Promise.all(this.watchers.map((watcher) => watcher.close()));
  }

  private broadcast(): void {
    this.onChanged([...this.changed]);
    for (const listener of this.listeners) listener.write(`data: ${JSON.stringify([...this.changed])}\n\n`);
    this.changed.clear();
  }
}
