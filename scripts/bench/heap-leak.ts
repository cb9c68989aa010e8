import { at } from '../../src/util/lists.ts';
import { percentile } from './percentile.ts';
import { missedTargets } from './targets.ts';

/** With no leak the heap gains 17 to 24 KB a match, about half of it V8's compiled code. */
const TARGETS = { heapKilobytesPerMatch: { max: 50 } };

/**
 * Describes the leak in a series of heap sizes, or returns undefined if there is none. The sizes are in kilobytes, read
 * after each match of one cycle of matches played twice.
 *
 * Each match is compared with its own repeat, which cancels what its fighters and stage keep in the caches. The median
 * of those slopes ignores the odd reading that jumps.
 */
export function findHeapLeak(kilobytes: readonly number[]): string | undefined {
  const cycle = kilobytes.length / 2;
  if (cycle < 1 || !Number.isInteger(cycle)) throw new Error('The heap sizes must cover two cycles of equal length.');
  const slopes = kilobytes.slice(cycle).map((size, match) => (size - at(kilobytes, match)) / cycle);
  return missedTargets({ heapKilobytesPerMatch: percentile(slopes, 0.5) }, TARGETS)[0];
}
