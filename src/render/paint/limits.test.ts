import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LEVELS, scaleOf } from '../quality/levels.ts';
import { artBudgetOf, fitDensity, stageDensityOf } from './limits.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });

test('no texture has more than 16 million pixels, or a side that WebGL might refuse', () => {
  fc.assert(
    fc.property(between(0.1, 40_000), between(0.1, 40_000), between(0.1, 50), (width, height, wanted) => {
      const density = fitDensity(width, height, wanted);
      const [across, down] = [Math.ceil(width * density), Math.ceil(height * density)];
      expect(across * down).toBeLessThanOrEqual(16e6);
      expect(Math.max(across, down)).toBeLessThanOrEqual(4096);
    }),
  );
});

test('art that fits keeps the density that it asked for', () => {
  expect(fitDensity(500, 200, 3.3)).toBe(3.3);
  expect(stageDensityOf(2e6, 2.13, artBudgetOf({ width: 844, height: 390 }))).toBe(2.13);
});

test.each([
  [844, 390],
  [390, 844],
])('on a phone of %d by %d, even 48 full layers hold under 80 MB, and no other stage is kept', (width, height) => {
  const budget = artBudgetOf({ width, height });
  expect(budget.spareStages).toBe(0);
  fc.assert(
    fc.property(between(0, 48 * 1920 * 1920), between(1, 4), (area, wanted) => {
      expect(area * stageDensityOf(area, wanted, budget) ** 2 * 4).toBeLessThan(80e6);
    }),
  );
});

test.each([
  [270, 270],
  [720, 360],
  [1080, 360],
  [2160, 720],
])('the levels take a picture of %d rows down to %d', (rows, fewest) => {
  const heights = LEVELS.map((level) => Math.round(rows * scaleOf(level, rows)));
  expect([heights[0], heights.at(-1)]).toEqual([rows, fewest]);
  expect(heights).toEqual(heights.toSorted((a, b) => b - a));
});
