import { type Remote, wrap } from 'comlink';

// Every worker exposes one function with Comlink. Callbacks among its arguments are passed with Comlink's `proxy`.

/** A running worker that exposes a function of type `Job`. */
export class WorkerClient<Job> {
  private readonly worker: Worker;
  private readonly job: Remote<Job>;
  private readonly crashed: Promise<never>;

  constructor(worker: Worker) {
    this.worker = worker;
    this.job = wrap<Job>(worker);
    // Comlink waits for ever for a worker whose script did not load.
    this.crashed = new Promise((_, reject) => {
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        reject(new Error(event.message || 'The worker could not be started. Check the connection.'));
      });
    });
    this.crashed.catch(() => undefined);
  }

  /** Rejects if the job throws or the worker crashes. After `stop`, it never settles. */
  run<T>(call: (job: Remote<Job>) => Promise<T>): Promise<T> {
    return Promise.race([call(this.job), this.crashed]);
  }

  stop(): void {
    this.worker.terminate();
  }
}

/** Runs one job in a new worker, which ends with the job. Once `signal` is aborted, it never settles. */
export async function runInWorker<Job, T>(
  start: () => Worker,
  call: (job: Remote<Job>) => Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  if (signal.aborted) return new Promise(() => undefined);
  const client = new WorkerClient<Job>(start());
  signal.addEventListener('abort', () => client.stop());
  return client.run(call).finally(() => client.stop());
}
