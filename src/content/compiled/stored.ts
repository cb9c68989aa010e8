import type { Diagnostic } from '../source/diagnostics.ts';
import { digestOf } from '../source/digest.ts';
import type { Files } from '../source/files.ts';
import { type Compiled, type Job, keyOf } from './job.ts';
import { unpack } from './unpack.ts';

/** A job's result as it is kept, in a built site or in the browser. It has the digests of its files, not their bytes. */
export interface StoredResult {
  /** Null for a file that was not there. */
  readonly digests: readonly (readonly [path: string, digest: string | null])[];
  readonly diagnostics: readonly Diagnostic[];
  readonly value: unknown;
}

/** What a result is kept under. `compiler` stands for the code that made it, which alone can read it. */
export function storedName(compiler: string, job: Job): string {
  return digestOf(new TextEncoder().encode(`${compiler} ${keyOf(job)}`)).slice(0, 16);
}

export function toStored({ value, diagnostics, read }: Compiled<unknown>): StoredResult {
  return { digests: [...read].map(([path, bytes]) => [path, bytes ? digestOf(bytes) : null]), diagnostics, value };
}

const texts = new WeakMap<object, string>();

/** The packed `StoredResult` that a value was restored from. A worker is sent this, since packing anew is slow. */
export function storedTextOf(value: object): string | undefined {
  return texts.get(value);
}

function unpackOrUndefined(text: string): StoredResult | undefined {
  try {
    const stored = unpack<StoredResult>(text);
    return Array.isArray(stored.digests) && Array.isArray(stored.diagnostics) ? stored : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The result in a packed `StoredResult`, or undefined if the text is damaged or any of its files has changed. Every
 * file is read and compared, which is why no cache can hide an edit.
 */
export async function restore<T>(text: string, files: Files): Promise<Compiled<T> | undefined> {
  const stored = unpackOrUndefined(text);
  if (!stored) return undefined;
  const found = await Promise.all(stored.digests.map(([path]) => files.read(path)));
  const read = new Map<string, Uint8Array | undefined>();
  for (const [index, [path, digest]] of stored.digests.entries()) {
    const bytes = found[index];
    if ((bytes ? digestOf(bytes) : null) !== digest) return undefined;
    read.set(path, bytes);
  }
  if (stored.value instanceof Object) texts.set(stored.value, text);
  return { value: stored.value as T | undefined, diagnostics: stored.diagnostics, read };
}
