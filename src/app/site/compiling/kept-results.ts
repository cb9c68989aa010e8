import { type CompiledIndex, resultPath } from '../../../content/compiled/compiled-index.ts';
import type { Compile, Compiled, Job, ValueOf } from '../../../content/compiled/job.ts';
import { restore, storedName } from '../../../content/compiled/restore.ts';
import type { Files } from '../../../content/source/files.ts';
import type { SiteFiles } from '../files.ts';

/** Packed results by their stored names. Neither method rejects. */
export interface ResultStore {
  get(name: string): Promise<string | undefined>;
  set(name: string, text: string): Promise<void>;
}

interface CompilerParts {
  /** Stands for the code that packs and unpacks results. */
  readonly compiler: string;
  readonly site: SiteFiles;
  readonly compiled: CompiledIndex | undefined;
  readonly store: ResultStore;
  /** Runs the job, and returns its packed result. */
  run(job: Job, files: Files): Promise<string>;
}

/** A file may be saved again while it is being compiled, and then the job is run once more. */
const MOST_RUNS = 4;

/** Compiles a job only if neither the site's build nor this browser has its result for the files as they are now. */
export function withKeptResults({ compiler, site, compiled, store, run }: CompilerParts): Compile {
  const built = async (job: Job, name: string): Promise<string | undefined> => {
    const isInFolder = 'path' in job && compiled?.items[job.path]?.stored === name;
    if (!isInFolder) return compiled?.settings[name];
    const bytes = await site.read(resultPath(name)).catch(() => undefined);
    site.forget([resultPath(name)]);
    return bytes && new TextDecoder().decode(bytes);
  };
  return async <J extends Job>(job: J, files: Files): Promise<Compiled<ValueOf<J>>> => {
    const name = storedName(compiler, job);
    for (const find of [() => built(job, name), () => store.get(name)]) {
      const text = await find();
      const kept = text !== undefined && (await restore<ValueOf<J>>(text, files));
      if (kept) return kept;
    }
    for (let runs = 0; runs < MOST_RUNS; runs++) {
      const text = await run(job, files);
      const fresh = await restore<ValueOf<J>>(text, files);
      if (!fresh) continue;
      void store.set(name, text);
      return fresh;
    }
    throw new Error('The files kept changing while they were being read. Reload the page.');
  };
}
