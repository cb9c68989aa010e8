import { expose, type Remote, releaseProxy, transferHandlers, wrap } from 'comlink';
import { DownloadError, withRetries } from './retry.ts';

// Every worker exposes one function, or one object of them, with Comlink. Callbacks among its arguments are passed with Comlink's `proxy`.

/** Where the ports of callbacks are noted, while a client sends its call. */
let callbackPorts: MessagePort[] | undefined;

// Comlink closes a callback's port only when the worker says so, which a terminated one never does.
const proxyHandler = transferHandlers.get('proxy');
if (proxyHandler) {
  proxyHandler.serialize = (callback) => {
    const { port1, port2 } = new MessageChannel();
    expose(callback, port1);
    callbackPorts?.push(port1);
    return [port2, [port2]];
  };
}

/** A running worker that exposes a `Job`. */
export class WorkerClient<Job> {
  private readonly worker: Worker;
  private readonly job: Remote<Job>;
  private readonly crashed: Promise<never>;
  private readonly ports: MessagePort[] = [];
  private isStopped = false;

  constructor(worker: Worker) {
    this.worker = worker;
    this.job = wrap<Job>(worker);
    // Comlink waits for ever for a worker whose script did not load.
    this.crashed = new Promise((_, reject) => {
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        reject(
          event.message
            ? new Error(event.message)
            : new DownloadError('a part of the game', 'its script did not arrive'),
        );
      });
    });
    this.crashed.catch(() => undefined);
  }

  /** Rejects if the job throws or the worker crashes. After `stop`, it never settles. */
  run<T>(call: (job: Remote<Job>) => Promise<T>): Promise<T> {
    if (this.isStopped) return new Promise(() => undefined);
    callbackPorts = this.ports;
    try {
      return Promise.race([call(this.job), this.crashed]);
    } finally {
      callbackPorts = undefined;
    }
  }

  stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    // Until its proxy is released, Comlink keeps the worker, and with it all that an unanswered call refers to.
    this.job[releaseProxy]();
    this.worker.terminate();
    for (const port of this.ports.splice(0)) port.close();
  }
}

/** Runs one job in a new worker, which ends with the job. Once `signal` is aborted, it never settles. */
export async function runInWorker<Job, T>(
  start: () => Worker,
  call: (job: Remote<Job>) => Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  return withRetries(() => {
    if (signal.aborted) return new Promise(() => undefined);
    const client = new WorkerClient<Job>(start());
    signal.addEventListener('abort', () => client.stop());
    return client.run(call).finally(() => client.stop());
  });
}
