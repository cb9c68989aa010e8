import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

export interface BreakableLink {
  /** The site's address by way of this link. */
  readonly url: string;
  /** Holds every byte back and tells neither end, as when Wi-Fi drops. */
  drop(): void;
  restore(): void;
  close(): void;
}

/** A TCP proxy to a site on loopback. */
export async function startBreakableLink(siteUrl: string): Promise<BreakableLink> {
  const sockets = new Set<Socket>();
  let isDown = false;
  const forward = (from: Socket, to: Socket): void => {
    sockets.add(from);
    from.on('data', (bytes) => to.write(bytes)).on('error', () => to.destroy());
    from.on('close', () => {
      sockets.delete(from);
      to.end();
    });
    if (isDown) from.pause();
  };
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: '127.0.0.1', port: Number(new URL(siteUrl).port), noDelay: true });
    forward(near, far);
    forward(far, near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    drop() {
      isDown = true;
      for (const socket of sockets) socket.pause();
    },
    restore() {
      isDown = false;
      for (const socket of sockets) socket.resume();
    },
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
