import { proxy } from 'comlink';
import { withRetries } from '../../../browser/retry.ts';
import { WorkerClient } from '../../../browser/worker.ts';
import type { Job } from '../../../content/compiled/job.ts';
import type { Files } from '../../../content/source/files.ts';
import type { CompileInWorker } from './compile.worker.ts';

/** An idle worker is ended after this long, to free its memory. */
const IDLE_MS = 20_000;

let client: WorkerClient<CompileInWorker> | undefined;
let running = 0;
let idleTimer: ReturnType<typeof setTimeout> | undefined;
let isKept = false;

function stop(): void {
  client?.stop();
  client = undefined;
}

/** Keeps the worker for good, since a cold one takes several times as long over an author's next edit. */
export function keepWorker(): void {
  isKept = true;
  clearTimeout(idleTimer);
}

async function runOnce(job: Job, files: Files): Promise<string> {
  clearTimeout(idleTimer);
  client ??= new WorkerClient(new Worker(new URL('./compile.worker.ts', import.meta.url), { type: 'module' }));
  running++;
  let hasFailed = true;
  try {
    const text = await client.run((compile) =>
      compile(
        job,
        proxy((path: string) => files.read(path)),
      ),
    );
    hasFailed = false;
    return text;
  } finally {
    // A worker whose script did not download fails every job, so the next one gets a new worker.
    if (--running === 0 && hasFailed) stop();
    else if (running === 0 && !isKept) idleTimer = setTimeout(stop, IDLE_MS);
  }
}

/** Runs a job in the page's one compiling worker, and returns its result as it is stored. */
export function runInCompileWorker(job: Job, files: Files): Promise<string> {
  return withRetries(() => runOnce(job, files));
}
