import { Gunzip, gzipSync } from 'fflate';
import { accept, type Result, refuse } from '../../util/result.ts';

const DAMAGED = 'it is damaged or cut short';
/** Bytes inflated at a time. Inflating grows data about 1000 times at most, so a limit is overshot by 4 MB at most. */
const CHUNK_BYTES = 4096;
/** A gzip file ends with the CRC and the length of what it holds. */
const TRAILER = 8;

export function tooLarge(limit: number): string {
  return `it is larger than the ${limit / 1_000_000} MB that a replay may be`;
}

export function pack(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return new Uint8Array(gzipSync(bytes, { level: 9, mtime: 0 }));
}

/** Undefined as soon as it is found to hold more than `limit` bytes. Throws if it is damaged. */
export function gunzip(packed: Uint8Array, limit: number): Uint8Array | undefined {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((piece) => {
    pieces.push(piece);
    size += piece.length;
  });
  for (let from = 0; from < packed.length; from += CHUNK_BYTES) {
    stream.push(packed.subarray(from, from + CHUNK_BYTES), from + CHUNK_BYTES >= packed.length);
    if (size > limit) return undefined;
  }
  const whole = new Uint8Array(size);
  for (const piece of pieces.reverse()) {
    size -= piece.length;
    whole.set(piece, size);
  }
  // fflate writes the trailer but does not check it.
  const trailer = gzipSync(whole, { level: 0 }).subarray(-TRAILER);
  if (trailer.join() !== packed.subarray(-TRAILER).join()) throw new Error(DAMAGED);
  return whole;
}

/** The JSON in some bytes, gzipped or not, or why it is refused. Never unpacks much more than `limit` bytes. */
export function unpack(bytes: Uint8Array, limit: number): Result<unknown> {
  if (bytes.length > limit) return refuse(tooLarge(limit));
  if (bytes.length === 0) return refuse('it is empty');
  const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
  try {
    const json = isPacked ? gunzip(bytes, limit) : bytes;
    return json ? accept(JSON.parse(new TextDecoder().decode(json))) : refuse(tooLarge(limit));
  } catch {
    return refuse(isPacked || bytes[0] === '{'.charCodeAt(0) ? DAMAGED : 'it is not a Phasebreak replay');
  }
}
