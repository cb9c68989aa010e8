import { contentOf, type Fighters } from '../../../lab/replay/content.ts';
import type { Errand, Reply, Results } from './errands.ts';

/**
 * Runs an errand in a worker of its own. The worker is given the bytes of the fighters' files, which need not be on
 * any server. Once `stopped`, it never answers.
 */
export function backstage<E extends Errand>(
  errand: E,
  fighters: Fighters,
  stopped: AbortSignal,
  onProgress?: (percent: number) => void,
): Promise<Results[E['kind']]> {
  return new Promise((resolve, reject) => {
    const content = contentOf(fighters);
    if (!content) throw new Error("The fighters' files are not at hand.");
    if (stopped.aborted) return;
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    stopped.addEventListener('abort', () => worker.terminate());
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      worker.terminate();
      reject(new Error(event.message || 'The worker could not be started.'));
    });
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      if ('progress' in data) return onProgress?.(data.progress);
      worker.terminate();
      if ('error' in data) reject(new Error(data.error));
      else resolve(data.result as Results[E['kind']]);
    });
    worker.postMessage([errand, content]);
  });
}
