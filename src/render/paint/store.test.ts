import { expect, test } from 'vitest';
import { Store } from './store.ts';

function counted(spares: number) {
  const alive = new Set();
  const store = new Store<object>(spares, (value) => expect(alive.delete(value)).toBe(true));
  const borrow = (key: string) =>
    store.borrow(key, () => {
      const value = {};
      alive.add(value);
      return value;
    });
  return { alive, borrow };
}

test('borrowers share a value, which lasts until the last of them is done', () => {
  const { alive, borrow } = counted(0);
  const [first, second] = [borrow('harbour'), borrow('harbour')];
  expect(second.value).toBe(first.value);
  first.giveBack();
  expect(alive.size).toBe(1);
  second.giveBack();
  expect(alive.size).toBe(0);
});

test('only the latest spares are kept, however many matches are played', () => {
  const { alive, borrow } = counted(2);
  const held = borrow('held');
  const values = Array.from({ length: 50 }, (_, match) => {
    const loan = borrow(`stage ${match}`);
    loan.giveBack();
    return loan.value;
  });
  expect(alive.size).toBe(3);
  expect(alive.has(held.value)).toBe(true);
  expect(borrow('stage 48').value).toBe(values[48]);
  expect(borrow('stage 47').value).not.toBe(values[47]);
});
