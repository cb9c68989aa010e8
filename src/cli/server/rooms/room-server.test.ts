import { once } from 'node:events';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { LARGEST_MESSAGE, LARGEST_PACKET, PEER_ID, ROOM_SIZE } from '../../../net/transport.ts';
import { CloseCode, encodeFrame, encodeJoin, FrameKind } from '../../../net/transports/room-frames.ts';
import { enterPair, enterRoom, joinBare, openSocket, startRooms, until } from './testing/clients.ts';
import { TokenBucket } from './token-bucket.ts';

const bytes = (length, value = 7) => new Uint8Array(length).fill(value);
const sizes = (received) => received.map(({ bytes }) => bytes.length);
const SECRET = 'a'.repeat(32);

describe('a room', () => {
  test('carries messages in order, and packets, to the one peer named', async () => {
    const { href } = await startRooms();
    const [one, two] = await enterPair(href);
    const [third, stranger] = [enterRoom(href), enterRoom(href, 'OTHER')];
    await Promise.all([until(() => one.events.length === 2), stranger.reaches('connected')]);
    one.transport.sendPacket(two.id, bytes(LARGEST_PACKET + 1));
    one.transport.sendPacket(two.id, bytes(LARGEST_PACKET));
    one.transport.sendMessage(stranger.id, bytes(1));
    for (const size of [LARGEST_MESSAGE, 0, LARGEST_MESSAGE + 1, 3]) one.transport.sendMessage(two.id, bytes(size));
    one.transport.sendMessage(third.id, bytes(9));
    await until(() => two.messages.length === 3 && third.messages.length > 0);
    expect([sizes(two.messages), sizes(two.packets), sizes(third.messages)]).toEqual([[65_536, 0, 3], [512], [9]]);
    expect(two.messages[2]).toEqual({ peer: one.id, bytes: bytes(3) });
    expect([one.statuses, stranger.events, stranger.messages]).toEqual([['connecting', 'connected'], [], []]);
    expect(one.id).toMatch(PEER_ID);
  });

  test('delivers what was queued before a page left, and tells that page nothing more', async () => {
    const [one, two] = await enterPair((await startRooms()).href);
    for (let count = 0; count < 20; count++) one.transport.sendMessage(two.id, bytes(48_000));
    one.transport.close();
    one.transport.sendMessage(two.id, bytes(1));
    await until(() => two.events.includes(`left ${one.id}`));
    expect([two.messages.length, one.events.length, one.sockets.length]).toEqual([20, 1, 1]);
  });

  test("takes a browser's close code for a closed page", async () => {
    const [one, two] = await enterPair((await startRooms()).href, { retryMs: 60_000 });
    one.sockets[0].close(1001);
    await until(() => two.events.includes(`left ${one.id}`));
  });

  test("carries a fighter's files to seven receivers at once", async () => {
    const { href } = await startRooms();
    const [sender, ...others] = Array.from({ length: ROOM_SIZE }, () => enterRoom(href));
    await until(() => sender.events.length === 7);
    for (const round of [1, 2]) {
      for (const { id } of others) for (const _ of [1, 2, 3, 4]) sender.transport.sendMessage(id, bytes(49_152));
      await until(() => others.every(({ messages }) => messages.length === 4 * round));
    }
    expect(sender.events).toHaveLength(7);
  });
});

describe('a dropped link', () => {
  test('comes back with the same id', async () => {
    const [one, two] = await enterPair((await startRooms()).href);
    one.sockets[0].terminate();
    await until(() => one.events.length === 3 && two.events.length === 3);
    expect(one.events).toEqual([`join ${two.id}`, `dropped ${two.id}`, `join ${two.id}`]);
    expect(two.events).toEqual([`join ${one.id}`, `dropped ${one.id}`, `join ${one.id}`]);
    two.transport.sendMessage(one.id, bytes(1));
    await until(() => one.messages.length === 1);
  });

  test('comes back when the server is started again', async () => {
    const { href, port, stop } = await startRooms();
    const [one, two] = await enterPair(href);
    await stop();
    await one.reaches('unreachable');
    await startRooms({}, port);
    await until(() => one.events.length === 3);
    expect(one.events.at(-1)).toBe(`join ${two.id}`);
    expect(one.statuses).toEqual(['connecting', 'connected', 'connecting', 'unreachable', 'connected']);
  });

  test('is noticed by the page when the server falls silent', async () => {
    const { href } = await startRooms({ heartbeatMs: 60_000 });
    const two = enterRoom(href);
    await two.reaches('connected');
    const one = enterRoom(href, 'ROOM', { silenceMs: 200 });
    await until(() => two.events.length >= 3);
    expect(two.events.slice(0, 3)).toEqual([`join ${one.id}`, `dropped ${one.id}`, `join ${one.id}`]);
  });

  test('is noticed by the server, which keeps a link that only answers pings', async () => {
    const { href } = await startRooms({ heartbeatMs: 40, silentHeartbeats: 5 });
    const [idle, dead] = [await joinBare(href), await joinBare(href, 'ROOM', { autoPong: false })];
    await dead.closed;
    await until(() => idle.frames.filter(({ kind }) => kind === FrameKind.Heartbeat).length > 8);
    expect(idle.frames.map(({ kind }) => kind)).toContain(FrameKind.PeerDropped);
  });

  test('is replaced by its own page, and gets nothing that was sent to the old one', async () => {
    const { href } = await startRooms();
    const [sender, old] = [await joinBare(href), await joinBare(href)];
    const oldLink = await sender.firstLink();
    const renewed = await joinBare(href, 'ROOM', { secret: old.secret });
    await old.closed;
    sender.socket.send(encodeFrame(FrameKind.Message, oldLink, 'old'));
    sender.socket.send(encodeFrame(FrameKind.Message, oldLink + 1, 'new'));
    const { payload } = await until(() => renewed.frames.find(({ kind }) => kind === FrameKind.Message));
    expect(String(payload)).toBe('new');
  });

  test('cannot be taken over by one who knows its id', async () => {
    const { href } = await startRooms();
    const [one, two] = await enterPair(href);
    await joinBare(href, 'ROOM', { secret: one.id.padEnd(32, '0') });
    await until(() => two.events.length === 2);
    expect(two.events[1]).toMatch(/^join /);
    expect([two.events[1] === `join ${one.id}`, one.sockets.length]).toEqual([false, 1]);
  });
});

describe('limits', () => {
  test('a room holds eight, and keeps the place of a dropped member but not of one who left', async () => {
    const { href } = await startRooms();
    const [first, second, third] = await Promise.all(Array.from({ length: ROOM_SIZE }, () => joinBare(href)));
    second.socket.terminate();
    await until(() => first.frames.some(({ kind }) => kind === FrameKind.PeerDropped));
    const ninth = enterRoom(href);
    await ninth.reaches('room_full');
    expect((await joinBare(href, 'ROOM', { secret: second.secret })).answer).toBe('welcome');
    third.socket.close(CloseCode.Left);
    await ninth.reaches('connected');
  });

  test('rooms are counted until their last kept place runs out', async () => {
    const { href } = await startRooms({ rooms: 1, keepPlaceMs: 20 });
    const only = await joinBare(href);
    const late = enterRoom(href, 'OTHER');
    await late.reaches('server_full');
    only.socket.terminate();
    await late.reaches('connected');
  });

  test('connections are counted in all', async () => {
    const { href } = await startRooms({ connections: 2 });
    await Promise.all([joinBare(href), openSocket(href)]);
    await enterRoom(href).reaches('server_full');
  });

  // Only Linux answers on the whole of 127.0.0.0/8.
  test.runIf(process.platform === 'linux')('connections are counted for each address', async () => {
    const { href } = await startRooms({ connectionsPerAddress: 2 });
    await Promise.all([openSocket(href), openSocket(href)]);
    expect((await joinBare(href)).answer).toBe(CloseCode.ServerFull);
    expect((await joinBare(href, 'ROOM', { localAddress: '127.0.0.2' })).answer).toBe('welcome');
  });

  test('kept places count against their address', async () => {
    const { href } = await startRooms({ connectionsPerAddress: 2 });
    const [stays, drops] = [await joinBare(href), await joinBare(href)];
    drops.socket.terminate();
    await until(() => stays.frames.some(({ kind }) => kind === FrameKind.PeerDropped));
    expect((await joinBare(href, 'OTHER')).answer).toBe(CloseCode.ServerFull);
  });

  test('a socket that never joins is closed', async () => {
    const { href } = await startRooms({ heartbeatMs: 5, silentHeartbeats: 5 });
    await (await openSocket(href)).closed;
  });

  test.each([
    ['bytes', { bytesPerSecond: 1_000_000 }, 30, 50_000],
    ['frames', { framesPerSecond: 1000 }, 1500, 1000],
  ])('a sender of too many %s is slowed, and loses nothing', async (_, limits, count, size) => {
    const [one, two] = await enterPair((await startRooms(limits)).href);
    const start = performance.now();
    for (let sent = 0; sent < count; sent++) one.transport.sendMessage(two.id, bytes(size));
    await until(() => two.messages.length === count);
    expect(performance.now() - start).toBeGreaterThan(300);
    expect(two.events).toHaveLength(1);
  });

  test('a rate allows a burst of one second, however long the quiet before it', () => {
    const bucket = new TokenBucket(100);
    expect([bucket.take(100, 9000), bucket.take(50, 9000), bucket.take(0, 9500)]).toEqual([0, 500, 0]);
  });

  test('a receiver that reads nothing is dropped, and its sender is not', async () => {
    const { href } = await startRooms({ bytesPerSecond: 1e12, framesPerSecond: 1e9, backlogBytes: 100_000 });
    const [sender, stuck] = [await joinBare(href), await joinBare(href)];
    stuck.socket.pause();
    const frame = encodeFrame(FrameKind.Message, await sender.firstLink(), bytes(LARGEST_MESSAGE));
    await until(() => {
      for (let count = 0; count < 8; count++) sender.socket.send(frame);
      return sender.frames.some(({ kind }) => kind === FrameKind.PeerDropped);
    });
    expect(sender.socket.readyState).toBe(sender.socket.OPEN);
  });
});

describe('garbage', () => {
  test.each([
    ['text', 'hello', CloseCode.BadFrame],
    ['an empty frame', bytes(0), CloseCode.BadFrame],
    ['an unknown kind', bytes(9, 200), CloseCode.BadFrame],
    ["the server's own kind", encodeFrame(FrameKind.PeerLeft, 1), CloseCode.BadFrame],
    ['a second join', encodeJoin({ secret: SECRET, code: 'OTHER' }), CloseCode.BadFrame],
    ['a long packet', encodeFrame(FrameKind.Packet, 1, bytes(LARGEST_PACKET + 1)), CloseCode.BadFrame],
    ['a long message', encodeFrame(FrameKind.Message, 1, bytes(LARGEST_MESSAGE + 1)), 1009],
  ])('%s closes the socket', async (_, data, code) => {
    const { socket, closed } = await joinBare((await startRooms()).href);
    socket.send(data);
    expect(await closed).toBe(code);
  });

  test.each([
    [SECRET, 'abc'],
    [SECRET, '../../x'],
    [SECRET, 'x'.repeat(33)],
    ['short', 'ROOM'],
    ['z'.repeat(32), 'ROOM'],
  ])('a join with the secret %s and the code %s is refused', async (secret, code) => {
    expect((await joinBare((await startRooms()).href, code, { secret })).answer).toBe(CloseCode.BadFrame);
  });

  const frame = fc.oneof(
    fc.uint8Array(),
    fc.tuple(fc.nat(9), fc.nat(4), fc.uint8Array()).map((parts) => encodeFrame(...parts)),
  );

  test('random frames, and bytes that are no WebSocket frame, leave the server working', async () => {
    const { href } = await startRooms({ connectionsPerAddress: 200, rooms: 200 });
    const [one, two] = await enterPair(href);
    for (const [index, frames] of fc.sample(fc.array(frame, { minLength: 1 }), { numRuns: 90, seed: 1 }).entries()) {
      const { socket, closed } = await (index % 2 ? joinBare(href, `ROOM${index}`) : openSocket(href));
      for (const data of frames) index % 3 ? socket.send(data) : socket._socket.write(data);
      socket._socket.end();
      await closed;
    }
    one.transport.sendMessage(two.id, bytes(1));
    await until(() => two.messages.length === 1);
  });

  test('from a server is ignored by the page', async () => {
    const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    onTestFinished(() => server.close());
    server.on('connection', (socket) => {
      for (const data of ['text', ...fc.sample(frame, { numRuns: 300, seed: 1 })]) socket.send(data);
      socket.send(encodeFrame(FrameKind.PeerJoined, 8, '<b>not an id</b>'));
      socket.send(encodeFrame(FrameKind.PeerJoined, 9, 'lastpeer'));
    });
    await once(server, 'listening');
    const page = enterRoom(`http://127.0.0.1:${server.address().port}/`);
    await until(() => page.events.length > 0);
    expect([page.events, page.messages, page.packets]).toEqual([['join lastpeer'], [], []]);
  });
});
