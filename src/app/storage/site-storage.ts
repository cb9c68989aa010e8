import type { WebStorage } from './stored-record.ts';

/** Stands for a record that this site has removed, so that the shared one does not show through. */
const REMOVED = '';

/**
 * One site's part of `localStorage`. Release 0.1.0 kept a single record for the whole origin. That one is read until
 * the site has its own, and is never changed, since other sites may still need it.
 */
export function storageOfSite(storage: WebStorage, site: string): WebStorage {
  if (site === '') return storage;
  return {
    getItem(key) {
      const own = storage.getItem(key + site);
      return own === REMOVED ? null : (own ?? storage.getItem(key));
    },
    setItem: (key, text) => storage.setItem(key + site, text),
    removeItem: (key) =>
      storage.getItem(key) === null ? storage.removeItem(key + site) : storage.setItem(key + site, REMOVED),
  };
}
