import { z } from 'zod';
import { digestOf } from '../source/digest.ts';
import type { Files } from '../source/files.ts';
import { type Compiled, type Job, keyOf } from './job.ts';
import { unpack } from './unpack.ts';

// A job's result is stored as two lines of text, in a built site or in the browser. The first is JSON that lists the
// files that it read, with their digests, or null for one that was not there. The second is the packed result.

const digestsSchema = z.array(z.tuple([z.string(), z.string().nullable()]));

export type Digests = z.infer<typeof digestsSchema>;
export type StoredResult<T> = Omit<Compiled<T>, 'read'>;

const texts = new WeakMap<object, string>();

/** What a result is kept under. `compiler` stands for the code that made it, which alone can read it. */
export function storedName(compiler: string, job: Job): string {
  return digestOf(new TextEncoder().encode(`${compiler} ${keyOf(job)}`)).slice(0, 16);
}

/** The packed `StoredResult` that a value was restored from. A worker is sent this, since packing anew is slow. */
export function storedTextOf(value: object): string | undefined {
  return texts.get(value);
}

function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/**
 * A stored result, or undefined if its text is damaged or any of its files has changed. Every file is read and
 * compared, which is why no cache can hide an edit.
 */
export async function restore<T>(text: string, files: Files): Promise<Compiled<T> | undefined> {
  const end = text.indexOf('\n');
  const digests = unlessDamaged(() => digestsSchema.parse(JSON.parse(text.slice(0, end))));
  if (!digests) return undefined;
  // The files download while the result is unpacked.
  const reading = Promise.all(digests.map(([path]) => files.read(path)));
  const packed = text.slice(end + 1);
  const stored = unlessDamaged(() => unpack<StoredResult<T>>(packed));
  const found = await reading;
  const isCurrent = digests.every(([, digest], index) => digest === (found[index] ? digestOf(found[index]) : null));
  if (!stored || !isCurrent) return undefined;
  if (stored.value instanceof Object) texts.set(stored.value, packed);
  return { ...stored, read: new Map(digests.map(([path], index) => [path, found[index]])) };
}
