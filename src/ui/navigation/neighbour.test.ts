import { expect, test } from 'vitest';
import { columnsFor } from '../select/picks.ts';
import { MENU_DIRECTIONS, neighbour } from './neighbour.ts';

const box = (left, top) => ({ left, top, right: left + 90, bottom: top + 90 });

test('a column wraps at its ends, and sideways goes nowhere', () => {
  const column = [box(0, 0), box(0, 100), box(0, 200)];
  const from = (index) => Object.values(MENU_DIRECTIONS).map((direction) => neighbour(column, index, direction));
  expect([from(0), from(2)]).toEqual([
    [2, 1, 0, 0],
    [1, 0, 2, 2],
  ]);
});

test.each(Array.from({ length: 30 }, (_, index) => index + 1))('every cell of a roster of %d is in reach', (size) => {
  const cells = size + 1;
  const columns = columnsFor(cells);
  const boxes = Array.from({ length: cells }, (_, cell) => {
    const row = Math.floor(cell / columns);
    const inRow = Math.min(columns, cells - row * columns);
    return box((cell % columns) * 100 + (columns - inRow) * 50, row * 100);
  });
  const reached = new Set([0]);
  for (const cell of reached)
    for (const direction of Object.values(MENU_DIRECTIONS)) reached.add(neighbour(boxes, cell, direction));
  expect(reached.size).toBe(cells);
});
