import type { StageLayer } from '../../content/stage/load.ts';
import type { BakedImage } from '../paint/image-cache.ts';
import { type CacheHandle, RefCountedCache } from '../paint/ref-counted-cache.ts';
import type { RendererKind } from '../renderer-choice.ts';
import { bakeLayer } from './bake.ts';

export interface BakedLayer {
  readonly layer: StageLayer;
  readonly images: readonly BakedImage[];
}

/** Each layer is cached by itself, so that saving a stage's file bakes only the layers that changed. */
const layerCache = new RefCountedCache<Promise<BakedLayer>>(0, (baking) => {
  baking.then(
    ({ images }) => {
      for (const { texture } of images) texture.destroy(true);
    },
    // The bake failed: its caller gets the error, and there is nothing to free.
    () => {},
  );
});

/** Keeps the layers of recent stages alive. A stage is tens of megabytes, so only two unused ones are kept. */
const stageCache = new RefCountedCache<readonly CacheHandle<Promise<BakedLayer>>[]>(2, (handles) => {
  for (const handle of handles) handle.release();
});

/** `density` is pixels per centimetre. */
export function acquireLayers(
  wanted: readonly StageLayer[],
  density: number,
  kind: RendererKind,
): CacheHandle<Promise<BakedLayer[]>> {
  const keyOf = (art: unknown): string => JSON.stringify([density, kind, art]);
  const { value: handles, release } = stageCache.acquire(keyOf(wanted), () =>
    wanted.map((layer) =>
      layerCache.acquire(keyOf(layer), async () => ({ layer, images: await bakeLayer(layer, density, kind) })),
    ),
  );
  return { value: Promise.all(handles.map(({ value }) => value)), release };
}
