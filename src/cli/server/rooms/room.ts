import { type PeerId, ROOM_SIZE } from '../../../net/transport.ts';
import { FrameKind, type RoomFrame } from '../../../net/transports/room-frames.ts';
import type { RoomConnection } from './connection.ts';

export interface Member {
  readonly id: PeerId;
  readonly link: number;
  readonly connection: RoomConnection;
}

interface KeptPlace {
  readonly address: string;
  readonly timer: NodeJS.Timeout;
}

/** Tells the members of one room of each other, and passes their frames on. */
export class CarriedRoom {
  private readonly members = new Map<PeerId, Member>();
  /** The places of members whose links have dropped. */
  private readonly kept = new Map<PeerId, KeptPlace>();
  private readonly keepPlaceMs: number;
  private readonly onEmpty: () => void;
  private lastLink = 0;

  constructor(keepPlaceMs: number, onEmpty: () => void) {
    this.keepPlaceMs = keepPlaceMs;
    this.onEmpty = onEmpty;
  }

  get isFull(): boolean {
    return this.members.size + this.kept.size >= ROOM_SIZE;
  }

  /** The address that holds each place. */
  get addresses(): string[] {
    const connections = [...this.members.values()].map(({ connection }) => connection);
    return [...connections, ...this.kept.values()].map(({ address }) => address);
  }

  hasPlaceOf(id: PeerId): boolean {
    return this.members.has(id) || this.kept.has(id);
  }

  add(id: PeerId, connection: RoomConnection): Member {
    // A page may notice a dead link before the server does.
    this.members.get(id)?.connection.close();
    clearTimeout(this.kept.get(id)?.timer);
    this.kept.delete(id);
    const member: Member = { id, link: ++this.lastLink, connection };
    connection.send(FrameKind.Welcome);
    for (const other of this.members.values()) {
      connection.send(FrameKind.PeerJoined, other.link, other.id);
      other.connection.send(FrameKind.PeerJoined, member.link, id);
    }
    this.members.set(id, member);
    return member;
  }

  remove({ id, link, connection }: Member, hasLeft: boolean): void {
    this.members.delete(id);
    for (const other of this.members.values())
      other.connection.send(hasLeft ? FrameKind.PeerLeft : FrameKind.PeerDropped, link);
    if (hasLeft) this.freePlace(id);
    else {
      const timer = setTimeout(() => this.freePlace(id), this.keepPlaceMs).unref();
      this.kept.set(id, { address: connection.address, timer });
    }
  }

  forward(sender: Member, { kind, link, payload }: RoomFrame): void {
    for (const member of this.members.values())
      if (member.link === link && member !== sender) member.connection.send(kind, sender.link, payload);
  }

  private freePlace(id: PeerId): void {
    this.kept.delete(id);
    if (this.members.size + this.kept.size === 0) this.onEmpty();
  }
}
