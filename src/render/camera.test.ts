import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FLOOR_LINE, follow, frameTargets, PAST_WALL } from './camera.ts';

const wide = { aspect: 16 / 9, wall: 750 };
const at = (x, y = 0, height = 175) => ({ x, y, height });
const real = (min, max) => fc.double({ min, max, noNaN: true });

test('at close range the shortest fighter stands over half the height of the screen', () => {
  expect(175 / frameTargets([at(-130), at(130)], wide).height).toBeGreaterThan(0.5);
});

test('both fighters are in view, and nothing far past a wall is, at any range and shape of screen', () => {
  const property = fc.property(real(-720, 720), real(-620, 620), real(0, 380), real(1, 2.4), (x, gap, y, aspect) => {
    const pair = [at(x, 0, 210), at(Math.max(-720, Math.min(720, x + gap)), y)];
    const shot = frameTargets(pair, { aspect, wall: 750 });
    const half = (shot.height * aspect) / 2;
    for (const one of pair) {
      expect(Math.abs(one.x - shot.x) + 100).toBeLessThan(half);
      expect(one.y + one.height * 0.98).toBeLessThan(shot.lift + shot.height * FLOOR_LINE);
      expect(one.y).toBeGreaterThan(shot.lift - shot.height * (1 - FLOOR_LINE));
    }
    expect(Math.abs(shot.x) + half).toBeLessThan(750 + PAST_WALL + 0.001);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('it rises with a throw that takes both into the air', () => {
  const shot = frameTargets([at(0, 500), at(40, 560)], wide);
  expect(shot.lift).toBeGreaterThan(400);
  expect(shot.lift).toBeLessThanOrEqual(500);
});

test('the zoom comes to an exact rest, going out and coming back', () => {
  const [near, far] = [frameTargets([at(-50), at(50)], wide), frameTargets([at(-310), at(310)], wide)];
  const settle = (from, to) => Array.from({ length: 120 }).reduce((shot) => follow(shot, to, wide), from);
  const out = settle(near, far);
  expect(far.height - out.height).toBeLessThan(5);
  expect(follow(out, far, wide).height).toBe(out.height);
  expect(settle(out, near).height).toBe(near.height);
});

test.each([10, 20, 45])('feet stay in view all the way down a fall of %i cm a tick', (speed) => {
  const shotAt = (y) => frameTargets([at(0, y), at(80, y + 60)], wide);
  for (let y = 600, shot = shotAt(y); y >= 0; y -= speed) {
    shot = follow(shot, shotAt(y), wide);
    expect(y - 20).toBeGreaterThan(shot.lift - shot.height * (1 - FLOOR_LINE));
  }
});
