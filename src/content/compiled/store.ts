import { digestOf } from '../source/digest.ts';
import type { Compiled } from './job.ts';
import { pack } from './pack.ts';
import type { Digests, StoredResult } from './restore.ts';

/** A job's result as the text that `restore` reads. */
export function toStoredText({ value, diagnostics, read }: Compiled<unknown>): string {
  const digests: Digests = [...read].map(([path, bytes]) => [path, bytes ? digestOf(bytes) : null]);
  const stored: StoredResult<unknown> = { value, diagnostics };
  return `${JSON.stringify(digests)}\n${pack(stored)}`;
}
