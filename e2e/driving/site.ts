import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import sirv from 'sirv';

/** Holds the build and the results. Two runs in one checkout need one each. */
export const OUT = resolve(process.env.PHASEBREAK_OUT ?? 'out/browser');

/** The site is served from a folder, as many hosts do, so that an absolute address would fail. */
const FOLDER = '/games/phasebreak';

/** Makes the production build and serves it on a free loopback port. */
export async function serveSite(): Promise<{ url: string; close(): void }> {
  const outDir = `${OUT}/site`;
  const { build } = await import('vite');
  await build({ logLevel: 'error', build: { outDir, emptyOutDir: true } });
  const serve = sirv(outDir, { etag: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${FOLDER}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(FOLDER.length);
    serve(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}/`,
    close: () => server.close().closeAllConnections(),
  };
}
