import { expose } from 'comlink';
import type { Job } from '../../../content/compiled/job.ts';
import { runJob } from '../../../content/compiled/run-job.ts';
import { toStoredText } from '../../../content/compiled/store.ts';
import type { Files } from '../../../content/source/files.ts';

/** Runs a job on the page's files, and returns its packed result. */
async function compile(job: Job, read: Files['read']): Promise<string> {
  const asked = new Map<string, Promise<Uint8Array | undefined>>();
  const files: Files = {
    read(path) {
      const bytes = asked.get(path) ?? read(path);
      asked.set(path, bytes);
      return bytes;
    },
  };
  return toStoredText(await runJob(job, files));
}

export type CompileInWorker = typeof compile;
expose(compile);
