import { afterEach, expect, test, vi } from 'vitest';
import { enforceTargets, missedTargets } from './targets.ts';

const TARGETS = { tick: { max: 0.125 }, wins: { min: 35, max: 65 } };

afterEach(() => {
  process.exitCode = undefined;
  vi.restoreAllMocks();
});

test('a figure at either end of its range meets it, and a figure with no target is ignored', () => {
  for (const wins of [35, 65]) expect(missedTargets({ tick: 0.125, wins, hash: 999 }, TARGETS)).toEqual([]);
});

test('each miss names the figure, its value and its target', () => {
  expect(missedTargets({ tick: 0.12512345, wins: 34.5 }, TARGETS)).toEqual([
    'Missed target: tick is 0.12512, and should be at most 0.125.',
    'Missed target: wins is 34.5, and should be 35 to 65.',
  ]);
});

test('a figure that is absent or NaN misses its target', () => {
  expect(missedTargets({ wins: Number.NaN }, TARGETS)).toEqual([
    'Missed target: tick was not measured, and should be at most 0.125.',
    'Missed target: wins was not measured, and should be 35 to 65.',
  ]);
});

test('only a miss writes to standard error and sets a failing exit code', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  enforceTargets({ tick: 0.1, wins: 50 }, TARGETS);
  expect(process.exitCode).toBeFalsy();
  enforceTargets({ tick: 0.1, wins: 66 }, TARGETS);
  expect(process.exitCode).toBe(1);
  expect(error.mock.calls).toEqual([['Missed target: wins is 66, and should be 35 to 65.']]);
});
