import { digestOf } from '../../content/source/digest.ts';
import type { PeerId } from '../transport.ts';
import type { BundleStore, FileRef } from './bundle-store.ts';
import type { BundleRef, Message } from './messages.ts';

export const CHUNK_BYTES = 48_000;
const FILES_AT_ONCE = 4;
/** A chunk that has not come in this many milliseconds is asked for again, of the next member who has it. */
const RETRY_MS = 4000;
/** The most bytes taken in one visit to a room, so that no peer can fill the page's memory. */
const MOST_BYTES = 128_000_000;

/** A bundle to fetch, and the members who have it. */
export interface WantedBundle {
  readonly ref: BundleRef;
  readonly sources: readonly PeerId[];
}

interface Download {
  readonly bytes: Uint8Array;
  offset: number;
  source: PeerId | undefined;
  askedAt: number;
}

/** Fetches files a chunk at a time. The receiver asks for each chunk, so nobody is sent what they did not ask for. */
export class Downloads {
  private readonly store: BundleStore;
  private readonly send: (peer: PeerId, message: Message) => void;
  private readonly running = new Map<string, Download>();
  private allocated = 0;

  constructor(store: BundleStore, send: (peer: PeerId, message: Message) => void) {
    this.store = store;
    this.send = send;
  }

  /** How much of a bundle has come, from 0 to 1. */
  progressOf(ref: BundleRef): number {
    if (!this.store.file(ref.digest)) return 0;
    const left = ({ digest, size }: FileRef): number => size - (this.running.get(digest)?.offset ?? 0);
    return 1 - this.store.missingFrom(ref).reduce((sum, file) => sum + left(file), 0) / Math.max(1, ref.bytes);
  }

  /** Starts, retries and drops downloads, so that they are those of the wanted bundles. */
  update(wanted: readonly WantedBundle[], now: number): void {
    const missing = new Map(
      wanted.flatMap(({ ref, sources }) =>
        this.store.missingFrom(ref).map(({ digest, size }) => [digest, { size, sources }] as const),
      ),
    );
    for (const digest of this.running.keys()) if (!missing.has(digest)) this.running.delete(digest);
    for (const [digest, { size, sources }] of missing) {
      const download = this.running.get(digest) ?? (sources.length > 0 ? this.start(digest, size) : undefined);
      if (!download || now - download.askedAt < RETRY_MS) continue;
      download.source = sources[(sources.indexOf(download.source ?? '') + 1) % sources.length];
      this.ask(digest, download, now);
    }
  }

  receive(peer: PeerId, { digest, offset, bytes }: Extract<Message, { type: 'chunk' }>, now: number): void {
    const download = this.running.get(digest);
    if (download?.source !== peer || offset !== download.offset) return;
    if (bytes.length !== Math.min(CHUNK_BYTES, download.bytes.length - offset)) return;
    download.bytes.set(bytes, offset);
    download.offset += bytes.length;
    if (download.offset < download.bytes.length) {
      this.ask(digest, download, now);
      return;
    }
    // A copy is hashed, because digests are remembered by array and a retry refills this one.
    const whole = download.bytes.slice();
    if (digestOf(whole) === digest) this.store.addFile(whole);
    else download.offset = 0;
  }

  private start(digest: string, size: number): Download | undefined {
    if (this.running.size >= FILES_AT_ONCE || this.allocated + size > MOST_BYTES) return undefined;
    this.allocated += size;
    const download = { bytes: new Uint8Array(size), offset: 0, source: undefined, askedAt: Number.NEGATIVE_INFINITY };
    this.running.set(digest, download);
    return download;
  }

  private ask(digest: string, download: Download, now: number): void {
    download.askedAt = now;
    if (download.source) this.send(download.source, { type: 'want', digest, offset: download.offset });
  }
}
