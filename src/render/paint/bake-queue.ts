import type { Texture } from 'pixi.js';

/**
 * Textures to bake ahead of time, so that their first use does not stall a frame. Each step is one small job, and
 * yields its texture if it made one.
 */
export type BakeQueue = Generator<Texture | undefined, void>;

/** Runs as many steps as fit in the time, and leaves the rest for another call. */
export function runBakeQueue(queue: BakeQueue, upload: (texture: Texture) => void, milliseconds: number): void {
  const end = performance.now() + milliseconds;
  while (performance.now() < end) {
    const { done, value } = queue.next();
    if (done) return;
    if (value) upload(value);
  }
}
