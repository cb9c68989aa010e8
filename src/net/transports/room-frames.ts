// What a page and the server that carries its room send each other. A frame is one binary WebSocket message:
// a kind (1 byte), a link number (4 bytes) and a payload.

import { LARGEST_MESSAGE, LARGEST_PACKET, ROOM_CODE } from '../transport.ts';

/** Where the server takes WebSockets, from the page's folder. */
export const ROOMS_PATH = 'data/rooms';

export const FrameKind = {
  /** The page's first frame: its secret, then the room's code. */
  Join: 1,
  /** The server has given the page a place. */
  Welcome: 2,
  /** Sent by the server every second, because a page cannot see WebSocket pings. */
  Heartbeat: 3,
  /** The payload is the peer's id. The link number is new each time, so nothing sent before an outage arrives after it. */
  PeerJoined: 4,
  PeerDropped: 5,
  PeerLeft: 6,
  /** The link number is the receiver's on the way to the server, and the sender's on the way from it. */
  Message: 7,
  Packet: 8,
} as const;
export type FrameKind = (typeof FrameKind)[keyof typeof FrameKind];

export const CloseCode = {
  Left: 1000,
  /** Browsers send this one when a page is closed. */
  PageClosed: 1001,
  /** The page has given this socket up, and will open another. */
  Reconnecting: 4000,
  RoomFull: 4001,
  ServerFull: 4002,
  BadFrame: 4003,
} as const;

/** A secret is this many hex digits. */
export const SECRET_LENGTH = 32;
/** A peer's id is this many hex digits from the start of its secret's SHA-256, so only the secret's holder can use it. */
export const ID_LENGTH = 24;

const HEADER_SIZE = 5;
export const LARGEST_FRAME = HEADER_SIZE + LARGEST_MESSAGE;

const LARGEST_PAYLOADS: Readonly<Record<FrameKind, number>> = {
  [FrameKind.Join]: 2 * SECRET_LENGTH,
  [FrameKind.Welcome]: 0,
  [FrameKind.Heartbeat]: 0,
  [FrameKind.PeerJoined]: ID_LENGTH,
  [FrameKind.PeerDropped]: 0,
  [FrameKind.PeerLeft]: 0,
  [FrameKind.Message]: LARGEST_MESSAGE,
  [FrameKind.Packet]: LARGEST_PACKET,
};

export interface RoomFrame {
  readonly kind: FrameKind;
  readonly link: number;
  readonly payload: Uint8Array;
}

export interface JoinRequest {
  readonly secret: string;
  readonly code: string;
}

function isFrameKind(value: number): value is FrameKind {
  return Object.hasOwn(LARGEST_PAYLOADS, value);
}

export function encodeFrame(kind: FrameKind, link = 0, payload: Uint8Array | string = ''): Uint8Array<ArrayBuffer> {
  const body = typeof payload === 'string' ? new TextEncoder().encode(payload) : payload;
  const bytes = new Uint8Array(HEADER_SIZE + body.length);
  bytes[0] = kind;
  new DataView(bytes.buffer).setUint32(1, link);
  bytes.set(body, HEADER_SIZE);
  return bytes;
}

/** Undefined when the kind is unknown or the size is wrong for it. */
export function decodeFrame(bytes: Uint8Array): RoomFrame | undefined {
  if (bytes.length < HEADER_SIZE) return undefined;
  const header = new DataView(bytes.buffer, bytes.byteOffset, HEADER_SIZE);
  const kind = header.getUint8(0);
  if (!isFrameKind(kind) || bytes.length - HEADER_SIZE > LARGEST_PAYLOADS[kind]) return undefined;
  return { kind, link: header.getUint32(1), payload: bytes.subarray(HEADER_SIZE) };
}

export function encodeJoin({ secret, code }: JoinRequest): Uint8Array<ArrayBuffer> {
  return encodeFrame(FrameKind.Join, 0, secret + code);
}

export function decodeJoin(payload: Uint8Array): JoinRequest | undefined {
  const text = new TextDecoder().decode(payload);
  const [secret, code] = [text.slice(0, SECRET_LENGTH), text.slice(SECRET_LENGTH)];
  return /^[0-9a-f]+$/.test(secret) && ROOM_CODE.test(code) ? { secret, code: code.toUpperCase() } : undefined;
}
