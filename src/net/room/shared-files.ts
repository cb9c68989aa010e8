import type { PeerId } from '../transport.ts';
import { BundleStore } from './bundle-store.ts';
import { CHUNK_BYTES, Downloads } from './downloads.ts';
import type { Presences } from './host.ts';
import { type BundleRef, type FighterPick, LARGEST_UNASKED, type Message } from './messages.ts';

/** The most bytes sent to one peer in a visit, so that asking again and again cannot fill our send queue. */
const MOST_SERVED = 64_000_000;

/** A fighter that this page lacks, and how its transfer stands. */
export interface Offer {
  readonly pick: FighterPick;
  readonly status: 'offered' | 'declined' | 'receiving' | 'invalid';
  /** From 0 to 1. */
  readonly progress: number;
}

/** The bundles that are in use in a room: which of them this page has, which it fetches, and which it hands out. */
export class SharedFiles {
  readonly store = new BundleStore();
  private readonly downloads: Downloads;
  private readonly send: (peer: PeerId, message: Message) => void;
  /** The player's answer to each offer, by digest. */
  private readonly answers = new Map<string, boolean>();
  private readonly servedBytes = new Map<PeerId, number>();
  private picks: readonly FighterPick[] = [];
  private inUse: readonly BundleRef[] = [];

  constructor(send: (peer: PeerId, message: Message) => void) {
    this.send = send;
    this.downloads = new Downloads(this.store, send);
  }

  /** The digests of the bundles in use that are here. */
  get held(): string[] {
    return [...new Set(this.inUse.filter((ref) => this.store.has(ref)).map(({ digest }) => digest))];
  }

  get offers(): Offer[] {
    const lacking = new Map(
      this.picks.filter(({ bundle }) => !this.store.has(bundle)).map((pick) => [pick.bundle.digest, pick]),
    );
    return [...lacking].map(([digest, pick]) => {
      const answer = this.answers.get(digest);
      const asked = answer === undefined ? 'offered' : answer ? 'receiving' : 'declined';
      const status = this.store.isInvalid(pick.bundle) ? 'invalid' : asked;
      return { pick, status, progress: this.downloads.progressOf(pick.bundle) };
    });
  }

  answer({ bundle }: FighterPick, isAccepted: boolean): void {
    this.answers.set(bundle.digest, isAccepted);
  }

  /** `picks` are fetched once the player accepts them, and `others` without asking. */
  update(picks: readonly FighterPick[], others: readonly BundleRef[], presences: Presences, now: number): void {
    this.picks = picks;
    this.inUse = [...picks.map(({ bundle }) => bundle), ...others];
    const accepted = picks.map(({ bundle }) => bundle).filter(({ digest }) => this.answers.get(digest));
    const wanted = [...others.filter(({ bytes }) => bytes <= LARGEST_UNASKED), ...accepted].map((ref) => ({
      ref,
      sources: [...presences].filter(([, { has }]) => has.includes(ref.digest)).map(([id]) => id),
    }));
    this.downloads.update(wanted, now);
  }

  /** Only the bundles in use are handed out, and so never a fighter that the player has not picked. */
  serve(peer: PeerId, { digest, offset }: Extract<Message, { type: 'want' }>): void {
    const isInUse = this.inUse.some(
      (ref) => this.store.has(ref) && this.store.partsOf(ref).some((part) => part.digest === digest),
    );
    const bytes = isInUse ? this.store.file(digest)?.subarray(offset, offset + CHUNK_BYTES) : undefined;
    const served = this.servedBytes.get(peer) ?? 0;
    if (!bytes || served > MOST_SERVED) return;
    this.servedBytes.set(peer, served + bytes.length);
    this.send(peer, { type: 'chunk', digest, offset, bytes });
  }

  receive(peer: PeerId, chunk: Extract<Message, { type: 'chunk' }>, now: number): void {
    this.downloads.receive(peer, chunk, now);
  }
}
