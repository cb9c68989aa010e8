import type { Room } from '@trystero-p2p/core';
import type { PeerId } from '../transport.ts';

const ATTEMPT_MS = 8000;
/** How long a dropped peer is looked for. After that, trystero's own announcements can still find it. */
const SEARCH_MS = 60_000;

/**
 * Looks for peers whose links have dropped. trystero tries once, and then announces itself only every minute. But it
 * announces itself at once in a room that it has just joined, and a connection made there serves every room that the
 * two pages share. So both ends keep joining a spare room.
 */
export class PeerSearch {
  private readonly joinSpareRoom: () => Room;
  /** When each missing peer dropped. */
  private readonly missing = new Map<PeerId, number>();
  private timer: ReturnType<typeof setInterval> | undefined;
  private spareRoom: Room | undefined;

  constructor(joinSpareRoom: () => Room) {
    this.joinSpareRoom = joinSpareRoom;
  }

  add(peer: PeerId): void {
    this.missing.set(peer, performance.now());
    this.timer ??= setInterval(() => this.attempt(), ATTEMPT_MS);
  }

  remove(peer: PeerId): void {
    if (this.missing.delete(peer) && this.missing.size === 0) this.stop();
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    this.missing.clear();
    await this.leaveSpareRoom();
  }

  private async leaveSpareRoom(): Promise<void> {
    const room = this.spareRoom;
    this.spareRoom = undefined;
    await room?.leave();
  }

  private async attempt(): Promise<void> {
    for (const [peer, since] of this.missing) if (performance.now() - since > SEARCH_MS) this.remove(peer);
    await this.leaveSpareRoom();
    if (this.missing.size > 0) this.spareRoom = this.joinSpareRoom();
  }
}
