import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';

export interface CountingServer {
  readonly url: string;
  /** The gzipped size of each file that was sent between two times of `Date.now`, by its path. */
  sentBetween(from: number, to: number): Map<string, number>;
  close(): void;
}

/** Serves a folder on loopback. Downloads are counted here, where those of workers are seen too. */
export async function serveCounting(folder: string): Promise<CountingServer> {
  const serve = sirv(folder, { etag: true });
  const sent: { readonly path: string; readonly time: number }[] = [];
  const server = createServer((request, response) => {
    const [time, { pathname }] = [Date.now(), new URL(request.url ?? '', 'http://127.0.0.1')];
    const path = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
    response.on('close', () => response.statusCode === 200 && sent.push({ path, time }));
    serve(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    sentBetween(from, to) {
      const sizes = new Map<string, number>();
      for (const { path } of sent.filter(({ time }) => time >= from && time <= to))
        sizes.set(path, (sizes.get(path) ?? 0) + gzipSync(readFileSync(folder + path)).length);
      return sizes;
    },
    close: () => server.close().closeAllConnections(),
  };
}
