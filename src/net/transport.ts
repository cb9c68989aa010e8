// What a room needs of a network. Every member of a room has a link to every other.

/** The most people in a room. */
export const ROOM_SIZE = 8;
/** The largest reliable message, in bytes. */
export const LARGEST_MESSAGE = 65_536;
/** The largest unreliable packet, in bytes. */
export const LARGEST_PACKET = 512;

/** Names one page in a room: 8 to 32 letters and digits. It stays the same when that page's link drops and returns. */
export type PeerId = string;
export const PEER_ID = /^[A-Za-z0-9]{8,32}$/;

/** Room codes are compared in upper case. */
export const ROOM_CODE = /^[A-Za-z0-9]{4,32}$/;

/** How the link to the server or relays, through which players meet, stands. */
export type MeetingStatus =
  | 'connecting'
  | 'connected'
  /** No server or relay answers. The transport keeps trying. */
  | 'unreachable'
  /** The server has refused, because the room has no place left. */
  | 'room_full'
  /** The server has refused, because it has as many rooms or connections as it allows. */
  | 'server_full';

export interface TransportListener {
  onStatus(status: MeetingStatus): void;
  /** Called whenever a link to a peer opens, again after each outage. Messages sent during an outage are lost. */
  onPeerJoin(peer: PeerId): void;
  /** `hasLeft` is true when the peer is known to have closed its page, and false when it may come back. */
  onPeerLeave(peer: PeerId, hasLeft: boolean): void;
  /** A peer was met, but no route to it could be made. A TURN server is the mend. */
  onNoRoute(): void;
  /** The bytes are untrusted, and at most `LARGEST_MESSAGE` long. */
  onMessage(peer: PeerId, bytes: Uint8Array): void;
  /** The bytes are untrusted, and at most `LARGEST_PACKET` long. */
  onPacket(peer: PeerId, bytes: Uint8Array): void;
}

/** No method throws. What is sent to a peer with no open link is dropped. */
export interface Transport {
  readonly selfId: PeerId;
  /** Reliable and ordered, for as long as the link lasts. */
  sendMessage(peer: PeerId, bytes: Uint8Array<ArrayBuffer>): void;
  /** May be lost, repeated or reordered, and never waits behind a resend if the network allows that. */
  sendPacket(peer: PeerId, bytes: Uint8Array<ArrayBuffer>): void;
  /** Leaves the room, after sending what is queued. The listener is not called again. */
  close(): void;
}

/** Enters a room. The listener is never called before this returns. */
export type Connect = (code: string, listener: TransportListener) => Transport;
