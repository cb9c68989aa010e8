import { resolvePath, staysInside } from '../../content/source/files.ts';
import { DamagedZip, zipEntries } from '../../content/source/zip.ts';
import type { SourceFile } from './folder.ts';
import { ImportRefusal, LIMITS, megabytes } from './limits.ts';
import { decodeText } from './text.ts';

function refuseIfUnreadable<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DamagedZip)) throw error;
    throw new ImportRefusal(`${what} is damaged, has a password, or is packed in a way that cannot be read.`);
  }
}

/** Lists a zip's files. Each is unpacked only when it is read. */
export async function openZip(zip: SourceFile): Promise<SourceFile[]> {
  if (zip.size > LIMITS.zipBytes)
    throw new ImportRefusal(`${zip.path} is ${megabytes(zip.size)}, and the limit is ${megabytes(LIMITS.zipBytes)}.`);
  const bytes = await zip.read();
  const files: SourceFile[] = [];
  refuseIfUnreadable(zip.path, () => {
    for (const { nameBytes, size, read } of zipEntries(bytes)) {
      // In Shift JIS, the second byte of a letter may be that of a backslash.
      const name = decodeText(nameBytes).replaceAll('\\', '/');
      if (!staysInside(name)) throw new ImportRefusal(`${zip.path} has a path that leads out of its folder: ${name}`);
      if (name.endsWith('/')) continue;
      const path = resolvePath('.', name);
      if (
        files.push({ path, size, read: async () => refuseIfUnreadable(`${path} in ${zip.path}`, read) }) > LIMITS.files
      )
        throw new ImportRefusal(`${zip.path} has more than ${LIMITS.files} files, the limit.`);
    }
  });
  return files;
}
