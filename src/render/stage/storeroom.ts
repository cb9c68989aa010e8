import type { Layer } from '../../content/stage/load.ts';
import type { Print } from '../paint/prints.ts';
import { type Loan, Store } from '../paint/store.ts';
import type { RendererKind } from '../renderer-choice.ts';
import { bakeLayer } from './bake.ts';

export interface BakedLayer {
  readonly layer: Layer;
  readonly prints: readonly Print[];
}

/** Stages share layers, so saving a stage's file paints only what has changed. */
const layers = new Store<Promise<BakedLayer>>(0, (baking) => {
  baking.then(
    ({ prints }) => {
      for (const { texture } of prints) texture.destroy(true);
    },
    // Whoever borrowed it has been told, and there is nothing to free.
    () => {},
  );
});

/** A stage is tens of megabytes, so few are kept. */
const stages = new Store<readonly Loan<Promise<BakedLayer>>[]>(2, (loans) => {
  for (const loan of loans) loan.giveBack();
});

/** `density` is pixels to a centimetre. */
export function borrowLayers(
  wanted: readonly Layer[],
  density: number,
  kind: RendererKind,
): Loan<Promise<BakedLayer[]>> {
  const keyOf = (art: unknown): string => JSON.stringify([density, kind, art]);
  const { value: loans, giveBack } = stages.borrow(keyOf(wanted), () =>
    wanted.map((layer) =>
      layers.borrow(keyOf(layer), async () => ({ layer, prints: await bakeLayer(layer, density, kind) })),
    ),
  );
  return { value: Promise.all(loans.map(({ value }) => value)), giveBack };
}
