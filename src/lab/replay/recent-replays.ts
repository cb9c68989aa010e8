import { z } from 'zod';
import { digestOf } from '../../content/source/digest.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import { entryPathsSchema, type Recording, type Replay, readRecording } from './format.ts';

/** The browser's storage, as idb-keyval offers it. Any call may reject. */
export interface KeyValueStore {
  keys(): Promise<unknown[]>;
  getMany(keys: string[]): Promise<unknown[]>;
  /** Atomic: writes every entry or none. */
  setMany(entries: [string, unknown][]): Promise<void>;
  delMany(keys: string[]): Promise<void>;
  /** Runs `work` while no other tab does. */
  withLock(work: () => Promise<void>): Promise<void>;
}

export const MAX_REPLAYS = 30;
const REPLAY = 'replay ';
const FILE = 'file ';

/** Files are stored once, under their digests, however many matches were played with them. */
const entrySchema = z.object({
  kept_at: z.number(),
  recording: z.unknown(),
  content: entryPathsSchema.extend({ files: z.array(z.tuple([z.string(), z.string()])) }),
});

type Entry = z.infer<typeof entrySchema> & { readonly recording: Recording };

/** A match's storage key, which does not change as the match goes on. */
export function keyOf({ played_at, seed }: Recording): string {
  return `${REPLAY}${played_at} ${seed}`;
}

function readEntry(stored: unknown): Entry | undefined {
  const entry = entrySchema.safeParse(stored).data;
  const recording = readRecording(entry?.recording);
  return entry && recording.ok ? { ...entry, recording: recording.value } : undefined;
}

/** The most recent replays. Any that storage refuses stay in memory until the page closes. */
export class RecentReplays {
  private readonly unsaved = new Map<string, Replay & { readonly kept_at: number }>();
  private lastSavedAt = 0;
  private hasWarned = false;
  private readonly store: KeyValueStore;
  private readonly notify: (message: string) => void;
  private readonly now: () => number;

  constructor(store: KeyValueStore, notify: (message: string) => void, now: () => number) {
    this.store = store;
    this.notify = notify;
    this.now = now;
  }

  /** Never rejects. A saved replay is never replaced by a shorter recording of the same match. */
  async save(replay: Replay): Promise<void> {
    const { recording, content } = replay;
    const key = keyOf(recording);
    if ((this.unsaved.get(key)?.recording.ticks ?? 0) > recording.ticks) return;
    this.lastSavedAt = Math.max(this.now(), this.lastSavedAt + 1);
    const held = { recording, content, kept_at: this.lastSavedAt };
    this.unsaved.delete(key);
    this.unsaved.set(key, held);
    for (const old of [...this.unsaved.keys()].slice(0, -MAX_REPLAYS)) this.unsaved.delete(old);
    try {
      await this.store.withLock(() => this.write(key, held));
      if (this.unsaved.get(key) === held) this.unsaved.delete(key);
    } catch {
      if (!this.hasWarned)
        this.notify('Storage is full or blocked: export a replay to keep it after this page closes.');
      this.hasWarned = true;
    }
  }

  /** Newest first. `unreadable` counts entries that are damaged or from a newer version; they are left untouched. */
  async list(): Promise<{ recordings: Recording[]; unreadable: number }> {
    // Taken first, since a match leaves memory once it is stored.
    const unsaved = [...this.unsaved.values()];
    const stored: (Entry | undefined)[] = await this.entries().catch(() => []);
    const entries = stored.filter((entry) => entry !== undefined);
    const latest = new Map([...entries, ...unsaved].map((entry) => [keyOf(entry.recording), entry]));
    const recordings = [...latest.values()].sort((a, b) => b.kept_at - a.kept_at).map(({ recording }) => recording);
    return { recordings, unreadable: stored.length - entries.length };
  }

  /** A listed replay with its files, or why it cannot be loaded. */
  async load(recording: Recording): Promise<Result<Replay>> {
    const key = keyOf(recording);
    const unsaved = this.unsaved.get(key);
    return unsaved ? accept(unsaved) : this.read(key).catch(() => refuse("the browser's storage cannot be read"));
  }

  async remove(recording: Recording): Promise<void> {
    const key = keyOf(recording);
    const wasUnsaved = this.unsaved.delete(key);
    const removing = this.store.withLock(() => this.store.delMany([key]).then(() => this.prune()));
    await removing.catch(() => wasUnsaved || this.notify('Storage is blocked: the replay could not be deleted.'));
  }

  private async read(key: string): Promise<Result<Replay>> {
    const entry = readEntry((await this.store.getMany([key]))[0]);
    if (!entry) return refuse('it is no longer kept');
    const stored = await this.store.getMany(entry.content.files.map(([, digest]) => FILE + digest));
    const files = new Map<string, Uint8Array>();
    for (const [index, [path, digest]] of entry.content.files.entries()) {
      const bytes = stored[index];
      if (!(bytes instanceof Uint8Array) || digestOf(bytes) !== digest) return refuse(`its copy of ${path} is damaged`);
      files.set(path, bytes);
    }
    return accept({ recording: entry.recording, content: { ...entry.content, files } });
  }

  private async write(key: string, { recording, content, kept_at }: Replay & { kept_at: number }): Promise<void> {
    const kept = readEntry((await this.store.getMany([key]))[0]);
    if (kept && kept.recording.ticks > recording.ticks) return;
    const files = [...content.files].map(([path, bytes]) => [path, digestOf(bytes)]);
    const entry: [string, unknown] = [key, { kept_at, recording, content: { ...content, files } }];
    // A match is saved many times as it is played, and only its first save has anything to add or to make room for.
    if (kept && kept.recording.ticks < recording.ticks && kept.recording.fingerprint === recording.fingerprint)
      return this.store.setMany([entry]);
    const bytesOfFiles = [...content.files.values()].map((bytes): [string, unknown] => [FILE + digestOf(bytes), bytes]);
    await this.store.setMany([...bytesOfFiles, entry]);
    await this.prune();
  }

  private async keysFrom(prefix: string): Promise<string[]> {
    return (await this.store.keys()).filter((key): key is string => typeof key === 'string' && key.startsWith(prefix));
  }

  private async entries(): Promise<(Entry | undefined)[]> {
    return (await this.store.getMany(await this.keysFrom(REPLAY))).map(readEntry);
  }

  /** Drops the oldest matches, and the files that no match needs. */
  private async prune(): Promise<void> {
    const stored = await this.entries();
    const entries = stored.filter((entry) => entry !== undefined).sort((a, b) => b.kept_at - a.kept_at);
    const old = entries.splice(MAX_REPLAYS).map(({ recording }) => keyOf(recording));
    const needed = new Set(entries.flatMap(({ content }) => content.files.map(([, digest]) => FILE + digest)));
    // An unreadable entry may need any file, so none is deleted while there is one.
    const spare = stored.includes(undefined) ? [] : (await this.keysFrom(FILE)).filter((key) => !needed.has(key));
    await this.store.delMany([...old, ...spare]);
  }
}
