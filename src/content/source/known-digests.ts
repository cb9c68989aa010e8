/** The digests that have been worked out, by the very array. It is apart from `digestOf`, which needs a library. */
export const knownDigests = new WeakMap<Uint8Array, string>();

/** A digest is the first 128 bits of a SHA-256, in hex. */
export function digestFromHash(hash: Uint8Array): string {
  return Array.from(hash.subarray(0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
