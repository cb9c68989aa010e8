import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

const digests = new WeakMap<Uint8Array, string>();

/** The first 128 bits of the SHA-256, in hex. */
export function digestOf(bytes: Uint8Array): string {
  const digest = digests.get(bytes) ?? bytesToHex(sha256(bytes)).slice(0, 32);
  digests.set(bytes, digest);
  return digest;
}
