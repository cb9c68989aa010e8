import { del, entries, type UseStore, update } from 'idb-keyval';
import { type Result, refuse } from '../../util/result.ts';
import { storeOfSite } from '../storage/site-database.ts';
import { type SiteIdentity, siteKeyOf } from '../storage/site-key.ts';
import { type Draft, readDraft, type StoredDraft, writeDraft } from './draft.ts';

export function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

/** The drafts in IndexedDB. One that cannot be stored is held in memory, and `warning` says so. */
export class DraftStore {
  /** Why drafts cannot be stored, while storage is failing. */
  warning: string | undefined;
  /** Whether the browser may delete the drafts by itself. Undefined until `askToKeep` has had its answer. */
  mayBeDeleted: boolean | undefined;
  private readonly site: string;
  private asking: Promise<void> | undefined;
  private readonly pending = new Map<string, Draft>();
  /** When each draft was edited, as this tab last saw it. */
  private readonly seen = new Map<string, number>();
  private readonly events: { onChange(): void; onFork(from: string, to: string): void };
  private opened: UseStore | undefined;
  private writing: Promise<void> = Promise.resolve();

  /** `onFork`: another tab has changed a draft, so this tab's version goes on under a new key. */
  constructor(site: SiteIdentity, events: DraftStore['events']) {
    this.site = siteKeyOf(site, location.pathname);
    this.events = events;
  }

  private get store(): UseStore {
    this.opened ??= storeOfSite('phasebreak-workshop', 'drafts', this.site);
    return this.opened;
  }

  /** Whether closing the page now would lose nothing. */
  get isAllStored(): boolean {
    return this.pending.size === 0;
  }

  /** Every record as it is stored, readable or not. */
  async all(): Promise<Map<string, unknown>> {
    await this.writing;
    const stored = await this.attempt(() => entries<string, unknown>(this.store));
    const held = [...this.pending].map(([key, draft]) => [key, writeDraft(draft, Date.now())] as const);
    return new Map([...(stored ?? []), ...held]);
  }

  async open(key: string): Promise<Result<StoredDraft>> {
    const all = await this.all();
    const result = all.has(key) ? readDraft(all.get(key)) : refuse('It is not in this browser.');
    if (result.ok && !this.pending.has(key)) this.seen.set(key, result.value.edited);
    return result;
  }

  /** Asks the browser, once, to keep the site's storage for good. Some ask the user, so call it only when there is a draft. */
  askToKeep(): void {
    const { storage } = navigator;
    const ask = async (): Promise<boolean> => {
      if (await storage.persisted()) return true;
      // The user may never answer, and must be told meanwhile.
      this.setMayBeDeleted(true);
      return storage.persist();
    };
    this.asking ??= ask()
      .catch(() => false)
      .then((isKept) => this.setMayBeDeleted(!isKept));
  }

  put(key: string, draft: Draft): void {
    this.askToKeep();
    this.pending.set(key, draft);
    this.writing = this.writing.then(() => this.write(key));
  }

  async remove(key: string): Promise<void> {
    this.pending.delete(key);
    await this.writing;
    await this.attempt(() => del(key, this.store));
  }

  private setMayBeDeleted(mayBeDeleted: boolean): void {
    this.mayBeDeleted = mayBeDeleted;
    this.events.onChange();
  }

  private async write(key: string): Promise<void> {
    const draft = this.pending.get(key);
    if (!draft) return;
    const known = this.seen.get(key);
    const record = writeDraft(draft, Math.max(Date.now(), (known ?? 0) + 1));
    let isOurs = true;
    const replace = (old: Partial<StoredDraft> | undefined): Partial<StoredDraft> => {
      isOurs = old === undefined || (known !== undefined && old?.edited === known);
      return isOurs || old === undefined ? record : old;
    };
    const isDone = await this.attempt(() => update(key, replace, this.store).then(() => true));
    const latest = this.pending.get(key);
    if (isDone && (!isOurs || latest === draft)) this.pending.delete(key);
    if (isDone && isOurs) {
      this.seen.set(key, record.edited);
      if (this.isAllStored) this.warning = undefined;
    } else if (isDone && latest) {
      const fork = newKey();
      this.put(fork, latest);
      this.events.onFork(key, fork);
    }
    this.events.onChange();
  }

  private async attempt<T>(use: () => Promise<T>): Promise<T | undefined> {
    try {
      return await use();
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
      this.warning = `This browser's storage is ${isFull ? 'full' : 'blocked'}, so drafts last only until the page closes. Export a zip to keep your work.`;
      return undefined;
    }
  }
}
