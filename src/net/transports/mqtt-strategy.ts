import { getRelaySockets, joinRoom, selfId } from '@trystero-p2p/mqtt';
import type { MeetingStrategy } from './strategy.ts';

export const strategy: MeetingStrategy = {
  selfId,
  joinRoom,
  sockets: () => Object.values<WebSocket>(getRelaySockets()),
};
