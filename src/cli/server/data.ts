import type { IncomingMessage, ServerResponse } from 'node:http';
import { CHANGES_FILE, INDEX_FILE } from '../../content/catalogue.ts';
import { contentType } from '../content-types.ts';
import { Changes } from './changes.ts';
import { checkHost, checkWriter, etagOf, Refusal, saveFile } from './saving.ts';
import type { Shelf } from './shelf.ts';

export interface DataOptions {
  /** Where the workshop puts new characters, and the folders it may write in; both from the data folder. */
  readonly home: string | undefined;
  readonly writable: readonly string[];
  /** Names to answer to, beside localhost and plain addresses. */
  readonly hostNames: readonly string[];
  onError(error: unknown): void;
}

/** Serves a shelf as it is on disk now, reports changes to it and takes saves. The dev server and `play` share it. */
export class DataServer {
  private readonly shelf: Shelf;
  private readonly options: DataOptions;
  private readonly changes: Changes;

  constructor(shelf: Shelf, options: DataOptions) {
    this.shelf = shelf;
    this.options = options;
    this.changes = new Changes(shelf, options.onError);
  }

  get ready(): Promise<void> {
    return this.changes.ready;
  }

  /** `request.url` is from the data folder. */
  readonly handle = (request: IncomingMessage, response: ServerResponse): void => {
    this.answer(request, response).catch((error: unknown) => {
      const status = error instanceof Refusal ? error.status : error instanceof URIError ? 400 : 500;
      if (!response.headersSent) response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' });
      response.end(error instanceof Error ? error.message : String(error));
      request.resume();
    });
  };

  close(): Promise<void> {
    return this.changes.close();
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { home, writable, hostNames } = this.options;
    checkHost(request, hostNames);
    const path = decodeURIComponent(request.url?.split('?')[0] ?? '').slice(1);
    if (request.method === 'PUT') {
      checkWriter(request);
      const located = writable.some((prefix) => path.startsWith(prefix)) ? await this.shelf.locate(path) : undefined;
      if (located === undefined)
        throw new Refusal(403, `${path} is not a character's or a stage's file in the folder being served.`);
      response.writeHead(204, { ETag: await saveFile(located, request) }).end();
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      throw new Refusal(405, 'Only GET and PUT are served.');
    } else if (path === CHANGES_FILE) {
      this.changes.listen(response);
    } else if (path === INDEX_FILE) {
      const index = { ...(await this.shelf.index()), live: true, home, writable };
      response
        .writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
        .end(JSON.stringify(index));
    } else {
      await this.send(path, request, response);
    }
  }

  private async send(path: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const bytes = await this.shelf.read(path);
    if (!bytes) throw new Refusal(404, 'There is no such file.');
    const ETag = etagOf(bytes);
    // An author's picture, opened by itself, must not be able to run as this site.
    const headers = {
      ETag,
      'Cache-Control': 'no-cache',
      'Content-Security-Policy': 'sandbox',
      'X-Content-Type-Options': 'nosniff',
    };
    if (request.headers['if-none-match'] === ETag) response.writeHead(304, headers).end();
    else response.writeHead(200, { ...headers, 'Content-Type': contentType(path) }).end(bytes);
  }
}
