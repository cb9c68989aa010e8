import { expect, test } from 'vitest';
import { paletteCount } from '../../content/look/palette-count.ts';
import { jab, load, shippedRoster } from '../../lab/testing/spar.ts';
import { portraitSvg } from './portrait.ts';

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

test('a victory portrait is the end of the win animation, with room for a raised prop', async () => {
  const flag = { on: 'near_hand', variants: { none: [], up: [{ path: 'M0 0 H9 V200 H0 Z', fill: '#123456' }] } };
  const win = { keys: [{ at: 1, near_hand: [0, 100], show: { flag: 'up' } }] };
  const file = { format: 1, name: 'A', look: { stock: true, parts: { flag } }, animations: { win }, moves: { jab } };
  const loaded = await load({ 'a.yaml': file });
  const victory = portraitSvg(loaded, 0, 'victory');
  expect(portraitSvg(loaded, 0, 'full')).not.toContain('#123456');
  expect(victory).toContain('#123456');
  expect(Number(/viewBox="\S+ (\S+)/.exec(victory)[1])).toBeLessThan(-350);
});
