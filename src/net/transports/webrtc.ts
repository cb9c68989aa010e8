// A transport of WebRTC data channels, between peers that meet through trystero.

import type { JoinError, JoinRoomCallbacks, Room } from '@trystero-p2p/core';
import { type Connect, PEER_ID, type PeerId, ROOM_SIZE, type Transport, type TransportListener } from '../transport.ts';
import { closeConnection, PeerLink } from './peer-link.ts';
import { PeerSearch } from './peer-search.ts';
import { watchRelays } from './relay-status.ts';
import { APP_ID, type MeetingStrategy } from './strategy.ts';

/** Both lists are always given, so that trystero never falls back on servers that the player was not told of. */
export interface WebRtcOptions {
  readonly strategy: MeetingStrategy;
  readonly meetingUrls: readonly string[];
  readonly iceServers: readonly RTCIceServer[];
}

/** trystero's own channel carries only its handshake and one signal of ours. Its default is 256 MB. */
const MAX_RECEIVE_BYTES = 16_384;
/** More than a room holds, so that latecomers can be told that it is full. */
const MOST_LINKS = 2 * ROOM_SIZE;

/** trystero has one id for the page and would hand back a room that is still being left, so each join waits for this. */
let lastLeave: Promise<void> = Promise.resolve();

class WebRtcTransport implements Transport {
  readonly selfId: PeerId;
  private readonly code: string;
  private readonly options: WebRtcOptions;
  private readonly links = new Map<PeerId, PeerLink>();
  /** The peers to which a link has ever opened. */
  private readonly reached = new Set<PeerId>();
  private readonly search = new PeerSearch(() => this.joinRoom(`${this.code}/spare`));
  private readonly stopWatchingRelays: () => void;
  /** Undefined once closed. */
  private listener: TransportListener | undefined;
  private room: Room | undefined;
  private onLastLinkEnd: (() => void) | undefined;

  constructor(code: string, listener: TransportListener, options: WebRtcOptions) {
    this.selfId = options.strategy.selfId;
    this.code = code.toUpperCase();
    this.listener = listener;
    this.options = options;
    this.stopWatchingRelays = watchRelays(options.strategy.sockets, (status) => this.listener?.onStatus(status));
    addEventListener('pagehide', this.sayGoodbye);
    // If a browser's policy forbids the relays' sockets, none opens, and the status becomes `unreachable`.
    lastLeave.then(() => this.enter()).catch(console.warn);
  }

  sendMessage(peer: PeerId, bytes: Uint8Array<ArrayBuffer>): void {
    if (this.listener) this.links.get(peer)?.sendMessage(bytes);
  }

  sendPacket(peer: PeerId, bytes: Uint8Array<ArrayBuffer>): void {
    if (this.listener) this.links.get(peer)?.sendPacket(bytes);
  }

  close(): void {
    if (!this.listener) return;
    this.listener = undefined;
    this.stopWatchingRelays();
    removeEventListener('pagehide', this.sayGoodbye);
    if (this.room) lastLeave = this.leave(this.room).catch(console.warn);
  }

  private readonly sayGoodbye = (): void => {
    for (const link of this.links.values()) link.sayGoodbye();
  };

  private joinRoom(roomId: string, callbacks?: JoinRoomCallbacks): Room {
    const { strategy, meetingUrls, iceServers } = this.options;
    const config = {
      appId: APP_ID,
      password: this.code,
      maxReceiveBytes: MAX_RECEIVE_BYTES,
      relayConfig: { urls: [...meetingUrls] },
      rtcConfig: { iceServers: [...iceServers] },
    };
    return strategy.joinRoom(config, roomId, callbacks);
  }

  private enter(): void {
    if (!this.listener) return;
    this.options.strategy.reopenSockets?.();
    const room = this.joinRoom(this.code, { onJoinError: (error) => this.onJoinError(error) });
    this.room = room;
    const ready = room.makeAction<string>('ready', {
      onMessage: (_, { peerId }) => this.links.get(peerId)?.markPeerReady(),
    });
    room.onPeerJoin = (peer) => {
      const connection = room.getPeers()[peer];
      if (!connection) return;
      this.addLink(peer, connection, () => ready.send('', { target: peer }).catch(() => closeConnection(connection)));
    };
    room.onPeerLeave = (peer) => {
      const link = this.links.get(peer);
      // Only a peer that has said that it is leaving is removed while its connection still works.
      if (link?.connection.connectionState === 'connected') link.expectGoodbye();
      else link?.end(false);
    };
  }

  /** The room is left before the links are closed, or trystero would start to connect them again. */
  private async leave(room: Room): Promise<void> {
    await Promise.all([room.leave(), this.search.stop()]);
    this.sayGoodbye();
    for (const link of this.links.values()) link.expectGoodbye();
    if (this.links.size > 0) {
      await new Promise<void>((done) => {
        this.onLastLinkEnd = done;
      });
    }
    this.options.strategy.closeSockets?.();
  }

  /** trystero names a failed route only in words. A peer that was reached before has an outage, which TURN would not mend. */
  private onJoinError({ error, peerId }: JoinError): void {
    if (error.startsWith('could not connect to peer') && !this.reached.has(peerId)) this.listener?.onNoRoute();
  }

  private addLink(peer: string, connection: RTCPeerConnection, onReady: () => void): void {
    this.links.get(peer)?.end(false);
    if (!this.listener || !PEER_ID.test(peer) || this.links.size >= MOST_LINKS) closeConnection(connection);
    if (connection.signalingState === 'closed') return;
    let hasOpened = false;
    const link = new PeerLink(connection, {
      onReady,
      onOpen: () => {
        hasOpened = true;
        this.reached.add(peer);
        this.search.remove(peer);
        this.listener?.onPeerJoin(peer);
      },
      onEnd: (hasLeft) => {
        this.links.delete(peer);
        if (this.links.size === 0) this.onLastLinkEnd?.();
        if (!hasOpened || !this.listener) return;
        if (!hasLeft) this.search.add(peer);
        this.listener.onPeerLeave(peer, hasLeft);
      },
      onMessage: (bytes) => this.listener?.onMessage(peer, bytes),
      onPacket: (bytes) => this.listener?.onPacket(peer, bytes),
    });
    this.links.set(peer, link);
  }
}

/** A page may be in one room at a time. */
export function webRtcConnect(options: WebRtcOptions): Connect {
  return (code, listener) => new WebRtcTransport(code, listener, options);
}
