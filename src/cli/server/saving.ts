import { createHash, randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { dirname, join } from 'node:path';
import { diskFiles } from '../disk.ts';

const LARGEST_FILE = 20_000_000;

export class HttpError extends Error {
  readonly status: number;
  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export function etagOf(bytes: Uint8Array): string {
  return `"${createHash('sha256').update(bytes).digest('base64url').slice(0, 22)}"`;
}

/** Unknown host names are refused, to prevent DNS rebinding: a foreign page would otherwise count as same-origin. */
export function isKnownHost({ headers }: IncomingMessage, names: readonly string[]): boolean {
  const name = URL.canParse(`http://${headers.host}`) ? new URL(`http://${headers.host}`).hostname : '';
  return isIP(name.replace(/^\[|\]$/g, '')) !== 0 || ['localhost', ...names].includes(name);
}

/** False for a request that a browser makes for another site's page. */
export function isOwnPage({ headers }: IncomingMessage): boolean {
  const origin = `http://${headers.host}`;
  return (headers.origin ?? origin) === origin && !/site$/.test(String(headers['sec-fetch-site']));
}

export function checkHost(request: IncomingMessage, names: readonly string[]): void {
  if (!isKnownHost(request, names)) throw new HttpError(403, 'This server does not answer to that host name.');
}

export function checkWriter(request: IncomingMessage): void {
  if (!isOwnPage(request)) throw new HttpError(403, "Only the game's own page may save files.");
  if (!/^(::1|(::ffff:)?127\..*)$/.test(request.socket.remoteAddress ?? ''))
    throw new HttpError(403, 'Files can be saved only from this machine.');
}

async function bodyOf(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > LARGEST_FILE) throw new HttpError(413, `A file may have ${LARGEST_FILE} bytes at most.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function replace(path: string, bytes: Uint8Array, { headers }: IncomingMessage): Promise<void> {
  const current = await diskFiles.read(path);
  const isExpected = current ? headers['if-match'] === etagOf(current) : headers['if-none-match'] === '*';
  if (!isExpected)
    throw new HttpError(412, 'The file has changed on disk since it was opened, so it was not overwritten.');
  // Write to a temporary file and rename it, so that no reader sees half a file.
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`);
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(temporary, bytes);
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** Saves are queued, so that two of them cannot both pass the ETag check. */
let lastSave: Promise<unknown> = Promise.resolve();

/** Returns the new ETag. */
export async function saveFile(path: string, request: IncomingMessage): Promise<string> {
  if (!request.headers['if-match'] && !request.headers['if-none-match']) {
    throw new HttpError(428, 'A save must say which version it replaces, with If-Match or If-None-Match.');
  }
  const bytes = await bodyOf(request);
  const saving = lastSave.then(() => replace(path, bytes, request));
  lastSave = saving.catch(() => undefined);
  await saving;
  return etagOf(bytes);
}
