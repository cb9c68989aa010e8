import { expect, test } from 'vitest';
import { PixelBudget } from './pixel-budget.ts';

function after(gapOf) {
  const budget = new PixelBudget('canvas');
  let now = 0;
  for (let frame = 0; frame < 600; frame++) {
    now += gapOf(frame);
    budget.note(now, budget.pixels);
  }
  return budget.pixels;
}

test('slow frames lower it, to 720p and no further', () => expect(after(() => 33)).toBe(1280 * 720));
test('a few late frames do not', () => expect(after((frame) => (frame % 5 ? 16.7 : 50))).toBe(1920 * 1080));
test('nor does drawing now and then, as a paused game does', () => expect(after(() => 900)).toBe(1920 * 1080));
