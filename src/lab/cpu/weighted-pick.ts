import type { SeededRandom } from '../seeded-random.ts';

export interface Weighted {
  readonly weight: number;
}

/** Picks one at random in proportion to its weight, and removes it from the list. */
export function takeWeighted<T extends Weighted>(options: T[], random: SeededRandom): T | undefined {
  let remaining = (random.below(10_000) / 10_000) * options.reduce((sum, { weight }) => sum + weight, 0);
  const index = options.findIndex(({ weight }) => {
    remaining -= weight;
    return remaining < 0;
  });
  return index < 0 ? undefined : options.splice(index, 1)[0];
}
