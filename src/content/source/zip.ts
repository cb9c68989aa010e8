import { Inflate } from 'fflate';
import { crc32 } from '../../util/crc32.ts';

// Reads zips that strangers have made. fflate's own `unzipSync` checks no checksum, and goes on decoding an entry that
// is longer than it states, which a small zip can make last for minutes.

export class DamagedZip extends Error {
  constructor() {
    super('The zip is damaged, cut short, or packed in a way that cannot be read.');
  }
}

/** A file or a folder in a zip. Listing it unpacks nothing. */
export interface ZipEntry {
  /** As written, so it may have backslashes or lead out of the zip. */
  readonly name: string;
  /** The name before it was decoded, for a caller that knows more code pages. */
  readonly nameBytes: Uint8Array;
  /** The most bytes that `read` handles: the larger of its packed and unpacked sizes. */
  readonly size: number;
  /** Throws a `DamagedZip` unless the bytes have the stated length and checksum. */
  read(): Uint8Array;
}

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, end64Locator: 0x07064b50 };
const END_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
/** Stands in a 32-bit field whose value is in the entry's zip64 block. */
const IN_ZIP64 = 0xffffffff;
const METHOD = { stored: 0, deflated: 8 };
/** Bytes inflated at a time. Inflating grows data about 1000 times at most, so a size is overshot by 16 MB at most. */
const CHUNK_BYTES = 16_384;

/** Reading past the end of a view, or writing past the end of an array, throws too. */
function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw new DamagedZip();
  }
}

function inflate(packed: Uint8Array, length: number): Uint8Array {
  const whole = new Uint8Array(length);
  let filled = 0;
  const stream = new Inflate((piece) => {
    whole.set(piece, filled);
    filled += piece.length;
  });
  for (let from = 0; from < packed.length; from += CHUNK_BYTES)
    stream.push(packed.subarray(from, from + CHUNK_BYTES), from + CHUNK_BYTES >= packed.length);
  return whole.subarray(0, filled);
}

/** Many programs write UTF-8 without setting the flag that says so. */
function decodeName(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  return text.includes('\ufffd') ? new TextDecoder('windows-1252').decode(bytes) : text;
}

class ZipReader {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** How many entries there are, and where the first is described. */
  directory(): { count: number; start: number } {
    let end = this.bytes.length - END_BYTES;
    for (const lowest = end - LONGEST_COMMENT; this.u32(end) !== SIGNATURE.end; end--)
      if (end <= lowest) throw new DamagedZip();
    if (end < 20 || this.u32(end - 20) !== SIGNATURE.end64Locator)
      return { count: this.u16(end + 10), start: this.u32(end + 16) };
    const end64 = this.u64(end - 12);
    return { count: this.u64(end64 + 32), start: this.u64(end64 + 48) };
  }

  /** The entry that is described at `at`, and where the next one is. */
  entryAt(at: number): { entry: ZipEntry; next: number } {
    if (this.u32(at) !== SIGNATURE.entry) throw new DamagedZip();
    const extras = at + 46 + this.u16(at + 28);
    const comment = extras + this.u16(at + 30);
    const wide = this.zip64Values(extras, comment);
    const field = (offset: number): number =>
      this.u32(at + offset) === IN_ZIP64 ? (wide.shift() ?? IN_ZIP64) : this.u32(at + offset);
    const [length, packedLength, header] = [field(24), field(20), field(42)];
    const read = (): Uint8Array => {
      const start = header + 30 + this.u16(header + 26) + this.u16(header + 28);
      const packed = this.bytes.subarray(start, start + packedLength);
      const method = this.u16(at + 10);
      if (method !== METHOD.stored && method !== METHOD.deflated) throw new DamagedZip();
      const content = method === METHOD.stored ? new Uint8Array(packed) : inflate(packed, length);
      if (content.length !== length || crc32(content) !== this.u32(at + 16)) throw new DamagedZip();
      return content;
    };
    const size = Math.max(length, packedLength);
    const nameBytes = this.bytes.subarray(at + 46, extras);
    return {
      entry: { name: decodeName(nameBytes), nameBytes, size, read: () => orDamaged(read) },
      next: comment + this.u16(at + 32),
    };
  }

  private zip64Values(from: number, to: number): number[] {
    for (let block = from; block + 4 <= to; block += 4 + this.u16(block + 2)) {
      const length = Math.min(3, this.u16(block + 2) >> 3);
      if (this.u16(block) === 1) return Array.from({ length }, (_, index) => this.u64(block + 4 + 8 * index));
    }
    return [];
  }

  private u16(at: number): number {
    return this.view.getUint16(at, true);
  }

  private u32(at: number): number {
    return this.view.getUint32(at, true);
  }

  private u64(at: number): number {
    return Number(this.view.getBigUint64(at, true));
  }
}

/** A zip's entries, one at a time, so that the caller can stop at a limit. Throws a `DamagedZip`. */
export function* zipEntries(bytes: Uint8Array): Generator<ZipEntry> {
  const reader = new ZipReader(bytes);
  const { count, start } = orDamaged(() => reader.directory());
  for (let [index, at] = [0, start]; index < count; index++) {
    const { entry, next } = orDamaged(() => reader.entryAt(at));
    yield entry;
    at = next;
  }
}
