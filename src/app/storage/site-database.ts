import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';

/** A second object store, which notes that the shared database has been copied. */
const STATE = 'state';
const COPIED = 'copied';

/** Undefined if there is no such database. Asking does not make one. */
async function openIfThere(name: string): Promise<IDBDatabase | undefined> {
  const request = indexedDB.open(name);
  let isThere = true;
  request.onupgradeneeded = () => {
    isThere = false;
    request.transaction?.abort();
  };
  return promisifyRequest(request).catch((error: unknown) => (isThere ? Promise.reject(error) : undefined));
}

async function sharedEntries(name: string, storeName: string): Promise<[IDBValidKey, unknown][]> {
  const shared = await openIfThere(name);
  try {
    if (!shared?.objectStoreNames.contains(storeName)) return [];
    const store = shared.transaction(storeName).objectStore(storeName);
    const [keys, values] = await Promise.all([promisifyRequest(store.getAllKeys()), promisifyRequest(store.getAll())]);
    return keys.map((key, index) => [key, values[index]]);
  } finally {
    shared?.close();
  }
}

/** All or nothing, and only once, even if two tabs do it together. */
function copyOnce(own: IDBDatabase, storeName: string, entries: readonly [IDBValidKey, unknown][]): Promise<unknown> {
  const transaction = own.transaction([storeName, STATE], 'readwrite');
  const check = transaction.objectStore(STATE).get(COPIED);
  check.onsuccess = () => {
    if (check.result) return;
    for (const [key, value] of entries) transaction.objectStore(storeName).put(value, key);
    transaction.objectStore(STATE).put(true, COPIED);
  };
  return promisifyRequest(transaction);
}

async function open(name: string, storeName: string, site: string, onClose: () => void): Promise<UseStore> {
  const request = indexedDB.open(name + site);
  request.onupgradeneeded = () => {
    for (const each of [storeName, STATE]) request.result.createObjectStore(each);
  };
  const own = await promisifyRequest(request);
  own.onclose = onClose;
  const useOwn: UseStore = async (mode, use) => use(own.transaction(storeName, mode).objectStore(storeName));
  if (await promisifyRequest(own.transaction(STATE).objectStore(STATE).get(COPIED))) return useOwn;
  const entries = await sharedEntries(name, storeName);
  // With no room for a copy, the shared database serves for this visit, so that nothing seems lost.
  return copyOnce(own, storeName, entries).then(
    () => useOwn,
    () => createStore(name, storeName),
  );
}

/**
 * One site's own IndexedDB store, which is opened on first use. Release 0.1.0 kept a single database for the whole
 * origin. A site starts with a copy of that one, and leaves it as it is, since other sites may still need it.
 */
export function storeOfSite(name: string, storeName: string, site: string): UseStore {
  if (site === '') return createStore(name, storeName);
  let opening: Promise<UseStore> | undefined;
  const forget = (): void => {
    opening = undefined;
  };
  return async (mode, use) => {
    opening ??= open(name, storeName, site, forget);
    opening.catch(forget);
    return (await opening)(mode, use);
  };
}
