import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transformAt } from '../../../util/transform.ts';
import { bitmapOf, halfOf, SoftwareCompositor } from './software-compositor.ts';

const SIDE = 64;

/** A square of one colour, 10 pixels across inside its clear border. */
function square(color: number[]) {
  return bitmapOf({ width: 12, height: 12, data: new Uint8ClampedArray(Array(144).fill(color).flat()) });
}

function colorsOf(compositor: SoftwareCompositor) {
  compositor.finish();
  const bytes = new Uint8Array(compositor.pixels.buffer);
  return Array.from({ length: SIDE * SIDE }, (_, index) => [...bytes.subarray(index * 4, index * 4 + 4)]);
}

test('a bitmap that is not turned is copied exactly, and cut off at the sides', () => {
  const compositor = new SoftwareCompositor(SIDE, SIDE);
  compositor.drawBehind(square([9, 99, 199, 255]), transformAt({ x: -5, y: 3 }, 0));
  for (const [index, color] of colorsOf(compositor).entries()) {
    const [x, y] = [index % SIDE, Math.floor(index / SIDE)];
    expect(color).toEqual(x < 6 && y >= 4 && y < 14 ? [9, 99, 199, 255] : [0, 0, 0, 0]);
  }
});

test('however it is turned, mirrored and stretched, it keeps its area and its edges keep their colour', () => {
  const scale = fc.double({ min: 0.8, max: 1.7, noNaN: true });
  fc.assert(
    fc.property(fc.integer({ min: -24, max: 24 }), scale, scale, fc.constantFrom(1, -1), (turn, across, along, way) => {
      const compositor = new SoftwareCompositor(SIDE, SIDE);
      compositor.drawBehind(
        square([255, 0, 255, 255]),
        transformAt({ x: 32.3, y: 31.6 }, (turn * Math.PI) / 24, across * way, along),
      );
      const painted = colorsOf(compositor).filter(([, , , opacity]) => opacity);
      const area = painted.reduce((sum, [, , , opacity = 0]) => sum + opacity / 255, 0);
      expect(area / (100 * across * along)).toBeCloseTo(1, 1);
      expect(painted.every(([red = 0, green, blue]) => red >= 254 && green === 0 && blue === red)).toBe(true);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('what is drawn later shows only through what is in front, and light never overflows', () => {
  const compositor = new SoftwareCompositor(SIDE, SIDE);
  const here = transformAt({ x: 0, y: 0 }, 0);
  compositor.drawBehind(square([255, 0, 0, 128]), here);
  compositor.drawBehind(square([0, 0, 200, 255]), here, { color: 0xff0000, mask: square([255, 255, 255, 255]) });
  compositor.drawBehind(square([0, 255, 0, 255]), here);
  expect(colorsOf(compositor)[5 * SIDE + 5]).toEqual([128, 0, 127, 255]);
  compositor.clear();
  expect(compositor.pixels.some(Boolean)).toBe(false);
});

test('unfiltered, and from a bitmap of half the size, a shape keeps its colour and about its area', () => {
  const compositor = new SoftwareCompositor(SIDE, SIDE);
  compositor.isSmooth = false;
  compositor.drawBehind(halfOf(square([8, 100, 200, 255])), transformAt({ x: 30, y: 5 }, 0.6, 4));
  const colors = colorsOf(compositor);
  const area = colors.reduce((sum, color) => sum + color[3] / 255, 0);
  expect(Math.abs(area / 400 - 1)).toBeLessThan(0.08);
  expect(new Set(colors.filter((color) => color[3] === 255).map(String))).toEqual(new Set(['8,100,200,255']));
});
