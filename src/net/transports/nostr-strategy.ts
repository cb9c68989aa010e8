import { getRelays } from '@trystero-p2p/core';
import {
  defaultRelayUrls,
  getRelaySockets,
  joinRoom,
  pauseRelayReconnection,
  resumeRelayReconnection,
  selfId,
} from '@trystero-p2p/nostr';
import { APP_ID, type MeetingStrategy } from './strategy.ts';

/** The five public relays that trystero would pick for this game by itself. */
export const PUBLIC_RELAYS: readonly string[] = getRelays({ appId: APP_ID }, defaultRelayUrls, 5, true);

export const strategy: MeetingStrategy = {
  selfId,
  joinRoom,
  sockets: () => Object.values<WebSocket>(getRelaySockets()),
  closeSockets() {
    pauseRelayReconnection();
    for (const socket of strategy.sockets()) socket.close();
  },
  reopenSockets: resumeRelayReconnection,
};
