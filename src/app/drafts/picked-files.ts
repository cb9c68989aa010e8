import { type ImportedFiles, ImportLimiter, isClutter, UserError, unzip } from './archive.ts';
import { isFileName } from './draft.ts';

// Reads the files that an author drops on the page or chooses in a file picker.

export type PickedFiles = readonly (readonly [path: string, file: File])[];

export function filesFromPicker(files: Iterable<File>): PickedFiles {
  return [...files].map((file) => [file.webkitRelativePath || file.name, file]);
}

async function walk(entry: FileSystemEntry, limiter: ImportLimiter): Promise<PickedFiles> {
  const path = entry.fullPath.slice(1);
  if (isClutter(path)) return [];
  limiter.count(0);
  if (entry.isFile)
    return [[path, await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))]];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: PickedFiles[] = [];
  // A folder is listed a batch at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found.flat();
    for (const inner of batch) found.push(await walk(inner, limiter));
  }
}

/** Must be called in the drop event itself, after which the browser empties `transfer`. */
export async function filesFromDrop(transfer: DataTransfer): Promise<PickedFiles> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const limiter = new ImportLimiter();
  return entries.length > 0
    ? (await Promise.all(entries.map((entry) => walk(entry, limiter)))).flat()
    : filesFromPicker(transfer.files);
}

/** Reads what was picked. A zip on its own is unpacked, and gives its name as the title. */
export async function readPicked(picked: PickedFiles): Promise<ImportedFiles & { readonly title?: string }> {
  const limiter = new ImportLimiter();
  const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());
  const [first, ...more] = picked.filter(([path]) => !isClutter(path));
  if (!first) throw new UserError('It holds no files.');
  if (more.length === 0 && /\.zip$/i.test(first[0])) {
    limiter.count(first[1].size);
    return { ...unzip(await bytesOf(first[1])), title: first[1].name.slice(0, -'.zip'.length) };
  }
  const wanted = [first, ...more].filter(([path]) => isFileName(path));
  for (const [, file] of wanted) limiter.count(file.size);
  const files = await Promise.all(wanted.map(async ([path, file]) => [path.normalize('NFC'), await bytesOf(file)]));
  return {
    files: Object.fromEntries(files),
    skipped: [first, ...more].map(([path]) => path).filter((path) => !isFileName(path)),
  };
}
