import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { DataFolder } from './data-folder.ts';
import { DataServer } from './data-server.ts';
import { ANY_HOSTS } from './lan-urls.ts';
import { pageServer } from './page-server.ts';
import { refuseUpgrade } from './rooms/rooms-endpoint.ts';

export interface Address {
  readonly host: string;
  /** When undefined, the default port is used, or any free one if that is taken. */
  readonly port: number | undefined;
}

export interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

const DEFAULT_PORT = 4624;
const DATA = '/data';

async function listen(server: Server, { host, port }: Address): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, host), 'listening');
  } catch (error) {
    if (port !== undefined || (error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    await once(server.listen(0, host), 'listening');
  }
}

/** Serves the built page, with `data/` read live from disk. */
export async function serve(
  siteFolder: string,
  siteData: DataFolder,
  address: Address,
  onError: (error: unknown) => void,
): Promise<RunningServer> {
  const { home } = siteData;
  const data = new DataServer(siteData, {
    home,
    writable: home === undefined ? [] : [`${home}/`],
    hostNames: [address.host],
    onError,
  });
  const page = pageServer(siteFolder, siteData);
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${DATA}/`)) return page(request, response);
    request.url = request.url.slice(DATA.length);
    data.handle(request, response);
  });
  server.on('upgrade', (request, socket, head) => data.upgrade(request, socket, head) || refuseUpgrade(socket, 404));
  const close = async (): Promise<void> => {
    await data.close();
    server.close().closeAllConnections();
  };
  await Promise.all([data.ready, listen(server, address)]).catch(async (error: unknown) => {
    await close();
    throw error;
  });
  const host = ANY_HOSTS.includes(address.host) ? '127.0.0.1' : address.host;
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`, close };
}
