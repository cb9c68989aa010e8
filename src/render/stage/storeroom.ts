import type { Layer } from '../../content/stage/load.ts';
import type { Print } from '../paint/prints.ts';
import { type Loan, Store } from '../paint/store.ts';
import type { RendererKind } from '../renderer-choice.ts';
import { bakeLayer } from './bake.ts';

export interface BakedLayer {
  readonly layer: Layer;
  readonly images: readonly Print[];
}

/** Each layer is cached by itself, so that saving a stage's file bakes only the layers that changed. */
const layerCache = new Store<Promise<BakedLayer>>(0, (baking) => {
  baking.then(
    ({ images }) => {
      for (const { texture } of images) texture.destroy(true);
    },
    // The bake failed: its caller gets the error, and there is nothing to free.
    () => {},
  );
});

/** Keeps the layers of recent stages alive. A stage is tens of megabytes, so only two unused ones are kept. */
const stageCache = new Store<readonly Loan<Promise<BakedLayer>>[]>(2, (handles) => {
  for (const handle of handles) handle.release();
});

/** `density` is pixels per centimetre. */
export function borrowLayers(
  wanted: readonly Layer[],
  density: number,
  kind: RendererKind,
): Loan<Promise<BakedLayer[]>> {
  const keyOf = (art: unknown): string => JSON.stringify([density, kind, art]);
  const { value: handles, release } = stageCache.acquire(keyOf(wanted), () =>
    wanted.map((layer) =>
      layerCache.acquire(keyOf(layer), async () => ({ layer, images: await bakeLayer(layer, density, kind) })),
    ),
  );
  return { value: Promise.all(handles.map(({ value }) => value)), release };
}
