import { createStore, del, get, set, type UseStore } from 'idb-keyval';

// Passes a file that was dropped on the game's page to the Workshop, which is another page. Only one waits at a time.

/** The parameter that tells the Workshop to import the waiting file. */
export const HANDOVER_PARAMETER = 'import';
const KEY = 'file';

function openStore(): UseStore {
  return createStore('phasebreak.handover', 'files');
}

/** Returns whether the browser could store it. */
export async function handOver(file: File): Promise<boolean> {
  try {
    // Not the `File` itself, which Safari will not store in a private window.
    await set(KEY, { name: file.name, bytes: await file.arrayBuffer() }, openStore());
    return true;
  } catch {
    return false;
  }
}

/** Takes the waiting file, if there is one. */
export async function takeHandedOver(): Promise<File | undefined> {
  const store = openStore();
  const waiting = await get<{ name: string; bytes: ArrayBuffer }>(KEY, store);
  await del(KEY, store);
  return waiting && new File([waiting.bytes], waiting.name);
}
