import type { Texture } from 'pixi.js';

/** Painting that would hold up a frame if it waited until first seen. Each step is one small job, and gives its texture. */
export type Chores = Generator<Texture | undefined, void>;

/** Does as many as fit in the time, and leaves the rest for another call. */
export function doChores(chores: Chores, ready: (texture: Texture) => void, milliseconds: number): void {
  const end = performance.now() + milliseconds;
  while (performance.now() < end) {
    const { done, value } = chores.next();
    if (done) return;
    if (value) ready(value);
  }
}
