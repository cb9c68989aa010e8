import { nextTask } from '../../browser/next-task.ts';
import type { Texture } from './texture.ts';

/**
 * Art to paint ahead of time, so that its first use does not stall a frame. Each step is one small job, and yields its
 * texture if it made one.
 */
export type BakeQueue = Generator<Texture | undefined, void>;

type Upload = (texture: Texture) => void;

/** Short enough that menus keep most of their frames while a fight is loading. */
const SLICE_MILLISECONDS = 10;

/** Runs one step, and more until the clock reads `deadline`. Returns whether any are left. */
export function runBakeQueue(queue: BakeQueue, upload: Upload, deadline: number): boolean {
  do {
    const { done, value } = queue.next();
    if (done) return false;
    if (value) upload(value);
  } while (performance.now() < deadline);
  return true;
}

/** Runs every step of every queue, in short tasks. `onProgress` is told the share of the queues that are finished. */
export async function runInSlices(
  queues: readonly BakeQueue[],
  upload: Upload,
  onProgress?: (share: number) => void,
): Promise<void> {
  let deadline = 0;
  for (const [index, queue] of queues.entries()) {
    do {
      if (performance.now() < deadline) continue;
      onProgress?.(index / queues.length);
      await nextTask();
      deadline = performance.now() + SLICE_MILLISECONDS;
    } while (runBakeQueue(queue, upload, deadline));
  }
  onProgress?.(1);
}
