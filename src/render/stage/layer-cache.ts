import type { StageLayer } from '../../content/stage/layer.ts';
import { at } from '../../util/lists.ts';
import { stageDensityOf } from '../paint/limits.ts';
import { type CacheHandle, RefCountedCache } from '../paint/ref-counted-cache.ts';
import { SCREEN_BUDGET } from '../paint/screen-budget.ts';
import type { RendererKind } from '../renderers/renderer.ts';
import { cutLayer, type LayerArt, type LayerPlan, paintedAreaOf } from './layer-art.ts';
import type { StageImages } from './paint-marks.ts';

/** Each layer is cached by itself, so that saving a stage's file paints only the layers that changed. */
const layerCache = new RefCountedCache<LayerArt>(0, ({ pieces }) => {
  for (const piece of pieces) piece.destroy();
});

/** Keeps the layers of recent stages alive, as far as the budget allows. */
const stageCache = new RefCountedCache<readonly CacheHandle<LayerArt>[]>(SCREEN_BUDGET.spareStages, (handles) => {
  for (const handle of handles) handle.release();
});

/** `wanted` is pixels per centimetre. A large stage gets fewer, so that it fits the budget. */
export function acquireLayers(
  plans: readonly LayerPlan[],
  images: StageImages,
  wanted: number,
  kind: RendererKind,
): CacheHandle<LayerArt[]> {
  const area = plans.reduce((sum, plan) => sum + paintedAreaOf(plan), 0);
  const density = stageDensityOf(area, wanted, SCREEN_BUDGET);
  const keyOf = (layer: StageLayer): string => JSON.stringify([density, kind, layer]);
  const keys = plans.map(({ layer }) => keyOf(layer));
  const { value: handles, release } = stageCache.acquire(keys.join(), () =>
    plans.map((plan, index) => layerCache.acquire(at(keys, index), () => cutLayer(plan, images, density, kind))),
  );
  return { value: handles.map(({ value }) => value), release };
}
