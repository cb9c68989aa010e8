import { z } from 'zod';
import { accept, type Result, refuse } from '../../util/result.ts';
import { digestOf } from './content.ts';
import { entrancesSchema, type Recording, type Replay, readRecording } from './format.ts';

/** The browser's storage, as idb-keyval offers it. Any call may reject. */
export interface Vault {
  keys(): Promise<unknown[]>;
  getMany(keys: string[]): Promise<unknown[]>;
  /** All or nothing. */
  setMany(entries: [string, unknown][]): Promise<void>;
  delMany(keys: string[]): Promise<void>;
  /** Runs `work` while no other tab does. */
  alone(work: () => Promise<void>): Promise<void>;
}

export const MOST_KEPT = 30;
const REPLAY = 'replay ';
const FILE = 'file ';

/** Files are stored once, under their digests, however many matches were played with them. */
const entrySchema = z.object({
  kept_at: z.number(),
  recording: z.unknown(),
  content: entrancesSchema.extend({ files: z.array(z.tuple([z.string(), z.string()])) }),
});

type Entry = z.infer<typeof entrySchema> & { readonly recording: Recording };

/** The same for a match however much of it has been played. */
export function keyOf({ played_at, seed }: Recording): string {
  return `${REPLAY}${played_at} ${seed}`;
}

function readEntry(stored: unknown): Entry | undefined {
  const entry = entrySchema.safeParse(stored).data;
  const recording = readRecording(entry?.recording);
  return entry && recording.ok ? { ...entry, recording: recording.value } : undefined;
}

/** Recent matches. What storage will not take is kept in memory. */
export class Archive {
  private readonly unsaved = new Map<string, Replay & { readonly kept_at: number }>();
  private lastKeptAt = 0;
  private hasWarned = false;
  private readonly vault: Vault;
  private readonly notify: (message: string) => void;
  private readonly now: () => number;

  constructor(vault: Vault, notify: (message: string) => void, now: () => number) {
    this.vault = vault;
    this.notify = notify;
    this.now = now;
  }

  /** Never rejects. A match that is already kept is replaced only by more of itself. */
  async keep(replay: Replay): Promise<void> {
    const { recording, content } = replay;
    const key = keyOf(recording);
    if ((this.unsaved.get(key)?.recording.ticks ?? 0) > recording.ticks) return;
    this.lastKeptAt = Math.max(this.now(), this.lastKeptAt + 1);
    const held = { recording, content, kept_at: this.lastKeptAt };
    this.unsaved.delete(key);
    this.unsaved.set(key, held);
    for (const old of [...this.unsaved.keys()].slice(0, -MOST_KEPT)) this.unsaved.delete(old);
    try {
      await this.vault.alone(() => this.write(key, held));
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

  /** A listed match with its content, or why it cannot be had. */
  async fetch(recording: Recording): Promise<Result<Replay>> {
    const key = keyOf(recording);
    const unsaved = this.unsaved.get(key);
    return unsaved ? accept(unsaved) : this.read(key).catch(() => refuse("the browser's storage cannot be read"));
  }

  async remove(recording: Recording): Promise<void> {
    const key = keyOf(recording);
    const wasUnsaved = this.unsaved.delete(key);
    const removing = this.vault.alone(() => this.vault.delMany([key]).then(() => this.prune()));
    await removing.catch(() => wasUnsaved || this.notify('Storage is blocked: the replay could not be deleted.'));
  }

  private async read(key: string): Promise<Result<Replay>> {
    const entry = readEntry((await this.vault.getMany([key]))[0]);
    if (!entry) return refuse('it is no longer kept');
    const stored = await this.vault.getMany(entry.content.files.map(([, digest]) => FILE + digest));
    const files = new Map<string, Uint8Array>();
    for (const [index, [path, digest]] of entry.content.files.entries()) {
      const bytes = stored[index];
      if (!(bytes instanceof Uint8Array) || digestOf(bytes) !== digest) return refuse(`its copy of ${path} is damaged`);
      files.set(path, bytes);
    }
    return accept({ recording: entry.recording, content: { ...entry.content, files } });
  }

  private async write(key: string, { recording, content, kept_at }: Replay & { kept_at: number }): Promise<void> {
    const kept = readEntry((await this.vault.getMany([key]))[0]);
    if (kept && kept.recording.ticks > recording.ticks) return;
    const files = [...content.files].map(([path, bytes]) => [path, digestOf(bytes)]);
    await this.vault.setMany([
      ...[...content.files.values()].map((bytes): [string, unknown] => [FILE + digestOf(bytes), bytes]),
      [key, { kept_at, recording, content: { ...content, files } }],
    ]);
    await this.prune();
  }

  private async keysFrom(prefix: string): Promise<string[]> {
    return (await this.vault.keys()).filter((key): key is string => typeof key === 'string' && key.startsWith(prefix));
  }

  private async entries(): Promise<(Entry | undefined)[]> {
    return (await this.vault.getMany(await this.keysFrom(REPLAY))).map(readEntry);
  }

  /** Drops the oldest matches, and the files that no match needs. */
  private async prune(): Promise<void> {
    const stored = await this.entries();
    const entries = stored.filter((entry) => entry !== undefined).sort((a, b) => b.kept_at - a.kept_at);
    const old = entries.splice(MOST_KEPT).map(({ recording }) => keyOf(recording));
    const needed = new Set(entries.flatMap(({ content }) => content.files.map(([, digest]) => FILE + digest)));
    // There is no telling what an unreadable entry needs.
    const spare = stored.includes(undefined) ? [] : (await this.keysFrom(FILE)).filter((key) => !needed.has(key));
    await this.vault.delMany([...old, ...spare]);
  }
}
