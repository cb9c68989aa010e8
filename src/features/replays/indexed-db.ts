import { delMany, getMany, keys, setMany } from 'idb-keyval';
import { storeOfSite } from '../../app/storage/site-database.ts';
import type { KeyValueStore } from '../../lab/replay/recent-replays.ts';

const NAME = 'phasebreak.replays';

/** IndexedDB. It is opened on first use, so a browser that forbids it fails only there. */
export function indexedDbStore(site: string): KeyValueStore {
  const store = storeOfSite(NAME, 'replays', site);
  let queue: Promise<void> = Promise.resolve();
  return {
    keys: async () => keys(store),
    getMany: async (wanted) => getMany(wanted, store),
    setMany: async (entries) => setMany(entries, store),
    delMany: async (unwanted) => delMany(unwanted, store),
    withLock(work) {
      // Web Locks need a secure context, so over plain HTTP only this tab's work is serialised.
      const run = async (): Promise<void> => (navigator.locks ? navigator.locks.request(NAME + site, work) : work());
      queue = queue.then(run, run);
      return queue;
    },
  };
}
