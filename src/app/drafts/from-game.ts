import type { SiteIdentity } from '../storage/site-key.ts';
import { type Draft, isSameContent, readDraft, type StoredDraft } from './draft.ts';
import { DraftStore, newKey } from './store.ts';

// What the game's page does with the Workshop's drafts. It never changes one that is there.

function openStore(site: SiteIdentity): DraftStore {
  return new DraftStore(site, { onChange: () => undefined, onFork: () => undefined });
}

/** By key. */
export async function readableDrafts(site: SiteIdentity): Promise<Map<string, StoredDraft>> {
  const drafts = new Map<string, StoredDraft>();
  for (const [key, record] of await openStore(site).all()) {
    const draft = readDraft(record);
    if (draft.ok) drafts.set(key, draft.value);
  }
  return drafts;
}

function isSameDraft(one: Draft, two: Draft): boolean {
  const names = Object.keys({ ...one.files, ...two.files });
  return one.id === two.id && names.every((name) => isSameContent(one.files[name], two.files[name]));
}

/** Stores a draft, unless one just like it is there. Gives its key, or undefined if storage is full or blocked. */
export async function addDraft(site: SiteIdentity, draft: Draft): Promise<string | undefined> {
  for (const [key, other] of await readableDrafts(site)) if (isSameDraft(draft, other)) return key;
  const [store, key] = [openStore(site), newKey()];
  store.put(key, draft);
  await store.all();
  return store.isAllStored ? key : undefined;
}
