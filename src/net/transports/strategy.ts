import type { JoinRoom, JoinRoomConfig } from '@trystero-p2p/core';

/** Pages meet only pages with the same id. */
export const APP_ID = 'phasebreak';

/** One of trystero's ways for peers to meet. Each is in a file of its own, so that a page downloads only one. */
export interface MeetingStrategy {
  readonly selfId: string;
  readonly joinRoom: JoinRoom<JoinRoomConfig>;
  /** The sockets to the relays or brokers, in any state. */
  sockets(): WebSocket[];
  /** trystero keeps its sockets open after a room is left. These close and reopen them, where it allows that. */
  closeSockets?(): void;
  reopenSockets?(): void;
}
