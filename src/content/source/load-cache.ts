import { type Diagnostic, Report } from './diagnostics.ts';
import type { Files } from './files.ts';
import type { Loading } from './read.ts';

interface Entry {
  readonly value: unknown;
  readonly basis: unknown;
  readonly diagnostics: readonly Diagnostic[];
  readonly read: ReadonlyMap<string, Uint8Array | undefined>;
}

/** What a value was loaded from: enough to load it again. */
type LoadInputs = Pick<Entry, 'basis' | 'read'> & { readonly key: string };

const sources = new WeakMap<object, LoadInputs>();

/** Undefined for a value that no `LoadCache` loaded. */
export function loadInputsOf(value: object): LoadInputs | undefined {
  return sources.get(value);
}

async function isCurrent({ read }: Entry, files: Files): Promise<boolean> {
  const same = await Promise.all([...read].map(async ([path, bytes]) => (await files.read(path)) === bytes));
  return !same.includes(false);
}

/**
 * Caches loaded values, so that a reload redoes only what has changed and a broken file leaves the last good version in
 * place. A file counts as unchanged while `Files` returns the same array object.
 */
export class LoadCache {
  private readonly entries = new Map<string, Entry>();

  /** `basis` is whatever else the result depends on. */
  async load<T>(
    loading: Loading,
    key: string,
    basis: unknown,
    work: (loading: Loading) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    let entry = this.entries.get(key);
    if (!entry || entry.basis !== basis || !(await isCurrent(entry, loading.files))) {
      const read = new Map<string, Uint8Array | undefined>();
      const files: Files = {
        async read(path) {
          const bytes = await loading.files.read(path);
          read.set(path, bytes);
          return bytes;
        },
      };
      const report = new Report();
      const value = await work({ files, report });
      if (value instanceof Object) sources.set(value, { key, basis, read });
      entry = { value: value ?? entry?.value, basis, diagnostics: report.diagnostics, read };
      this.entries.set(key, entry);
    }
    for (const diagnostic of entry.diagnostics) loading.report.add(diagnostic);
    return entry.value as T | undefined;
  }
}
