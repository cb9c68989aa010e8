import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';

/**
 * Whoever waits to hear of changed files. Pages use a WebSocket, because an event stream would hold one of the six
 * connections that a browser opens to a host. Programs may use either.
 */
export class ChangeListeners {
  private readonly streams = new Set<ServerResponse>();
  /** A listener has nothing to say. */
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: 128 });

  addStream(response: ServerResponse): void {
    response
      .writeHead(200, {
        'Content-Type': 'text/event-stream',
        'Cache-Control': 'no-store',
        // A page that asks for this is an earlier release's, which let the browser keep it for years without asking.
        'Clear-Site-Data': '"cache"',
      })
      .write('retry: 1000\n\n');
    this.streams.add(response);
    response.on('close', () => this.streams.delete(response));
  }

  /** The first message is an empty list, which says that no change will be missed from now on. */
  addSocket(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.sockets.handleUpgrade(request, socket, head, (client) =>
      client.on('error', () => client.terminate()).send('[]'),
    );
  }

  tell(paths: readonly string[]): void {
    const json = JSON.stringify(paths);
    for (const stream of this.streams) stream.write(`data: ${json}\n\n`);
    for (const client of this.sockets.clients) client.send(json);
  }

  close(): void {
    for (const stream of this.streams) stream.end();
    for (const client of this.sockets.clients) client.terminate();
    this.sockets.close();
  }
}
