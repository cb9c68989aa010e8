import type { ResultStore } from './kept-results.ts';

const DATABASE = 'phasebreak.compiled';
/** When there are more, all are dropped. Results of earlier versions of the game go this way too. */
const MOST_RESULTS = 150;
/** A browser may leave a database unopened for ever, and compiling afresh must not wait for it. */
const LONGEST_WAIT_MS = 1500;

async function openDatabase(): Promise<ResultStore> {
  const { clear, createStore, get, keys, set } = await import('idb-keyval');
  const store = createStore(DATABASE, 'results');
  return {
    get: (name) => get<string>(name, store),
    async set(name, text) {
      if ((await keys(store)).length >= MOST_RESULTS) await clear(store);
      await set(name, text, store);
    },
  };
}

/** Keeps results in IndexedDB. Where that is blocked or full, nothing is kept. */
export function browserResultStore(): ResultStore {
  let opening: Promise<ResultStore> | undefined;
  const use = <T>(work: (store: ResultStore) => Promise<T>): Promise<T | undefined> => {
    opening ??= openDatabase();
    const timeout = new Promise<undefined>((giveUp) => setTimeout(giveUp, LONGEST_WAIT_MS));
    return Promise.race([opening.then(work).catch(() => undefined), timeout]);
  };
  return { get: (name) => use((store) => store.get(name)), set: (name, text) => use((store) => store.set(name, text)) };
}

export const NO_RESULT_STORE: ResultStore = { get: async () => undefined, set: async () => undefined };
