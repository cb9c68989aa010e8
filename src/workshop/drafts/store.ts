import { createStore, del, entries, type UseStore, update } from 'idb-keyval';
import { type Draft, readDraft, type StoredDraft, writeDraft } from './draft.ts';

export function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

/** The drafts in this browser. One that cannot be stored is held in memory, and `fault` says so. */
export class DraftStore {
  /** Why drafts are not being kept, while they are not. */
  fault: string | undefined;
  private readonly unkept = new Map<string, Draft>();
  /** When each draft was edited, as this tab last saw it. */
  private readonly seen = new Map<string, number>();
  private readonly events: { onChange(): void; onFork(from: string, to: string): void };
  private opened: UseStore | undefined;
  private writing: Promise<void> = Promise.resolve();

  /** `onFork`: another tab has changed a draft, so this tab's version goes on under a new key. */
  constructor(events: DraftStore['events']) {
    this.events = events;
  }

  private get store(): UseStore {
    this.opened ??= createStore('phasebreak-workshop', 'drafts');
    return this.opened;
  }

  /** Whether closing the page now would lose nothing. */
  get isSafe(): boolean {
    return this.unkept.size === 0;
  }

  /** Every record as it is stored, readable or not. */
  async all(): Promise<Map<string, unknown>> {
    await this.writing;
    const stored = await this.attempt(() => entries<string, unknown>(this.store));
    const held = [...this.unkept].map(([key, draft]) => [key, writeDraft(draft, Date.now())] as const);
    return new Map([...(stored ?? []), ...held]);
  }

  async open(key: string): Promise<StoredDraft | string> {
    const all = await this.all();
    const draft = all.has(key) ? readDraft(all.get(key)) : 'It is not in this browser.';
    if (typeof draft !== 'string' && !this.unkept.has(key)) this.seen.set(key, draft.edited);
    return draft;
  }

  keep(key: string, draft: Draft): void {
    this.unkept.set(key, draft);
    this.writing = this.writing.then(() => this.write(key));
  }

  async remove(key: string): Promise<void> {
    this.unkept.delete(key);
    await this.writing;
    await this.attempt(() => del(key, this.store));
  }

  private async write(key: string): Promise<void> {
    const draft = this.unkept.get(key);
    if (!draft) return;
    const known = this.seen.get(key);
    const record = writeDraft(draft, Math.max(Date.now(), (known ?? 0) + 1));
    let isOurs = true;
    const replace = (old: Partial<StoredDraft> | undefined): Partial<StoredDraft> => {
      isOurs = old === undefined || (known !== undefined && old?.edited === known);
      return isOurs || old === undefined ? record : old;
    };
    const isDone = await this.attempt(() => update(key, replace, this.store).then(() => true));
    const latest = this.unkept.get(key);
    if (isDone && (!isOurs || latest === draft)) this.unkept.delete(key);
    if (isDone && isOurs) {
      this.seen.set(key, record.edited);
      if (this.isSafe) this.fault = undefined;
    } else if (isDone && latest) {
      const fork = newKey();
      this.keep(fork, latest);
      this.events.onFork(key, fork);
    }
    this.events.onChange();
  }

  private async attempt<T>(use: () => Promise<T>): Promise<T | undefined> {
    try {
      return await use();
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
      this.fault = `This browser's storage is ${isFull ? 'full' : 'blocked'}, so drafts last only until the page closes. Export a zip to keep your work.`;
      return undefined;
    }
  }
}
