// A transport through the server that serves the page. It uses nothing that needs https.

import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import {
  type Connect,
  LARGEST_MESSAGE,
  LARGEST_PACKET,
  type MeetingStatus,
  PEER_ID,
  type PeerId,
  type Transport,
  type TransportListener,
} from '../transport.ts';
import {
  CloseCode,
  decodeFrame,
  encodeFrame,
  encodeJoin,
  FrameKind,
  ID_LENGTH,
  ROOMS_PATH,
  type RoomFrame,
  SECRET_LENGTH,
} from './room-frames.ts';
import { MESSAGE_BACKLOG, PACKET_BACKLOG } from './send-backlog.ts';

export interface WebSocketOptions {
  /** Node 20 has no `WebSocket` of its own. */
  readonly openSocket: (url: string) => WebSocket;
  /** A link that is silent for this long is dead. */
  readonly silenceMs: number;
  readonly retryMs: number;
}

const DEFAULTS: WebSocketOptions = { openSocket: (url) => new WebSocket(url), silenceMs: 5000, retryMs: 500 };

/** A refused page waits this many times longer before it asks again. */
const REFUSED_RETRY_FACTOR = 6;

const REFUSALS: ReadonlyMap<number, MeetingStatus> = new Map([
  [CloseCode.RoomFull, 'room_full'],
  [CloseCode.ServerFull, 'server_full'],
]);

class WebSocketTransport implements Transport {
  readonly selfId: PeerId;
  private readonly secret = bytesToHex(randomBytes(SECRET_LENGTH / 2));
  private readonly url: string;
  private readonly code: string;
  private readonly options: WebSocketOptions;
  /** The link number of each peer that can be reached now. */
  private readonly links = new Map<PeerId, number>();
  /** Undefined once closed. */
  private listener: TransportListener | undefined;
  private socket: WebSocket | undefined;
  private status: MeetingStatus | undefined;
  /** Waits for silence while there is a socket, and for the next attempt while there is none. */
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(url: string, code: string, listener: TransportListener, options: WebSocketOptions) {
    this.selfId = bytesToHex(sha256(utf8ToBytes(this.secret))).slice(0, ID_LENGTH);
    this.url = url;
    this.code = code;
    this.listener = listener;
    this.options = options;
    this.schedule(0, () => {
      this.open();
      this.setStatus(this.status ?? 'connecting');
    });
  }

  sendMessage(peer: PeerId, bytes: Uint8Array<ArrayBuffer>): void {
    if (bytes.length > LARGEST_MESSAGE) return;
    if ((this.socket?.bufferedAmount ?? 0) <= MESSAGE_BACKLOG) this.send(FrameKind.Message, peer, bytes);
    else {
      // A message may be lost only with its link. The listener hears of that later, not inside this call.
      this.closeSocket(CloseCode.Reconnecting);
      this.schedule(0, () => this.reconnect());
    }
  }

  sendPacket(peer: PeerId, bytes: Uint8Array<ArrayBuffer>): void {
    if (bytes.length <= LARGEST_PACKET && (this.socket?.bufferedAmount ?? 0) <= PACKET_BACKLOG)
      this.send(FrameKind.Packet, peer, bytes);
  }

  close(): void {
    this.listener = undefined;
    clearTimeout(this.timer);
    this.closeSocket(CloseCode.Left);
  }

  private send(kind: FrameKind, peer: PeerId, bytes: Uint8Array): void {
    const link = this.links.get(peer);
    if (link !== undefined && this.socket && this.socket.readyState === this.socket.OPEN)
      this.socket.send(encodeFrame(kind, link, bytes));
  }

  private schedule(ms: number, action: () => void): void {
    clearTimeout(this.timer);
    if (this.listener) this.timer = setTimeout(action, ms);
  }

  private open(): void {
    try {
      this.socket = this.options.openSocket(this.url);
    } catch {
      // A browser's policy can forbid the socket.
      this.reconnect();
      return;
    }
    const { socket } = this;
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => socket.send(encodeJoin({ secret: this.secret, code: this.code }));
    socket.onmessage = ({ data }: MessageEvent<unknown>) => {
      this.watchForSilence();
      const frame = data instanceof ArrayBuffer ? decodeFrame(new Uint8Array(data)) : undefined;
      if (frame) this.receive(frame);
    };
    socket.onclose = ({ code }) => this.reconnect(REFUSALS.get(code));
    // A close event follows every error.
    socket.onerror = () => undefined;
    this.watchForSilence();
  }

  /** Waits in two steps, so that frames which arrived while the page was busy are read before the link is given up. */
  private watchForSilence(): void {
    const { silenceMs } = this.options;
    this.schedule(silenceMs * 0.9, () => this.schedule(silenceMs * 0.1, () => this.reconnect()));
  }

  private closeSocket(code: number): void {
    const { socket } = this;
    if (!socket) return;
    this.socket = undefined;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close(code);
  }

  private reconnect(refusal?: MeetingStatus): void {
    this.closeSocket(CloseCode.Reconnecting);
    this.schedule(this.options.retryMs * (refusal ? REFUSED_RETRY_FACTOR : 1), () => this.open());
    this.setStatus(refusal ?? (this.status === 'connected' ? 'connecting' : 'unreachable'));
    for (const peer of [...this.links.keys()]) this.removePeer(peer, false);
  }

  private setStatus(status: MeetingStatus): void {
    if (status === this.status) return;
    this.status = status;
    this.listener?.onStatus(status);
  }

  private removePeer(peer: PeerId, hasLeft: boolean): void {
    if (this.links.delete(peer)) this.listener?.onPeerLeave(peer, hasLeft);
  }

  private addPeer(peer: string, link: number): void {
    if (!PEER_ID.test(peer) || peer === this.selfId) return;
    this.removePeer(peer, false);
    this.links.set(peer, link);
    this.listener?.onPeerJoin(peer);
  }

  private receive({ kind, link, payload }: RoomFrame): void {
    const peer = [...this.links].find(([, number]) => number === link)?.[0];
    if (kind === FrameKind.Welcome) this.setStatus('connected');
    else if (kind === FrameKind.PeerJoined) this.addPeer(new TextDecoder().decode(payload), link);
    else if (peer === undefined) return;
    // Copied, so that a decoder may take the bytes to start at the start of their buffer.
    else if (kind === FrameKind.Message) this.listener?.onMessage(peer, payload.slice());
    else if (kind === FrameKind.Packet) this.listener?.onPacket(peer, payload.slice());
    else if (kind === FrameKind.PeerDropped) this.removePeer(peer, false);
    else if (kind === FrameKind.PeerLeft) this.removePeer(peer, true);
  }
}

/** Rooms carried by the server of the page at `pageHref`. */
export function webSocketConnect(pageHref: string, options: Partial<WebSocketOptions> = {}): Connect {
  const url = new URL(ROOMS_PATH, pageHref).href.replace(/^http/, 'ws');
  return (code, listener) => new WebSocketTransport(url, code, listener, { ...DEFAULTS, ...options });
}
