import type { ServerResponse } from 'node:http';
import { relative } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { contentType, type Shelf } from './shelf.ts';

/** An editor's save is several events, and the file may be empty after the first. */
const SETTLE_MS = 40;

/** Tells every open page which files have changed, as server-sent events. */
export class Changes {
  readonly ready: Promise<void>;
  private readonly watcher: FSWatcher;
  private readonly listeners = new Set<ServerResponse>();
  private readonly changed = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(shelf: Shelf, onError: (error: unknown) => void) {
    const folders = shelf.mounts.map(({ folder }) => folder);
    const isHidden = (path: string): boolean =>
      folders.every((folder) => /(^|[\\/])(\.|node_modules)/.test(relative(folder, path)));
    this.watcher = watch(folders, {
      ignoreInitial: true,
      followSymlinks: false,
      ignored: (path, stats) => isHidden(path) || (stats?.isFile() === true && !contentType(path)),
    });
    this.ready = new Promise((resolve) => this.watcher.once('ready', resolve));
    this.watcher.on('error', onError).on('all', (_, diskPath) => {
      const path = shelf.pathOf(diskPath);
      if (path === undefined) return;
      this.changed.add(path);
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.announce(), SETTLE_MS);
    });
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
    await this.watcher.close();
  }

  private announce(): void {
    for (const listener of this.listeners) listener.write(`data: ${JSON.stringify([...this.changed])}\n\n`);
    this.changed.clear();
  }
}
