import { LARGEST_MESSAGE, LARGEST_PACKET } from '../transport.ts';
import { MESSAGE_BACKLOG, PACKET_BACKLOG } from './send-backlog.ts';

export interface PeerLinkListener {
  /** This end's channels are open, and the peer should be told. */
  onReady(): void;
  /** Both ends are ready. */
  onOpen(): void;
  /** Called once, whether or not the link had opened. */
  onEnd(hasLeft: boolean): void;
  onMessage(bytes: Uint8Array): void;
  onPacket(bytes: Uint8Array): void;
}

/** The only text on the message channel. It follows the last message, so nothing sent before it is lost. */
const GOODBYE = 'goodbye';
/** How long a leaving peer's queued messages have to arrive. */
const GOODBYE_MS = 2000;

/** Closes a connection and tells trystero, which would otherwise keep it and use it again. */
export function closeConnection(connection: RTCPeerConnection): void {
  connection.close();
  connection.dispatchEvent(new Event('connectionstatechange'));
}

/**
 * The two data channels to one peer. They are negotiated, or trystero would take them for its own. Messages do not go
 * by trystero's actions, which send long and short ones by separate paths.
 */
export class PeerLink {
  readonly connection: RTCPeerConnection;
  private readonly packets: RTCDataChannel;
  private readonly messages: RTCDataChannel;
  private readonly listener: PeerLinkListener;
  private state: 'opening' | 'open' | 'ended' = 'opening';
  private isPeerReady = false;
  private isLeaving = false;

  constructor(connection: RTCPeerConnection, listener: PeerLinkListener) {
    this.connection = connection;
    this.listener = listener;
    this.packets = connection.createDataChannel('inputs', {
      negotiated: true,
      id: 100,
      ordered: false,
      maxRetransmits: 0,
    });
    this.messages = connection.createDataChannel('messages', { negotiated: true, id: 101 });
    for (const channel of [this.packets, this.messages]) {
      channel.binaryType = 'arraybuffer';
      channel.onclose = () => this.end(false);
    }
    this.messages.onopen = () => {
      listener.onReady();
      this.openIfReady();
    };
    this.packets.onmessage = ({ data }: MessageEvent<unknown>) => {
      if (this.state === 'open' && data instanceof ArrayBuffer && data.byteLength <= LARGEST_PACKET)
        listener.onPacket(new Uint8Array(data));
    };
    this.messages.onmessage = ({ data }: MessageEvent<unknown>) => this.receiveMessage(data);
  }

  get isOpen(): boolean {
    return this.state === 'open';
  }

  /** The peer's ends of the channels are open. Anything sent sooner would be lost. */
  markPeerReady(): void {
    this.isPeerReady = true;
    this.openIfReady();
  }

  sendMessage(bytes: Uint8Array<ArrayBuffer>): void {
    if (!this.isOpen || bytes.length > LARGEST_MESSAGE) return;
    // A message may be lost only with its link. The listener hears of that later, not inside this call.
    if (this.messages.bufferedAmount > MESSAGE_BACKLOG || !trySend(this.messages, bytes))
      queueMicrotask(() => this.end(false));
  }

  sendPacket(bytes: Uint8Array<ArrayBuffer>): void {
    if (this.isOpen && bytes.length <= LARGEST_PACKET && this.packets.bufferedAmount <= PACKET_BACKLOG)
      trySend(this.packets, bytes);
  }

  /** The peer ends the link when it reads this. */
  sayGoodbye(): void {
    trySend(this.messages, GOODBYE);
  }

  /** One end has left the room. The link stays until the goodbye gets through, or has had its time. */
  expectGoodbye(): void {
    this.isLeaving = true;
    setTimeout(() => this.end(true), GOODBYE_MS);
  }

  end(hasLeft: boolean): void {
    if (this.state === 'ended') return;
    this.state = 'ended';
    this.listener.onEnd(hasLeft || this.isLeaving);
    closeConnection(this.connection);
  }

  private openIfReady(): void {
    if (this.state !== 'opening' || !this.isPeerReady || this.messages.readyState !== 'open') return;
    this.state = 'open';
    this.listener.onOpen();
  }

  private receiveMessage(data: unknown): void {
    // The first message can overtake the peer's word that it is ready, which comes by another channel.
    this.markPeerReady();
    if (!(data instanceof ArrayBuffer) || data.byteLength > LARGEST_MESSAGE) this.end(data === GOODBYE);
    else if (this.isOpen) this.listener.onMessage(new Uint8Array(data));
  }
}

/** A channel throws when it is closing or its queue is full. */
function trySend(channel: RTCDataChannel, data: Uint8Array<ArrayBuffer> | string): boolean {
  try {
    if (typeof data === 'string') channel.send(data);
    else channel.send(data);
    return true;
  } catch {
    return false;
  }
}
