import { proxy } from 'comlink';
import { runInWorker } from '../../browser/worker.ts';
import type { RenderSounds, SoundFile, SynthesisRequest } from './synthesize.worker.ts';

/**
 * Synthesises in a worker, calling `onSound` as each sound is finished. Returns a function that cancels the job.
 * A failure is only logged, and the game goes on without the sound.
 */
export function synthesize(request: SynthesisRequest, onSound: (sound: SoundFile) => void): () => void {
  const controller = new AbortController();
  const warn = (cause: unknown): void => console.warn(`Could not make the ${request.track ?? 'effects'} sound:`, cause);
  const deliver = (sound: SoundFile): void => {
    // Terminating the worker does not drop a call that is already on the callback's port.
    if (controller.signal.aborted) return;
    try {
      onSound(sound);
    } catch (cause) {
      // Comlink would rethrow this in the worker, and the remaining sounds would never be made.
      warn(cause);
    }
  };
  runInWorker<RenderSounds, void>(
    () => new Worker(new URL('./synthesize.worker.ts', import.meta.url), { type: 'module' }),
    (renderSounds) => renderSounds(request, proxy(deliver)),
    controller.signal,
  ).catch(warn);
  return () => controller.abort();
}
