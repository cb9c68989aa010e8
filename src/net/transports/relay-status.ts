import type { MeetingStatus } from '../transport.ts';

const POLL_MS = 250;
/** How long the relays have to answer. */
const UNREACHABLE_MS = 5000;

/** Reports the state of the relays' sockets, for which trystero has no event. Returns a function that stops it. */
export function watchRelays(sockets: () => WebSocket[], onStatus: (status: MeetingStatus) => void): () => void {
  let status: MeetingStatus | undefined;
  let openBefore: WebSocket[] = [];
  let connectedAt = performance.now();
  const poll = (): void => {
    const open = sockets().filter((socket) => socket.readyState === socket.OPEN);
    // A broker that refuses a login opens the socket and closes it at once, so one sighting is not enough.
    const isConnected = open.some((socket) => openBefore.includes(socket));
    openBefore = open;
    if (isConnected) connectedAt = performance.now();
    const isOverdue = performance.now() - connectedAt >= UNREACHABLE_MS;
    const next = isConnected ? 'connected' : isOverdue ? 'unreachable' : 'connecting';
    if (next === status) return;
    status = next;
    onStatus(next);
  };
  const timer = setInterval(poll, POLL_MS);
  queueMicrotask(poll);
  return () => clearInterval(timer);
}
