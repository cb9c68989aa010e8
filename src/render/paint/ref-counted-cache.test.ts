import { expect, test } from 'vitest';
import { RefCountedCache } from './ref-counted-cache.ts';

function counted(maxUnused: number) {
  const alive = new Set();
  const cache = new RefCountedCache<object>(maxUnused, (value) => expect(alive.delete(value)).toBe(true));
  const acquire = (key: string) =>
    cache.acquire(key, () => {
      const value = {};
      alive.add(value);
      return value;
    });
  return { alive, acquire };
}

test('a value is shared, and lasts until its last handle is released', () => {
  const { alive, acquire } = counted(0);
  const [first, second] = [acquire('harbour'), acquire('harbour')];
  expect(second.value).toBe(first.value);
  first.release();
  expect(alive.size).toBe(1);
  second.release();
  expect(alive.size).toBe(0);
});

test('only the latest unused values are kept, however many matches are played', () => {
  const { alive, acquire } = counted(2);
  const held = acquire('held');
  const values = Array.from({ length: 50 }, (_, match) => {
    const handle = acquire(`stage ${match}`);
    handle.release();
    return handle.value;
  });
  expect(alive.size).toBe(3);
  expect(alive.has(held.value)).toBe(true);
  expect(acquire('stage 48').value).toBe(values[48]);
  expect(acquire('stage 47').value).not.toBe(values[47]);
});
