import { resolvePath, staysInside } from '../../content/source/files.ts';
import { Binary, crc32, DamagedData, inflateExactly, refuseIfDamaged } from './binary.ts';
import type { SourceFile } from './folder.ts';
import { checkCount, ImportRefusal, LIMITS, megabytes } from './limits.ts';
import { decodeText } from './text.ts';

// fflate's own reader is not used here: it cannot read Shift JIS names, verify a checksum or stop a file that grows.

const END_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
const ENTRY_BYTES = 46;
/** A field with this value has its real one in a Zip64 record. */
const IN_ZIP64 = 0xffffffff;
const Method = { Stored: 0, Deflated: 8 } as const;

/** Where the list of files starts, and how many it has. */
function findDirectory(zip: Binary): { start: number; count: number } {
  const last = zip.bytes.length - END_BYTES;
  for (let end = last; end >= Math.max(0, last - LONGEST_COMMENT); end--) {
    if (!zip.hasText(end, 'PK\x05\x06')) continue;
    if (!zip.hasText(end - 20, 'PK\x06\x07')) return { start: zip.uint32(end + 16), count: zip.uint16(end + 10) };
    const end64 = zip.uint32(end - 12);
    return { start: zip.uint32(end64 + 48), count: zip.uint32(end64 + 32) };
  }
  throw new DamagedData('it has no list of files, so it is cut short or is not a zip');
}

/** An entry's size, packed size and offset. */
function extentOf(entry: Binary, extra: Binary): number[] {
  let at = 0;
  while (at + 4 <= extra.bytes.length && extra.uint16(at) !== 1) at += 4 + extra.uint16(at + 2);
  at += 4;
  return [24, 20, 42].map((field) => {
    if (entry.uint32(field) !== IN_ZIP64) return entry.uint32(field);
    at += 8;
    return extra.uint32(at - 8) + extra.uint32(at - 4) * 2 ** 32;
  });
}

function fileOf(zip: Binary, zipName: string, entry: Binary, extra: Binary, path: string): SourceFile {
  const [size = 0, packedSize = 0, offset = 0] = extentOf(entry, extra);
  const method = entry.uint16(10);
  const unpack = (): Uint8Array => {
    if (entry.uint16(8) & 1) throw new ImportRefusal(`${zipName} has a password. Unpack it, and import the folder.`);
    if (method !== Method.Stored && method !== Method.Deflated)
      throw new ImportRefusal(`${zipName} is packed in a way that cannot be read. Unpack it, and import the folder.`);
    const { bytes } = zip.part(offset + 30 + zip.uint16(offset + 26) + zip.uint16(offset + 28), packedSize, 'its data');
    const content = method === Method.Stored ? bytes.subarray(0, size) : inflateExactly(bytes, size);
    if (crc32(content) !== entry.uint32(16)) throw new DamagedData('its checksum is wrong');
    return content;
  };
  return { path, size, read: async () => refuseIfDamaged(`${path} in ${zipName}`, unpack) };
}

/** Lists a zip's files. Each is unpacked only when it is read. */
export async function openZip(file: SourceFile): Promise<SourceFile[]> {
  const name = file.path;
  if (file.size > LIMITS.zipBytes)
    throw new ImportRefusal(`${name} is ${megabytes(file.size)}, and the limit is ${megabytes(LIMITS.zipBytes)}.`);
  const zip = new Binary(await file.read());
  return refuseIfDamaged(name, () => {
    const { start, count } = findDirectory(zip);
    checkCount(name, count, LIMITS.files, 'files');
    const files: SourceFile[] = [];
    for (let index = 0, offset = start; index < count; index++) {
      const take = (length: number): Binary => {
        offset += length;
        return zip.part(offset - length, length, 'its list of files');
      };
      const entry = take(ENTRY_BYTES);
      if (!entry.hasText(0, 'PK\x01\x02')) throw new DamagedData('its list of files cannot be read');
      const path = decodeText(take(entry.uint16(28)).bytes).replaceAll('\\', '/');
      const extra = take(entry.uint16(30));
      take(entry.uint16(32));
      if (!staysInside(path))
        throw new ImportRefusal(`${name} has a path that leads out of its folder: ${path}`);
      if (!path.endsWith('/')) files.push(fileOf(zip, name, entry, extra, resolvePath('.', path)));
    }
    return files;
  });
}
