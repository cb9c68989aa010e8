import { expect, test } from 'vitest';
import { PixelBudget } from './pixel-budget.ts';

function after(gapOf) {
  const budget = new PixelBudget('canvas');
  let now = 0;
  for (let frame = 0; frame < 6000; frame++) {
    now += gapOf(frame);
    budget.recordFrame(now, budget.pixels);
  }
  return budget.pixels;
}

test('slow frames lower it, to 540p and no further', () => expect(after(() => 33)).toBe(960 * 540));
test('a few late frames do not', () => expect(after((frame) => (frame % 8 ? 16.7 : 50))).toBe(1920 * 1080));
test('nor does drawing now and then, as a paused game does', () => expect(after(() => 900)).toBe(1920 * 1080));
test('it recovers from a slow start', () => expect(after((frame) => (frame < 100 ? 33 : 16.7))).toBe(1920 * 1080));
