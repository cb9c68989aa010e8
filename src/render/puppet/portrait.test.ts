import { expect, test } from 'vitest';
import { jab, load, shippedRoster } from '../../lab/testing/spar.ts';
import { paletteCount, portraitSvg } from './portrait.ts';

test.each(await shippedRoster())('$id has four palettes or more, each with its own portrait', (loaded) => {
  const colors = (palette) =>
    portraitSvg(loaded, palette)
      .match(/#[0-9a-f]{6}"/g)
      .join();
  const count = paletteCount(loaded);
  expect(count).toBeGreaterThanOrEqual(4);
  expect(new Set(Array.from({ length: count }, (_, palette) => colors(palette))).size).toBe(count);
});

test("an author's names never reach the picture", async () => {
  const name = '"><script>alert(1)</script>';
  const shapes = [{ path: 'M0 0 L9 0 L9 9 Z', fill: name }];
  const look = {
    palettes: { [name]: { [name]: '#123456' } },
    parts: { [name]: { on: 'head', variants: { [name]: shapes } } },
  };
  const svg = portraitSvg(await load({ 'a.yaml': { format: 1, name, look, moves: { jab } } }), 0, 'full');
  expect(svg).toContain('#123456');
  expect(svg).not.toContain('script');
});
