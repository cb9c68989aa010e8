import { z } from 'zod';
import { digestOf } from '../../content/source/digest.ts';
import { staysInside } from '../../content/source/files.ts';
import { type BundleRef, decodeJson, digestSchema, LARGEST_BUNDLE } from './messages.ts';

/** Files that travel together: a fighter's, or the host's rules. */
export interface Bundle {
  /** The file that loading starts from. For the rules it is the author's changes, or empty if there are none. */
  readonly main: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

export interface FileRef {
  readonly digest: string;
  readonly size: number;
}

export const MOST_BUNDLE_FILES = 256;

const path = z.string().max(240).refine(staysInside);
const listSchema = z.object({
  main: path,
  files: z
    .array(z.object({ path, digest: digestSchema, size: z.int().min(0).max(LARGEST_BUNDLE) }))
    .max(MOST_BUNDLE_FILES),
});

type FileList = z.infer<typeof listSchema>;

/** Holds files by their digests. A bundle's list of files is such a file too, so a file held once is never sent. */
export class BundleStore {
  private readonly files = new Map<string, Uint8Array>([[digestOf(new Uint8Array()), new Uint8Array()]]);
  private readonly lists = new Map<string, FileList | undefined>();

  file(digest: string): Uint8Array | undefined {
    return this.files.get(digest);
  }

  addFile(bytes: Uint8Array): FileRef {
    const digest = digestOf(bytes);
    this.files.set(digest, bytes);
    return { digest, size: bytes.length };
  }

  /** The same files always give the same reference. */
  add({ main, files }: Bundle): BundleRef {
    const listed = [...files]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([path, bytes]) => ({ path, ...this.addFile(bytes) }));
    const list = this.addFile(new TextEncoder().encode(JSON.stringify({ main, files: listed })));
    return { ...list, bytes: listed.reduce((sum, { size }) => sum + size, 0) };
  }

  /** Whether a bundle's list is here and is beyond the limits, or is not what was offered. */
  isInvalid(ref: BundleRef): boolean {
    return this.files.has(ref.digest) && !this.listOf(ref);
  }

  /** Every file of a bundle, as far as that is known: the list, and once that is here, what it names. */
  partsOf(ref: BundleRef): FileRef[] {
    return [ref, ...(this.listOf(ref)?.files ?? [])];
  }

  missingFrom(ref: BundleRef): FileRef[] {
    return this.partsOf(ref).filter(({ digest }) => !this.files.has(digest));
  }

  has(ref: BundleRef): boolean {
    // Sizes are compared too, or a small offer could name one large file many times.
    return this.listOf(ref)?.files.every(({ digest, size }) => this.files.get(digest)?.length === size) ?? false;
  }

  get(ref: BundleRef): Bundle | undefined {
    const list = this.has(ref) ? this.listOf(ref) : undefined;
    const entries = list?.files.map(({ path, digest }) => [path, this.files.get(digest) ?? new Uint8Array()] as const);
    return list && { main: list.main, files: new Map(entries) };
  }

  private listOf({ digest, bytes }: BundleRef): FileList | undefined {
    const file = this.files.get(digest);
    if (file && !this.lists.has(digest)) this.lists.set(digest, decodeJson(file, listSchema));
    const list = this.lists.get(digest);
    return bytes <= LARGEST_BUNDLE && list?.files.reduce((sum, { size }) => sum + size, 0) === bytes ? list : undefined;
  }
}
