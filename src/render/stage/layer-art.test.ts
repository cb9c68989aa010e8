import { expect, test } from 'vitest';
import { cutLayer, planLayer } from './layer-art.ts';
import { marksOf } from './marks.ts';

const BOX = { rect: [0, 0, 10, 20] };
const marks = (shapes, parts = []) => marksOf({ shapes, parts });
const boxOf = ({ left, top, right, bottom }) => [left, top, right, bottom].map((edge) => Math.round(edge) + 0);
const piecesOf = (layer, density, kind = 'canvas') =>
  cutLayer(planLayer({ parallax: 1, at: [0, 0], parts: [], ...layer }), new Map(), density, kind).pieces;
const sizeOf = ({ bounds: { left, top, right, bottom } }) => [right - left, bottom - top];

test('a shape is scaled, turned, repeated, moved and mirrored, in that order', () => {
  const shape = { ...BOX, scale: [2, 1], rotate: 90, repeat: { count: 2, step: [0, 50] }, at: [100, 0], mirror: true };
  expect(marks([shape]).map(boxOf)).toEqual([
    [80, 0, 100, 20],
    [80, 50, 100, 70],
    [-100, 0, -80, 20],
    [-100, 50, -80, 70],
  ]);
});

test("a part takes its user's paint, unless it has its own", () => {
  const used = marks([{ use: 0, fill: '#f00', width: 3 }], [[BOX, { ...BOX, fill: 'none', stroke: '#00f' }]]);
  expect(used.map(({ style }) => style)).toEqual([
    { fill: '#f00', stroke: undefined, width: 3 },
    { fill: 'none', stroke: '#00f', width: 3 },
  ]);
});

test('a translucent group fades as one, and a single coat of paint needs no group', () => {
  const [group, single] = marks([
    { shapes: [BOX, BOX], opacity: 0.5 },
    { shapes: [{ ...BOX, opacity: 0.5 }], opacity: 0.5 },
  ]);
  expect(group).toMatchObject({ opacity: 0.5, marks: [{ opacity: 1 }, { opacity: 1 }] });
  expect(single).toMatchObject({ opacity: 0.25, outline: BOX });
});

test("tiles cover a layer's art once, and leave out the space between", () => {
  const tiles = piecesOf({ shapes: [{ rect: [500, -300, 300, 200], mirror: true }] }, 2);
  const pixels = tiles.map(sizeOf).reduce((sum, [width, height]) => sum + width * height, 0);
  // Each inner edge has a column of pixels to spare.
  expect(pixels).toBe(2 * 601 * 400);
});

test.each([
  ['still', {}],
  ['moving', { move: { spin: 1 } }],
])('a huge %s layer is cut into pieces that fit a texture', (_, kind) => {
  for (const rect of [
    [-20_000, -20_000, 40_000, 40_000],
    [-20_000, 0, 40_000, 1],
  ]) {
    const sides = piecesOf({ ...kind, shapes: [{ rect }] }, 4, 'webgl').flatMap(sizeOf);
    expect(sides.length).toBeGreaterThan(0);
    expect(Math.max(...sides)).toBeLessThanOrEqual(4000);
  }
});

test('a layer with nothing in view has no pieces', () => {
  expect(piecesOf({ shapes: [{ ...BOX, at: [5000, 0] }] }, 2)).toEqual([]);
});
