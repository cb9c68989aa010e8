import { type IncomingMessage, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { ONLINE_FILE } from '../../../content/file-names.ts';
import { loadOnline } from '../../../content/online/load.ts';
import { Report } from '../../../content/source/diagnostics.ts';
import { ROOMS_PATH } from '../../../net/transports/room-frames.ts';
import type { DataFolder } from '../data-folder.ts';
import { isKnownHost, isOwnPage } from '../saving.ts';
import { RoomServer } from './room-server.ts';

export function isRoomsRequest(request: IncomingMessage): boolean {
  return request.url === `/${ROOMS_PATH}`;
}

export function refuseUpgrade(socket: Duplex, status: number): void {
  socket.on('error', () => socket.destroy());
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
}

/** Lets the game's own page, on any machine, reach the room server while online.yaml allows it. */
export class RoomsEndpoint {
  private readonly rooms = new RoomServer();
  private readonly siteData: DataFolder;
  private readonly hostNames: readonly string[];
  private isEnabled = false;
  private isClosed = false;
  private lastRefresh: Promise<void> = Promise.resolve();

  constructor(siteData: DataFolder, hostNames: readonly string[]) {
    this.siteData = siteData;
    this.hostNames = hostNames;
  }

  /** Whether rooms are carried, once the settings have been read. */
  async isOpen(): Promise<boolean> {
    await this.lastRefresh;
    return this.isEnabled;
  }

  /** Reads online.yaml again. Reads are queued, so that an older one cannot finish last. */
  refresh(): Promise<void> {
    this.lastRefresh = this.lastRefresh.then(async () => {
      const isEnabled = await this.readEnabled().catch(() => undefined);
      this.isEnabled = isEnabled === true;
      // A file with an error keeps newcomers out, but a slip of the keyboard does not end the matches under way.
      if (isEnabled === false) this.rooms.disconnectAll();
    });
    return this.lastRefresh;
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    if (!isKnownHost(request, this.hostNames) || !isOwnPage(request)) refuseUpgrade(socket, 403);
    else if (!this.isEnabled || this.isClosed) refuseUpgrade(socket, 404);
    else this.rooms.upgrade(request, socket, head);
  }

  close(): void {
    this.isClosed = true;
    this.rooms.disconnectAll();
  }

  private async readEnabled(): Promise<boolean | undefined> {
    const { online } = await this.siteData.index();
    return (await loadOnline({ files: this.siteData, report: new Report() }, ONLINE_FILE, online))?.enabled;
  }
}
