import { once } from 'node:events';
import { cp, readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { OUT } from './site.ts';

/** A copy of the built site on a server of its own, which a test may edit and switch off. `../other/` is a second. */
export interface OwnSite {
  readonly url: string;
  /** While this is false, every connection is dropped. */
  isUp: boolean;
  edit(path: string, change: (text: string) => string): Promise<void>;
  close(): void;
}

export async function serveOwnSite(folder: string): Promise<OwnSite> {
  for (const name of ['game', 'other']) await cp(`${OUT}/site`, `${folder}/${name}`, { recursive: true });
  // Files may be kept for ten minutes, as on GitHub Pages.
  const serve = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader('Cache-Control', 'max-age=600'),
  });
  const server = createServer((request, response) => (site.isUp ? serve(request, response) : request.socket.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site: OwnSite = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/game/`,
    isUp: true,
    edit: async (path, change) =>
      writeFile(`${folder}/game/${path}`, change(await readFile(`${folder}/game/${path}`, 'utf8'))),
    close: () => server.close().closeAllConnections(),
  };
  return site;
}
