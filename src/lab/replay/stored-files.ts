import { utf8ToBytes } from '@noble/hashes/utils.js';
import { z } from 'zod';
import { fromBase64, toBase64 } from '../../util/base64.ts';
import { accept, type Result, refuse } from '../../util/result.ts';

// How replay files and releases hold copies of data files in JSON.

export const MAX_FILES = 4096;

export const storedFilesSchema = z
  .array(
    z.union([z.object({ path: z.string(), text: z.string() }), z.object({ path: z.string(), base64: z.string() })]),
  )
  .max(MAX_FILES)
  .describe('Each as UTF-8 text if it is that, or else in base64.');

type StoredFile = z.infer<typeof storedFilesSchema>[number];

function store([path, bytes]: [string, Uint8Array]): StoredFile {
  try {
    return { path, text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    return { path, base64: toBase64(bytes) };
  }
}

export function storeFiles(files: ReadonlyMap<string, Uint8Array>): StoredFile[] {
  return [...files].sort(([a], [b]) => (a < b ? -1 : 1)).map(store);
}

/** The files by path, or which of them is damaged. */
export function restoreFiles(stored: readonly StoredFile[]): Result<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  for (const file of stored) {
    try {
      files.set(file.path, 'text' in file ? utf8ToBytes(file.text) : fromBase64(file.base64));
    } catch {
      return refuse(`its copy of ${file.path.slice(0, 80)} is damaged`);
    }
  }
  return accept(files);
}
