import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { type ServerOptions, type WebSocket, WebSocketServer } from 'ws';
import {
  CloseCode,
  decodeJoin,
  FrameKind,
  ID_LENGTH,
  LARGEST_FRAME,
  type RoomFrame,
} from '../../../net/transports/room-frames.ts';
import { RoomConnection } from './connection.ts';
import { ROOM_LIMITS, type RoomLimits } from './limits.ts';
import { CarriedRoom, type Member } from './room.ts';

interface Membership {
  readonly room: CarriedRoom;
  readonly member: Member;
}

/** `closeTimeout` is how long a refused page has to take its leave. The types of ws do not list it yet. */
const SOCKET_OPTIONS: ServerOptions & { closeTimeout: number } = {
  noServer: true,
  maxPayload: LARGEST_FRAME,
  closeTimeout: 1000,
};

/** Carries rooms over WebSockets. The caller decides which requests may reach it. */
export class RoomServer {
  private readonly limits: RoomLimits;
  private readonly sockets = new WebSocketServer(SOCKET_OPTIONS);
  private readonly connections = new Set<RoomConnection>();
  private readonly rooms = new Map<string, CarriedRoom>();

  constructor(limits: RoomLimits = ROOM_LIMITS) {
    this.limits = limits;
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const address = request.socket.remoteAddress ?? '';
    this.sockets.handleUpgrade(request, socket, head, (opened) => this.admit(opened, address));
  }

  disconnectAll(): void {
    for (const socket of this.sockets.clients) socket.terminate();
  }

  private admit(socket: WebSocket, address: string): void {
    const { connections, limits } = this;
    const fromAddress = [...connections].filter((other) => other.address === address).length;
    if (connections.size >= limits.connections || fromAddress >= limits.connectionsPerAddress) {
      // A page cannot read the status of a refused upgrade, but it can read a close code.
      socket.on('error', () => socket.terminate()).close(CloseCode.ServerFull);
      return;
    }
    let membership: Membership | undefined;
    const connection: RoomConnection = new RoomConnection(socket, address, limits, {
      onFrame: (frame) => {
        if (!membership) membership = this.join(connection, frame);
        else if (frame.kind === FrameKind.Message || frame.kind === FrameKind.Packet)
          membership.room.forward(membership.member, frame);
        else connection.close(CloseCode.BadFrame);
      },
      onEnd: (hasLeft) => {
        connections.delete(connection);
        membership?.room.remove(membership.member, hasLeft);
      },
    });
    connections.add(connection);
  }

  /** Closes the connection if it cannot join. */
  private join(connection: RoomConnection, { kind, payload }: RoomFrame): Membership | undefined {
    const request = kind === FrameKind.Join ? decodeJoin(payload) : undefined;
    if (!request) return void connection.close(CloseCode.BadFrame);
    const { secret, code } = request;
    const id = createHash('sha256').update(secret).digest('hex').slice(0, ID_LENGTH);
    const existing = this.rooms.get(code);
    const refusal = existing?.hasPlaceOf(id) ? undefined : this.refusalOfNewcomer(existing, connection.address);
    if (refusal !== undefined) return void connection.close(refusal);
    const room = existing ?? new CarriedRoom(this.limits.keepPlaceMs, () => this.rooms.delete(code));
    this.rooms.set(code, room);
    return { room, member: room.add(id, connection) };
  }

  private refusalOfNewcomer(room: CarriedRoom | undefined, address: string): number | undefined {
    if (room?.isFull) return CloseCode.RoomFull;
    const places = [...this.rooms.values()].flatMap(({ addresses }) => addresses.filter((one) => one === address));
    const isFull =
      places.length >= this.limits.connectionsPerAddress || (!room && this.rooms.size >= this.limits.rooms);
    return isFull ? CloseCode.ServerFull : undefined;
  }
}
