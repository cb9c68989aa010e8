import type { PeerId } from '../transport.ts';
import type { MatchReport, Message } from './messages.ts';
import type { PeerTable } from './peers.ts';

/** What a match needs of the room that it is played in. */
export interface RoomLink {
  readonly peers: PeerTable;
  /** The time in milliseconds. */
  now(): number;
  send(peer: PeerId, message: Message): void;
  sendPacket(peer: PeerId, bytes: Uint8Array<ArrayBuffer>): void;
  /** Tells the room how our own match has ended. */
  report(report: MatchReport): void;
}

export type MatchOutcome = MatchReport['outcome'];
