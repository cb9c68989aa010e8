import type { LoadedCharacter } from '../character/load.ts';
import type { Files } from '../source/files.ts';
import { type Compile, type Compiled, type Job, keyOf, type ValueOf } from './job.ts';
import { noteSources } from './sources.ts';

async function isCurrent({ read }: Compiled<unknown>, files: Files): Promise<boolean> {
  const same = await Promise.all([...read].map(async ([path, bytes]) => (await files.read(path)) === bytes));
  return !same.includes(false);
}

/**
 * Keeps the results of jobs in memory, so that a reload redoes only what has changed and a broken file leaves the last
 * good value in place. A file counts as unchanged while `Files` returns the same array object.
 */
export class JobCache {
  private readonly results = new Map<string, Promise<Compiled<unknown> | undefined>>();
  private readonly files: Files;
  private readonly compile: Compile;

  constructor(files: Files, compile: Compile) {
    this.files = files;
    this.compile = compile;
  }

  /** Calls for one job take turns, so it is never compiled twice at once. */
  load<J extends Job>(job: J): Promise<Compiled<ValueOf<J>>> {
    const key = keyOf(job);
    const before = this.results.get(key) as Promise<Compiled<ValueOf<J>> | undefined> | undefined;
    const result = this.refresh(job, before);
    // A failed download is tried afresh by the next call.
    this.results.set(
      key,
      result.catch(() => before),
    );
    return result;
  }

  private async refresh<J extends Job>(
    job: J,
    before: Promise<Compiled<ValueOf<J>> | undefined> | undefined,
  ): Promise<Compiled<ValueOf<J>>> {
    const last = await before;
    if (last && (await isCurrent(last, this.files))) return last;
    const compiled = await this.compile(job, this.files);
    if (job.kind === 'fighter') noteSources(job, compiled as Compiled<LoadedCharacter>);
    return { ...compiled, value: compiled.value ?? last?.value };
  }
}
