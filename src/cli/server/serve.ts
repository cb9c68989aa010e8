import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { DataServer } from './data.ts';
import type { Shelf } from './shelf.ts';

export interface Address {
  readonly host: string;
  /** Left out: the usual one, or any if that is taken. */
  readonly port: number | undefined;
}

export interface Serving {
  readonly url: string;
  close(): Promise<void>;
}

const USUAL_PORT = 4624;
const DATA = '/data';

async function listen(server: Server, { host, port }: Address): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, host), 'listening');
  } catch (error) {
    if (port !== undefined || (error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    await once(server.listen(0, host), 'listening');
  }
}

/** Serves the built page, with a live shelf in place of its data. */
export async function serve(
  siteFolder: string,
  shelf: Shelf,
  address: Address,
  onError: (error: unknown) => void,
): Promise<Serving> {
  const { home } = shelf;
  const data = new DataServer(shelf, {
    home,
    writable: home === undefined ? [] : [`${home}/`],
    hostNames: [address.host],
    onError,
  });
  const page = sirv(siteFolder, { etag: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${DATA}/`)) return page(request, response);
    request.url = request.url.slice(DATA.length);
    data.handle(request, response);
  });
  const close = async (): Promise<void> => {
    await data.close();
    server.close().closeAllConnections();
  };
  await Promise.all([data.ready, listen(server, address)]).catch(async (error: unknown) => {
    await close();
    throw error;
  });
  const host = ['0.0.0.0', '::'].includes(address.host) ? '127.0.0.1' : address.host;
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`, close };
}
