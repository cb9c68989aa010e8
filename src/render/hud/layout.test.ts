import { expect, test } from 'vitest';
import { hashRandom } from '../../content/stage/hash-random.ts';
import { fitPicture } from '../fit.ts';
import { roomOf } from './covered.ts';
import { cellSize } from './gauge-cell.ts';
import { HudLayer } from './hud-layer.ts';
import { fixedBoxes, layOut, MOST_CELLS, onSide, overlap } from './layout.ts';

const STYLES = ['bar', 'pips', 'wheel', 'number'];
const PHONES = [
  [844, 390],
  [667, 375],
  [568, 320],
  [932, 430],
  [1024, 768],
  [390, 844],
  [375, 667],
  [768, 1024],
];

/** The stick, the buttons and Pause, where ui/style/fight.css puts them. */
function touchAreas(width, height) {
  const thumb = Math.min(84, Math.max(54, Math.min(width, height) * 0.17));
  const square = (x, y, side) => ({ x, y, width: side, height: side });
  const button = (column, row) =>
    square(width - 14 - (3 - column) * thumb, height - thumb * (2.45 - row + ([0, 0.2, 0.32][column] ?? 0)), thumb);
  return [
    square(14 + thumb * 0.15, height - thumb * 2.7, thumb * 2.1),
    ...[0, 1, 2].flatMap((column) => [button(column, 0), button(column, 1)]),
    width / height > 1.2 ? button(-1, 1) : button(0, -1),
    square(width / 2 - 22, width > height ? height - 50 : 16, 44),
  ];
}

function roomIn(width, height, areas) {
  const { css } = fitPicture({ width, height }, 1, Number.POSITIVE_INFINITY);
  const picture = { ...css, x: (width - css.width) / 2, y: (height - css.height) / 2 };
  return roomOf(new HudLayer(undefined, css), picture, areas);
}

function randomCells(seed, count) {
  return Array.from({ length: count }, (_, index) => {
    const pick = (trait, most) => Math.floor(hashRandom(seed, index, trait) * most);
    return cellSize({ name: 'W'.repeat(1 + pick(0, 24)), style: STYLES[pick(1, 4)], segments: 1 + pick(2, 60) });
  });
}

/** What is wrong with a layout, if it should keep clear of `covered`. */
function faultsOf(request, covered) {
  const { cells, chipRows, combo, noticeRows } = layOut(request);
  const boxes = [...cells, ...chipRows, combo, ...noticeRows];
  const others = [...fixedBoxes(request), ...covered.map((box) => onSide(request.side, box))];
  const isOutside = ({ x, y, width, height }) =>
    x < 0 || y < 0 || x + width > request.edge + 1e-6 || y + height > request.height;
  return [
    ...boxes.filter(isOutside),
    ...boxes.filter((box, index) => [...boxes.slice(index + 1), ...others].some((other) => overlap(box, other))),
    ...(cells.length === request.cells.length && chipRows.length > 0 && noticeRows.length > 1 ? [] : ['left out']),
  ];
}

test('in any window, every cell has a place and nothing overlaps', () => {
  for (let seed = 0; seed < 200; seed++) {
    const [width, height] = [0, 1].map((trait) => 300 + Math.floor(hashRandom(seed, 99, trait) * 2400));
    const cells = randomCells(seed, seed % (MOST_CELLS + 1));
    const request = { ...roomIn(width, height, []), side: seed % 2 ? 1 : -1, cells };
    expect(faultsOf(request, []), `seed ${seed}`).toEqual([]);
  }
});

test.each(PHONES)('at %i by %i, up to 12 gauges and 2 counters keep clear of the touch controls', (width, height) => {
  const room = roomIn(width, height, touchAreas(width, height));
  for (let seed = 0; seed < 60; seed++) {
    const request = { ...room, side: seed % 2 ? 1 : -1, cells: randomCells(seed, seed % 15) };
    expect(faultsOf(request, room.covered), `seed ${seed}`).toEqual([]);
  }
});

test('gauges stack up from the meter, unless the touch controls are there or the picture is tall', () => {
  const hangs = (...window) => layOut({ ...roomIn(...window), side: -1, cells: randomCells(1, 3) }).hangs;
  expect([hangs(844, 390, []), hangs(844, 390, touchAreas(844, 390)), hangs(390, 844, [])]).toEqual([false, true, true]);
});

test('a picture that is wholly covered is still laid out', () => {
  const room = roomIn(400, 400, [{ x: 0, y: 0, width: 400, height: 400 }]);
  const cells = Array(MOST_CELLS).fill(cellSize({ name: 'W'.repeat(40), style: 'bar', segments: 1 }));
  expect(faultsOf({ ...room, side: 1, cells }, [])).toEqual([]);
});
