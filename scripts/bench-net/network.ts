import { SeededRandom } from '../../src/lab/seeded-random.ts';
import type { Connect, PeerId, TransportListener } from '../../src/net/transport.ts';

export interface LinkQuality {
  readonly roundTripMs: number;
  /** Each packet takes up to this much more or less than half the round trip. */
  readonly jitterMs: number;
  readonly lossPercent: number;
  /** Whether packets may overtake each other. */
  readonly reorders?: boolean;
  readonly duplicatePercent?: number;
}

interface Node {
  readonly listener: TransportListener;
  isCut: boolean;
  /** When the last message and the last packet to each peer arrive. */
  readonly messagesDue: Map<PeerId, number>;
  readonly packetsDue: Map<PeerId, number>;
}

/** A seeded network for one room, with a clock of its own. Time passes only in `runUntil`. */
export class SimulatedNetwork {
  now = 0;
  /** How many bytes each peer has sent. */
  readonly bytesSent = new Map<PeerId, number>();
  private readonly quality: LinkQuality;
  private readonly random: SeededRandom;
  private readonly nodes = new Map<PeerId, Node>();
  /** The latest first. */
  private readonly tasks: { readonly at: number; readonly run: () => void }[] = [];

  constructor(quality: LinkQuality, seed: number) {
    this.quality = quality;
    this.random = new SeededRandom(seed);
  }

  readonly connect: Connect = (_, listener) => {
    const selfId = `simulated${this.bytesSent.size}`;
    this.bytesSent.set(selfId, 0);
    this.nodes.set(selfId, { listener, isCut: false, messagesDue: new Map(), packetsDue: new Map() });
    this.after(0, () => {
      listener.onStatus('connected');
      this.openLinks(selfId);
    });
    return {
      selfId,
      sendMessage: (peer, bytes) => this.sendMessage(selfId, peer, bytes),
      sendPacket: (peer, bytes) => this.sendPacket(selfId, peer, bytes),
      close: () => this.after(this.quality.roundTripMs + this.quality.jitterMs + 1, () => this.remove(selfId)),
    };
  };

  after(ms: number, run: () => void): void {
    const at = this.now + ms;
    this.tasks.splice(this.tasks.findLastIndex((task) => task.at > at) + 1, 0, { at, run });
  }

  every(ms: number, run: () => void): void {
    this.after(ms, () => {
      run();
      this.every(ms, run);
    });
  }

  /** Returns false if `limitMs` pass first. */
  runUntil(isDone: () => boolean, limitMs: number): boolean {
    const end = this.now + limitMs;
    while (!isDone()) {
      const task = this.tasks.at(-1);
      this.now = Math.min(task?.at ?? end, end);
      if (!task || task.at > end) return false;
      this.tasks.pop();
      task.run();
    }
    return true;
  }

  /** Loses everything to and from a peer, messages on their way too. Afterwards its links open anew. */
  cut(id: PeerId, ms: number): void {
    const node = this.nodes.get(id);
    if (!node) return;
    node.isCut = true;
    this.after(ms, () => {
      node.isCut = false;
      this.openLinks(id);
    });
  }

  /** As when a tab is closed without a goodbye. */
  remove(id: PeerId): void {
    if (this.nodes.delete(id)) for (const { listener } of this.nodes.values()) listener.onPeerLeave(id, true);
  }

  private openLinks(id: PeerId): void {
    for (const [other, { listener, isCut }] of this.nodes) {
      if (other === id || isCut) continue;
      listener.onPeerJoin(id);
      this.nodes.get(id)?.listener.onPeerJoin(other);
    }
  }

  private travelMs(): number {
    const { roundTripMs, jitterMs } = this.quality;
    return Math.max(0, roundTripMs / 2 + (jitterMs * (this.random.below(2001) - 1000)) / 1000);
  }

  private sendMessage(from: PeerId, to: PeerId, bytes: Uint8Array): void {
    const resendMs = this.random.percent(this.quality.lossPercent) ? this.quality.roundTripMs / 2 : 0;
    const due = this.nodes.get(from)?.messagesDue;
    this.deliver(from, to, this.travelMs() + resendMs, due, (listener) => listener.onMessage(from, bytes));
    this.count(from, bytes);
  }

  private sendPacket(from: PeerId, to: PeerId, bytes: Uint8Array): void {
    const { lossPercent, duplicatePercent = 0, reorders } = this.quality;
    const copies = this.random.percent(lossPercent) ? 0 : this.random.percent(duplicatePercent) ? 2 : 1;
    const due = reorders ? undefined : this.nodes.get(from)?.packetsDue;
    for (let copy = 0; copy < copies; copy++)
      this.deliver(from, to, this.travelMs(), due, (listener) => listener.onPacket(from, bytes));
    this.count(from, bytes);
  }

  /** With `due`, nothing overtakes what was sent before it. */
  private deliver(
    from: PeerId,
    to: PeerId,
    ms: number,
    due: Map<PeerId, number> | undefined,
    hand: (listener: TransportListener) => void,
  ): void {
    const isOpen = (): boolean => [from, to].every((id) => this.nodes.get(id)?.isCut === false);
    if (!isOpen()) return;
    const at = Math.max(this.now + ms, (due?.get(to) ?? 0) + 0.001);
    due?.set(to, at);
    this.after(at - this.now, () => {
      const node = this.nodes.get(to);
      if (node && isOpen()) hand(node.listener);
    });
  }

  private count(from: PeerId, bytes: Uint8Array): void {
    this.bytesSent.set(from, (this.bytesSent.get(from) ?? 0) + bytes.length);
  }
}
