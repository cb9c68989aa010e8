import type { RawData, WebSocket } from 'ws';
import { CloseCode, decodeFrame, encodeFrame, FrameKind, type RoomFrame } from '../../../net/transports/room-frames.ts';
import { PACKET_BACKLOG } from '../../../net/transports/send-backlog.ts';
import type { RoomLimits } from './limits.ts';
import { TokenBucket } from './token-bucket.ts';

export interface ConnectionListener {
  onFrame(frame: RoomFrame): void;
  /** Called once. `hasLeft` is true when the page said that it is leaving. */
  onEnd(hasLeft: boolean): void;
}

/** One page's WebSocket, held to the limits on rate, backlog and silence. */
export class RoomConnection {
  readonly address: string;
  private readonly socket: WebSocket;
  private readonly limits: RoomLimits;
  private readonly frameRate: TokenBucket;
  private readonly byteRate: TokenBucket;
  private readonly heartbeatTimer: NodeJS.Timeout;
  private resumeTimer: NodeJS.Timeout | undefined;
  /** Undefined once the connection has ended. */
  private listener: ConnectionListener | undefined;
  private silentHeartbeats = 0;
  private hasSentFrame = false;

  constructor(socket: WebSocket, address: string, limits: RoomLimits, listener: ConnectionListener) {
    this.socket = socket;
    this.address = address;
    this.limits = limits;
    this.listener = listener;
    this.frameRate = new TokenBucket(limits.framesPerSecond);
    this.byteRate = new TokenBucket(limits.bytesPerSecond);
    this.heartbeatTimer = setInterval(() => this.sendHeartbeat(), limits.heartbeatMs);
    socket.on('message', (data, isBinary) => this.receive(data, isBinary));
    socket.on('ping', (data) => this.count(data.length));
    socket.on('pong', (data) => this.count(data.length));
    socket.on('error', () => this.end(false));
    socket.on('close', (code) => this.end(code === CloseCode.Left || code === CloseCode.PageClosed));
  }

  send(kind: FrameKind, link?: number, payload?: Uint8Array | string): void {
    const backlog = this.socket.bufferedAmount;
    // The close event ends the connection later, so that no room changes while it is being sent to.
    if (backlog > this.limits.backlogBytes) this.socket.terminate();
    else if (kind !== FrameKind.Packet || backlog <= PACKET_BACKLOG) this.socket.send(encodeFrame(kind, link, payload));
  }

  /** With a code, the page is told why. Without one, the socket is cut. */
  close(code?: number): void {
    if (code === undefined) this.socket.terminate();
    else this.socket.close(code);
    this.end(false);
  }

  private end(hasLeft: boolean): void {
    const { listener } = this;
    this.listener = undefined;
    clearInterval(this.heartbeatTimer);
    clearTimeout(this.resumeTimer);
    listener?.onEnd(hasLeft);
  }

  private receive(data: RawData, isBinary: boolean): void {
    if (!this.listener) return;
    const frame = isBinary && data instanceof Uint8Array ? decodeFrame(data) : undefined;
    if (frame) {
      this.hasSentFrame = true;
      this.count(frame.payload.length);
      this.listener.onFrame(frame);
    } else this.close(CloseCode.BadFrame);
  }

  /** A fast sender is not read for a while. TCP then slows it, and nothing is lost. */
  private count(bytes: number): void {
    if (!this.listener) return;
    // Answering pings must not keep a socket open that never joins a room.
    if (this.hasSentFrame) this.silentHeartbeats = 0;
    const now = performance.now();
    const waitMs = Math.max(this.frameRate.take(1, now), this.byteRate.take(bytes, now));
    if (waitMs === 0) return;
    this.socket.pause();
    clearTimeout(this.resumeTimer);
    this.resumeTimer = setTimeout(() => this.socket.resume(), waitMs);
  }

  /** A browser answers pings by itself, even for a hidden or busy page. */
  private sendHeartbeat(): void {
    if (!this.socket.isPaused) this.silentHeartbeats++;
    if (this.silentHeartbeats >= this.limits.silentHeartbeats) this.close();
    else {
      this.socket.ping();
      this.send(FrameKind.Heartbeat);
    }
  }
}
