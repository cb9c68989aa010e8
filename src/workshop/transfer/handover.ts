import { isFileName } from '../drafts/draft.ts';
import { Allowance, type Delivery, isClutter, Refusal, unzip } from './archive.ts';

// Files between the page and the author's computer.

export type Picked = readonly (readonly [path: string, file: File])[];

export function chosen(files: Iterable<File>): Picked {
  return [...files].map((file) => [file.webkitRelativePath || file.name, file]);
}

async function walk(entry: FileSystemEntry, allowance: Allowance): Promise<Picked> {
  const path = entry.fullPath.slice(1);
  if (isClutter(path)) return [];
  allowance.take(0);
  if (entry.isFile)
    return [[path, await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))]];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Picked[] = [];
  // A folder is listed a batch at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found.flat();
    for (const inner of batch) found.push(await walk(inner, allowance));
  }
}

/** Must be called in the drop event itself, after which the browser empties `transfer`. */
export async function dropped(transfer: DataTransfer): Promise<Picked> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const allowance = new Allowance();
  return entries.length > 0
    ? (await Promise.all(entries.map((entry) => walk(entry, allowance)))).flat()
    : chosen(transfer.files);
}

/** Reads what was picked. A zip on its own is unpacked, and gives its name as the title. */
export async function receive(picked: Picked): Promise<Delivery & { readonly title?: string }> {
  const allowance = new Allowance();
  const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());
  const [first, ...more] = picked.filter(([path]) => !isClutter(path));
  if (!first) throw new Refusal('It holds no files.');
  if (more.length === 0 && /\.zip$/i.test(first[0])) {
    allowance.take(first[1].size);
    return { ...unzip(await bytesOf(first[1])), title: first[1].name.slice(0, -'.zip'.length) };
  }
  const wanted = [first, ...more].filter(([path]) => isFileName(path));
  for (const [, file] of wanted) allowance.take(file.size);
  const files = await Promise.all(wanted.map(async ([path, file]) => [path.normalize('NFC'), await bytesOf(file)]));
  return {
    files: Object.fromEntries(files),
    skipped: [first, ...more].map(([path]) => path).filter((path) => !isFileName(path)),
  };
}

export function download(name: string, bytes: Uint8Array<ArrayBuffer>): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/zip' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
