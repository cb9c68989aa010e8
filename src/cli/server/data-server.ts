import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { CHANGES_FILE, DATA_FOLDER, INDEX_FILE, ONLINE_FILE } from '../../content/file-names.ts';
import { contentType } from '../content-types.ts';
import { ChangeListeners } from './change-listeners.ts';
import { ChangeWatcher } from './change-watcher.ts';
import type { DataFolder } from './data-folder.ts';
import { isRoomsRequest, RoomsEndpoint, refuseUpgrade } from './rooms/rooms-endpoint.ts';
import { checkHost, checkWriter, etagOf, HttpError, isKnownHost, isOwnPage, saveFile } from './saving.ts';

export interface DataOptions {
  /** Where the workshop puts new characters, and the folders it may write in; both from the data folder. */
  readonly home: string | undefined;
  readonly writable: readonly string[];
  /** Host names to accept, besides localhost and IP addresses. */
  readonly hostNames: readonly string[];
  onError(error: unknown): void;
}

/** Serves a data folder from disk, reports changes, accepts saves and carries rooms, for the dev server and `play`. */
export class DataServer {
  readonly ready: Promise<unknown>;
  private readonly rooms: RoomsEndpoint;
  private readonly siteData: DataFolder;
  private readonly options: DataOptions;
  private readonly changes: ChangeWatcher;
  private readonly listeners = new ChangeListeners();

  constructor(siteData: DataFolder, options: DataOptions) {
    this.siteData = siteData;
    this.options = options;
    this.rooms = new RoomsEndpoint(siteData, options.hostNames);
    this.changes = new ChangeWatcher(siteData, options.onError, (paths) => {
      if (paths.some((path) => path.endsWith(ONLINE_FILE))) this.rooms.refresh();
      this.listeners.tell(paths);
    });
    this.ready = Promise.all([this.changes.ready, this.rooms.refresh()]);
  }

  /** `request.url` must be relative to the data folder. */
  readonly handle = (request: IncomingMessage, response: ServerResponse): void => {
    this.respond(request, response).catch((error: unknown) => {
      const status = error instanceof HttpError ? error.status : error instanceof URIError ? 400 : 500;
      if (!response.headersSent) response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' });
      response.end(error instanceof Error ? error.message : String(error));
      request.resume();
    });
  };

  /** Takes a request for one of this server's WebSockets. Returns false for any other. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean {
    if (isRoomsRequest(request)) this.rooms.upgrade(request, socket, head);
    else if (request.url !== `/${DATA_FOLDER}/${CHANGES_FILE}`) return false;
    else if (!isKnownHost(request, this.options.hostNames) || !isOwnPage(request)) refuseUpgrade(socket, 403);
    else this.listeners.addSocket(request, socket, head);
    return true;
  }

  close(): Promise<void> {
    this.listeners.close();
    this.rooms.close();
    return this.changes.close();
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { home, writable, hostNames } = this.options;
    checkHost(request, hostNames);
    const path = decodeURIComponent(request.url?.split('?')[0] ?? '')
      .slice(1)
      .normalize();
    if (request.method === 'PUT') {
      checkWriter(request);
      const located = writable.some((prefix) => path.startsWith(prefix)) ? await this.siteData.locate(path) : undefined;
      if (located === undefined)
        throw new HttpError(403, `${path} is not a character's or a stage's file in the folder being served.`);
      response.writeHead(204, { ETag: await saveFile(located, request) }).end();
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      throw new HttpError(405, 'Only GET and PUT are served.');
    } else if (path === CHANGES_FILE) {
      this.listeners.addStream(response);
    } else if (path === INDEX_FILE) {
      const index = { ...(await this.siteData.index()), live: true, rooms: await this.rooms.isOpen(), home, writable };
      response
        .writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
        .end(JSON.stringify(index));
    } else {
      await this.send(path, request, response);
    }
  }

  private async send(path: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const bytes = await this.siteData.read(path);
    if (!bytes) throw new HttpError(404, 'There is no such file.');
    const ETag = etagOf(bytes);
    // The sandbox stops an author's SVG, opened directly, from running scripts with this site's origin.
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
