import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { decodeFrame, encodeJoin, FrameKind, ROOMS_PATH } from '../../../../net/transports/room-frames.ts';
import { webSocketConnect } from '../../../../net/transports/websocket.ts';
import { ROOM_LIMITS } from '../limits.ts';
import { RoomServer } from '../room-server.ts';

/** The limit only ends a hang. */
export const until = (condition) => vi.waitUntil(condition, { interval: 2, timeout: 30_000 });

/** A room server on loopback, for one test. Unless the test says otherwise, no link is ever taken for silent. */
export async function startRooms(limits = {}, port = 0) {
  const rooms = new RoomServer({ ...ROOM_LIMITS, silentHeartbeats: Number.POSITIVE_INFINITY, ...limits });
  const server = createServer().on('upgrade', (...request) => rooms.upgrade(...request));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const stop = () => {
    rooms.disconnectAll();
    return new Promise((done) => server.close(done));
  };
  onTestFinished(() => void stop());
  return { href: `http://127.0.0.1:${server.address().port}/`, port: server.address().port, stop };
}

/** The page's own transport, with everything that it reports. */
export function enterRoom(href, code = 'ROOM', options = {}) {
  const page = { statuses: [], events: [], messages: [], packets: [], sockets: [] };
  const openSocket = (url) => {
    page.sockets.push(new WebSocket(url));
    return page.sockets.at(-1);
  };
  const transport = webSocketConnect(href, { openSocket, retryMs: 5, silenceMs: 60_000, ...options })(code, {
    onStatus: (status) => page.statuses.push(status),
    onPeerJoin: (peer) => page.events.push(`join ${peer}`),
    onPeerLeave: (peer, hasLeft) => page.events.push(`${hasLeft ? 'left' : 'dropped'} ${peer}`),
    onNoRoute: () => page.events.push('no route'),
    onMessage: (peer, bytes) => page.messages.push({ peer, bytes }),
    onPacket: (peer, bytes) => page.packets.push({ peer, bytes }),
  });
  onTestFinished(() => transport.close());
  return Object.assign(page, {
    transport,
    id: transport.selfId,
    reaches: (status) => until(() => page.statuses.at(-1) === status),
  });
}

export async function enterPair(href, options = {}) {
  const [one, two] = [enterRoom(href, 'room', options), enterRoom(href, 'ROOM')];
  await until(() => one.events.includes(`join ${two.id}`) && two.events.includes(`join ${one.id}`));
  return [one, two];
}

/** A bare socket, which can send what the page never would. */
export async function openSocket(href, options = {}) {
  const socket = new WebSocket(new URL(ROOMS_PATH, href), options);
  const frames = [];
  const closed = new Promise((done) => socket.on('close', done));
  socket.on('message', (data) => frames.push(decodeFrame(data))).on('error', () => undefined);
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  return { socket, frames, closed };
}

let secrets = 0;

/** Resolves when the server has answered, with a place or by closing. */
export async function joinBare(href, code = 'ROOM', { secret = String(++secrets).padStart(32, '0'), ...options } = {}) {
  const bare = await openSocket(href, options);
  const find = (kind) => bare.frames.find((frame) => frame.kind === kind);
  bare.socket.send(encodeJoin({ secret, code }));
  await until(() => find(FrameKind.Welcome) || bare.socket.readyState === WebSocket.CLOSED);
  const firstLink = async () => (await until(() => find(FrameKind.PeerJoined))).link;
  return { ...bare, secret, firstLink, answer: find(FrameKind.Welcome) ? 'welcome' : await bare.closed };
}
