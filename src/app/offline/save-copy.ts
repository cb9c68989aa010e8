import { SERVICE_WORKER } from '../../content/file-names.ts';
import type { SiteFiles } from '../site/files.ts';
import { completeCopies, copyName, copyNames, isImmutable, markComplete } from './copies.ts';
import { type OfflineList, urlOf } from './offline-list.ts';

/** The newest copy, and the one before it, whose scripts a tab that is still open may need. */
const COPIES_KEPT = 2;

const scope = new URL('.', location.href).href;

/** Throws if the file cannot be had, which leaves the copy incomplete until a later visit. */
async function saveFile(copy: Cache, url: string): Promise<void> {
  const response = await (isImmutable(scope, url) ? fetch(url) : fetch(url, { cache: 'no-store' }));
  // A site's owner may delete data by hand, and some hosts answer 403 for a missing file.
  if ([403, 404].includes(response.status) && !isImmutable(scope, url)) return;
  const type = response.headers.get('content-type') ?? '';
  const isWrongPage = isImmutable(scope, url) && type.includes('html');
  if (!response.ok || isWrongPage) throw new Error(`${url} could not be saved for offline play.`);
  // A new response, since a browser refuses to open a page from one that was redirected.
  await copy.put(url, new Response(response.body, { headers: { 'content-type': type } }));
}

/** Keeps a copy's data as the page reads it, so that an edit by hand is in the copy too. */
function followReads(copy: Cache, files: SiteFiles): void {
  files.watch((path, bytes) => {
    const saving = bytes ? copy.put(urlOf(path), new Response(bytes.slice())) : copy.delete(urlOf(path));
    saving.catch(() => undefined);
  });
}

/** Saves the whole site for offline play, a file at a time. `pause` is awaited before each download. */
export async function saveCopy(list: OfflineList, files: SiteFiles, pause: () => Promise<void>): Promise<void> {
  const name = copyName(scope, list.deployment);
  const copy = await caches.open(name);
  followReads(copy, files);
  const saved = new Set((await copy.keys()).map(({ url }) => url));
  for (const url of list.files.map(urlOf).filter((each) => !saved.has(each))) {
    await pause();
    await saveFile(copy, url);
  }
  await markComplete(scope, copy);
  const kept = (await completeCopies(scope)).slice(0, COPIES_KEPT);
  for (const other of await copyNames(scope)) if (!kept.includes(other)) await caches.delete(other);
  await navigator.serviceWorker.register(urlOf(SERVICE_WORKER));
}

/** Removes the worker and the copies that a built site at this address has left. */
export async function removeCopies(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration(scope);
  if (registration?.scope === scope) await registration.unregister();
  for (const name of await copyNames(scope)) await caches.delete(name);
}
