import { WorkerClient } from '../../browser/worker.ts';
import type { Synthesis } from './synthesize.worker.ts';

export function startWorker(): WorkerClient<Synthesis> {
  return new WorkerClient(new Worker(new URL('./synthesize.worker.ts', import.meta.url), { type: 'module' }));
}
