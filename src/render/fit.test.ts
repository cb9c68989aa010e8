import { expect, test } from 'vitest';
import { fitPicture } from './fit.ts';

const size = (width, height) => ({ width, height });

test.each([
  ['a dense screen is filled', size(844, 390), 3, size(844, 390), size(2532, 1170)],
  ['a tall window gets a square', size(390, 844), 2, size(390, 390), size(780, 780)],
  ['a very wide one gets bars', size(3000, 500), 1, size(1200, 500), size(1200, 500)],
  ['a large one is held to the budget', size(2560, 1440), 2, size(2560, 1440), size(2560, 1440)],
  ['a hidden one still has a pixel', size(0, 0), 1, size(1, 1), size(1, 1)],
])('%s', (_, window, density, css, pixels) => {
  expect(fitPicture(window, density, 2560 * 1440)).toEqual({ css, pixels });
});
