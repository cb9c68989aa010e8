import type { PeerId } from '../transport.ts';
import type { Presence } from './messages.ts';

/** A peer that has been silent this many milliseconds is shown as reconnecting. */
export const LOST_AFTER_MS = 2000;
/** A peer is given up after an outage of 30 seconds, and the 15 that WebRTC may then need to link again. */
export const GONE_AFTER_MS = 45_000;
/** A longer gap between our own heartbeats is our page sleeping, and not the peer's silence. */
const LONGEST_GAP_MS = 1500;
/** More than a room holds, since those who are turned away are told so. */
const MOST_PEERS = 32;

/** The most messages and packets taken from one peer in a second. A match and a file transfer together need half. */
const MOST_A_SECOND = 1000;

export interface Peer {
  readonly id: PeerId;
  /** The version of its game, once it has said. */
  version: string | undefined;
  presence: Presence | undefined;
  silentMs: number;
  pingMs: number | undefined;
  /** Whether it has said goodbye or closed its page. */
  hasLeft: boolean;
  /** The second in which it was last heard, and how many times in that second. */
  heard: { readonly second: number; count: number };
}

/** Counts a message. Returns false if the peer has sent more than it may, so that the message is dropped. */
export function countMessage(peer: Peer, now: number): boolean {
  const second = Math.floor(now / 1000);
  if (peer.heard.second !== second) peer.heard = { second, count: 0 };
  return ++peer.heard.count <= MOST_A_SECOND;
}

export function isGone({ hasLeft, silentMs }: Peer): boolean {
  return hasLeft || silentMs >= GONE_AFTER_MS;
}

/** The other pages that this one has met in a room. */
export class PeerTable {
  private readonly peers = new Map<PeerId, Peer>();
  private agedAt: number | undefined;

  /** Those that have not gone. */
  get present(): Peer[] {
    return [...this.peers.values()].filter((peer) => !isGone(peer));
  }

  get(id: PeerId): Peer | undefined {
    return this.peers.get(id);
  }

  /** Notes that a link to a peer has opened. Undefined if there is no room to remember another. */
  join(id: PeerId): Peer | undefined {
    const forgotten = this.peers.size >= MOST_PEERS && [...this.peers.values()].find(isGone);
    if (forgotten) this.peers.delete(forgotten.id);
    if (!this.peers.has(id) && this.peers.size >= MOST_PEERS) return undefined;
    const blank = { id, version: undefined, presence: undefined, pingMs: undefined, heard: { second: 0, count: 0 } };
    const peer = Object.assign(this.peers.get(id) ?? blank, { silentMs: 0, hasLeft: false });
    this.peers.set(id, peer);
    return peer;
  }

  /** Call on every heartbeat. */
  age(now: number): void {
    const elapsed = Math.min(now - (this.agedAt ?? now), LONGEST_GAP_MS);
    this.agedAt = now;
    for (const peer of this.peers.values()) peer.silentMs += elapsed;
  }
}
