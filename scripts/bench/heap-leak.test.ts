import { expect, test } from 'vitest';
import { hashRandom } from '../../src/content/stage/hash-random.ts';
import { findHeapLeak } from './heap-leak.ts';

const MATCHES = 30;
const SEEDS = Array.from({ length: 200 }, (_, seed) => seed);

/**
 * A 32 MB heap that gains `growth` KB over thirty matches. Each pairing caches up to 2 MB, each reading is off by up to
 * 300 KB either way, and two readings jump by 3 MB.
 */
function heapSizes(seed, growth) {
  const jumps = [0, 1].map((jump) => Math.floor(hashRandom(seed, jump, 0) * MATCHES));
  return Array.from({ length: MATCHES }, (_, match) => {
    const cached = 2000 * hashRandom(seed, match % (MATCHES / 2), 1);
    const noise = 600 * (hashRandom(seed, match, 2) - 0.5) + (jumps.includes(match) ? 3000 : 0);
    return 32_000 + (growth * match) / MATCHES + cached + noise;
  });
}

test.each([0, 500, 700])('a noisy heap that gains %i KB in thirty matches has no leak', (growth) => {
  expect(SEEDS.filter((seed) => findHeapLeak(heapSizes(seed, growth)))).toEqual([]);
});

test.each([200, 100, 75])('a gain of %i KB a match is a leak', (perMatch) => {
  expect(SEEDS.filter((seed) => !findHeapLeak(heapSizes(seed, perMatch * MATCHES)))).toEqual([]);
});

test('a leak in only one match of the cycle is found, and its mean size is reported', () => {
  const sizes = Array.from({ length: MATCHES }, (_, match) => 32_000 + 1500 * Math.floor((match + 4) / 15));
  expect(findHeapLeak(sizes)).toContain('heapKilobytesPerMatch is 100,');
});

test('a series that is not two cycles is refused', () => {
  for (const sizes of [[], [1, 2, 3]]) expect(() => findHeapLeak(sizes)).toThrow('two cycles');
});
