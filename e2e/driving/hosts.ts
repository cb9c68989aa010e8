// Servers on loopback that follow the rules of the hosts where games are published.

import { once } from 'node:events';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, extname, resolve } from 'node:path';
import { unzipSync } from 'fflate';
import { contentType } from '../../src/cli/content-types.ts';
import { run } from '../../src/cli/run.ts';
import { OUT } from './site.ts';

type Upload = ReadonlyMap<string, Uint8Array>;

export interface Host {
  /** The page that a visitor is sent to. */
  readonly url: string;
  close(): void;
}

const TYPES: Readonly<Record<string, string>> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** What itch.io lets a game's frame do. The clipboard is not among them. */
const ITCH_ALLOWS =
  'autoplay; fullscreen *; geolocation; microphone; camera; midi; gamepad; gyroscope; accelerometer; cross-origin-isolated; web-share';

/** Writes an author's files into a folder, and gives the contents of the zip that `build` makes of it. */
export async function buildUpload(folder: string, files: Record<string, string | Uint8Array>): Promise<Upload> {
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(`${folder}/game/${path}`), { recursive: true });
    await writeFile(`${folder}/game/${path}`, content);
  }
  const errors: string[] = [];
  const status = await run(['build', `${folder}/game`, '--zip', `${folder}/game.zip`], {
    dataFolder: resolve('data'),
    site: async () => `${OUT}/site`,
    out: () => undefined,
    error: (text) => errors.push(text),
  });
  if (status !== 0) throw new Error(errors.join('\n'));
  return new Map(Object.entries(unzipSync(await readFile(`${folder}/game.zip`))));
}

async function listen(listener: RequestListener): Promise<Host> {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, close: () => server.close().closeAllConnections() };
}

interface Rules {
  readonly folder: string;
  /** The file that answers a path from the folder, or the status that refuses it. */
  answer(path: string): string | number;
  readonly headers?: Record<string, string>;
}

async function serveUpload(upload: Upload, { folder, answer, headers }: Rules): Promise<Host> {
  const host = await listen((request, response) => {
    const path = decodeURIComponent(request.url?.split('?')[0] ?? '');
    const file = path.startsWith(folder) ? answer(path.slice(folder.length)) : 404;
    if (typeof file === 'number') return void response.writeHead(file, { 'Content-Type': 'text/html' }).end('<p>No.');
    const type = TYPES[extname(file)] ?? contentType(file) ?? 'application/octet-stream';
    response.writeHead(200, { ...headers, 'Content-Type': type }).end(upload.get(file));
  });
  return { ...host, url: host.url + folder };
}

/** The game is in a frame from another site, on a page that scrolls. A folder and a missing file both get a 403. */
export async function itch(upload: Upload): Promise<Host> {
  if (!upload.has('index.html') || upload.size > 1000 || [...upload.keys()].some((path) => path.length > 240))
    throw new Error('itch.io would refuse this zip.');
  const files = await serveUpload(upload, {
    folder: '/html/1234567/',
    answer: (path) => (upload.has(path) ? path : 403),
  });
  const frame = `<iframe src="${files.url}index.html?v=1700000000" allow="${ITCH_ALLOWS}" scrolling="no" width="760" height="428"></iframe>`;
  const page = await listen((_, response) =>
    response
      .writeHead(200, { 'Content-Type': 'text/html' })
      .end(`<!doctype html><body style="height: 3000px">${frame}<p><textarea aria-label="Comment"></textarea>`),
  );
  const close = (): void => {
    files.close();
    page.close();
  };
  return { url: `${page.url.replace('127.0.0.1', 'localhost')}/my-game`, close };
}

/** A project's site is under its name. Jekyll, unless it is turned off, skips names that start with `_` or `.`. */
export function githubPages(upload: Upload): Promise<Host> {
  const isServed = (path: string): boolean => upload.has(path) && (upload.has('.nojekyll') || !/(^|\/)[_.]/.test(path));
  return serveUpload(upload, {
    folder: '/my-game/',
    answer: (path) => [path, `${path}.html`, `${path}index.html`].find(isServed) ?? 404,
    headers: { 'Cache-Control': 'max-age=600' },
  });
}

/** As a host that is set up for single-page applications does. */
export function indexFallback(upload: Upload): Promise<Host> {
  return serveUpload(upload, { folder: '/', answer: (path) => (upload.has(path) ? path : 'index.html') });
}
