import { MESSAGE_BACKLOG } from '../../../net/transports/send-backlog.ts';

export interface RoomLimits {
  readonly rooms: number;
  readonly connections: number;
  /** Also the most places that one address can hold, those kept for dropped links included. */
  readonly connectionsPerAddress: number;
  /** A connection may run one second ahead of these two rates. After that it is read more slowly. */
  readonly framesPerSecond: number;
  readonly bytesPerSecond: number;
  /** A connection with more bytes than this waiting for it is closed. */
  readonly backlogBytes: number;
  readonly heartbeatMs: number;
  /** A connection is closed after this many heartbeats without a word from it, or without joining a room. */
  readonly silentHeartbeats: number;
  /** How long a dropped member's place is kept. */
  readonly keepPlaceMs: number;
}

/** docs/hosting.md states these. A fighter with six spectators sends about 130 frames a second. */
export const ROOM_LIMITS: RoomLimits = {
  rooms: 64,
  connections: 256,
  connectionsPerAddress: 32,
  framesPerSecond: 500,
  bytesPerSecond: 2 * 1024 * 1024,
  backlogBytes: MESSAGE_BACKLOG,
  heartbeatMs: 1000,
  silentHeartbeats: 5,
  keepPlaceMs: 60_000,
};
