import { expect, test } from 'vitest';
import { appearanceOf } from './appearance.ts';
import { greatestDensity } from './entity-art.ts';

const styleOf = (...paths) => appearanceOf({ boxes: [], hurtboxes: [] }, { paths }).style;

test.each([
  [{ path: 'M0 -15 H500 V15 H0 Z' }, [0, -15, 500, 15]],
  [{ path: 'm-900 0 l0 -700 h10 z', outline: 20 }, [-920, -720, -870, 20]],
  [{ path: 'M-300 0 A300 300 0 0 1 300 0 Z' }, [-300, -300, 300, 0]],
  [{ path: 'M0 0 Q400 -800 800 0 T1600 0' }, [0, -400, 1600, 400]],
])('the picture of %j holds all of it, and little more', (shape, [left, top, right, bottom]) => {
  const [x, y, width, height] = styleOf(shape).bounds;
  const margins = [left - x, top - y, x + width - right, y + height - bottom];
  expect(Math.min(...margins)).toBeGreaterThan(0);
  expect(Math.max(...margins)).toBeLessThan(25);
});

test('the largest picture is a texture that any device takes', () => {
  for (const path of ['M-9000 -9000 H9000 V9000 Z', 'M-9000 0 H9000', 'M9000 9000 h1']) {
    const style = styleOf({ path });
    const [width, height] = style.bounds.slice(2).map((side) => Math.ceil(side * greatestDensity(style)));
    expect(Math.min(width, height)).toBeGreaterThan(0);
    expect(Math.max(width, height)).toBeLessThanOrEqual(4096);
    expect(width * height).toBeLessThan(4_200_000);
  }
});
