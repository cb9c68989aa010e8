import { type ChildProcess, fork } from 'node:child_process';
import type { Series } from './series.ts';
import type { Tasks } from './tasks.ts';

export type Request = { readonly series: Series } | { readonly combos: string };

function ask<T>(worker: ChildProcess, request: Request): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (code: number | null): void => reject(new Error(`A worker ended early, with code ${code}.`));
    worker.once('exit', fail);
    worker.once('message', (answer) => {
      worker.off('exit', fail);
      resolve(answer as T);
    });
    worker.send(request);
  });
}

/** Shares the tasks among `jobs` processes. A task is never split, so its result does not depend on their number. */
export function pooledTasks(jobs: number): Tasks & { close(): void } {
  const workers = Array.from({ length: jobs }, () => fork(new URL('./worker.ts', import.meta.url)));
  const idle = [...workers];
  const waiting: ((worker: ChildProcess) => void)[] = [];
  const run = async <T>(request: Request): Promise<T> => {
    const worker = idle.pop() ?? (await new Promise<ChildProcess>((resolve) => waiting.push(resolve)));
    const answer = await ask<T>(worker, request);
    const next = waiting.shift();
    if (next) next(worker);
    else idle.push(worker);
    return answer;
  };
  return {
    series: (series) => run({ series }),
    combos: (combos) => run({ combos }),
    close: () => {
      for (const worker of workers) worker.kill();
    },
  };
}
