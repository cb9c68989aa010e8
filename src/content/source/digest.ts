import { sha256 } from '@noble/hashes/sha2.js';
import { digestFromHash, knownDigests } from './known-digests.ts';

/** The first 128 bits of the SHA-256, in hex. */
export function digestOf(bytes: Uint8Array): string {
  const digest = knownDigests.get(bytes) ?? digestFromHash(sha256(bytes));
  knownDigests.set(bytes, digest);
  return digest;
}
