// A Nostr relay on loopback, with just what trystero uses. It stores nothing and checks no signature.

import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import { z } from 'zod';

/** With only a loopback interface, Chromium offers no address for a peer connection unless it has these. */
export const WEBRTC_FLAGS: readonly string[] = [
  '--allow-loopback-in-peer-connection',
  '--use-fake-ui-for-media-stream',
];

export interface TestRelay {
  readonly url: string;
  /** An online.yaml that names this relay and no ICE server, so that a page contacts nothing else. */
  readonly onlineYaml: string;
  close(): Promise<void>;
}

const eventSchema = z.looseObject({ id: z.string(), kind: z.number(), tags: z.array(z.array(z.string())) });
const filterSchema = z.object({ kinds: z.array(z.number()), '#x': z.array(z.string()) });
const requestSchema = z.union([
  z.tuple([z.literal('EVENT'), eventSchema]),
  z.tuple([z.literal('REQ'), z.string(), filterSchema]),
  z.tuple([z.literal('CLOSE'), z.string()]),
]);

type NostrEvent = z.infer<typeof eventSchema>;
type Filter = z.infer<typeof filterSchema>;

function parseRequest(text: string): z.infer<typeof requestSchema> | undefined {
  try {
    return requestSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function matches(filter: Filter, { kind, tags }: NostrEvent): boolean {
  return filter.kinds.includes(kind) && tags.some(([name, topic = '']) => name === 'x' && filter['#x'].includes(topic));
}

/** Takes a free port, unless given the port of a relay that is to come back. */
export async function startRelay(port = 0): Promise<TestRelay> {
  const server = new WebSocketServer({ host: '127.0.0.1', port });
  const subscriptions = new Map<WebSocket, Map<string, Filter>>();
  const publish = (event: NostrEvent): void => {
    for (const [socket, filters] of subscriptions)
      for (const [id, filter] of filters) if (matches(filter, event)) socket.send(JSON.stringify(['EVENT', id, event]));
  };
  server.on('connection', (socket) => {
    const filters = new Map<string, Filter>();
    const reply = (...parts: unknown[]): void => socket.send(JSON.stringify(parts));
    subscriptions.set(socket, filters);
    socket.on('close', () => subscriptions.delete(socket)).on('error', () => socket.terminate());
    socket.on('message', (data) => {
      const request = parseRequest(String(data));
      if (!request) reply('NOTICE', 'invalid: not a request that this relay knows');
      else if (request[0] === 'CLOSE') filters.delete(request[1]);
      else if (request[0] === 'REQ') {
        filters.set(request[1], request[2]);
        reply('EOSE', request[1]);
      } else {
        reply('OK', request[1].id, true, '');
        publish(request[1]);
      }
    });
  });
  await once(server, 'listening');
  const url = `ws://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url,
    onlineYaml: `format: 1\nrelays: [${url}]\nice_servers: []\n`,
    async close() {
      for (const socket of server.clients) socket.terminate();
      await new Promise((done) => server.close(done));
    },
  };
}
