import { expect, test } from 'vitest';
import { Progress } from './progress.ts';

test('parts count by their weights, and a late part never makes the share fall', async () => {
  const seen = [];
  const progress = new Progress(() => seen.push(progress.share));
  const large = progress.addPart(3);
  await progress.track(Promise.resolve());
  large(0.5);
  const late = progress.addPart(4);
  large(1);
  late(1);
  expect(seen).toEqual([0.25, 0.6, 1]);
});

test('a part of no weight moves nothing', () => {
  const progress = new Progress();
  progress.addPart(0)(1);
  expect(progress.share).toBe(0);
});
