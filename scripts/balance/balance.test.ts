import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { repeatedPlansOf } from '../../src/lab/cpu/opponents/repeated-plans.ts';
import { build, frames, jab, ruleset } from '../../src/lab/testing/spar.ts';
import { withKeptResults } from './kept-results.ts';
import { choicesOf } from './moves.ts';
import { intervalOf, isClear } from './sequential.ts';
import { playSeries } from './series.ts';

const EVEN = { min: 40, max: 60 };
const noSystem = { remove: ['parry', 'break', 'burst'] };

describe('stopping early', () => {
  test('the interval is the Wilson score interval', () => {
    expect(intervalOf({ wins: 50, matches: 100 }).map((end) => end.toFixed(1))).toEqual(['40.4', '59.6']);
  });

  test.each([
    [50, 100, true],
    [45, 100, false],
    [10, 20, false],
    [2, 20, true],
    [18, 20, true],
  ])('%i wins in %i matches is clear: %s', (wins, matches, expected) => {
    expect(isClear({ wins, matches }, EVEN)).toBe(expected);
  });
});

describe('a series', async () => {
  const rounds = { ...ruleset.rules.rounds, toWin: 1, entrance: 0, announce: 1, finish: 1, result: 1 };
  const rules = { ...ruleset.rules, rounds };
  const strong = await build({ ...noSystem, moves: { jab: { ...jab, damage: 1000, height: 'unblockable' } } });
  const harmless = await build(noSystem);
  const series = { pairs: [], firstSeed: 1, most: 40 };

  test('credits the first player from either side, and stops once the figure is clear', () => {
    const until = { band: EVEN, every: 4 };
    const { wins, matches, tallies } = playSeries(rules, { ...series, players: [3, 1], until }, [[strong, harmless]]);
    expect([wins, matches, tallies.map((tally) => tally.rounds)]).toEqual([8, 8, [8, 0]]);
    expect(tallies.map(({ moves }) => Object.keys(moves))).toEqual([['jab'], []]);
  });

  test('gives up a hopeless plan after one match from each side', () => {
    const players = [{ plan: repeatedPlansOf(harmless).length - 1 }, 3] as const;
    expect(playSeries(rules, { ...series, players }, [[harmless, strong]])).toMatchObject({ wins: 0, matches: 2 });
  });
});

test('a kept result is used until the code, the request or one of its own fighters changes', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'phasebreak-balance-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const [plain, stronger] = [await build({ moves: { jab } }), await build({ moves: { jab: { ...jab, damage: 99 } } })];
  let played = 0;
  const tasks = { series: async () => ({ wins: ++played }) };
  const wins = async (source, characters, firstSeed = 1) => {
    const roster = characters.map((character, index) => ({ id: 'abc'[index], character }));
    const kept = withKeptResults(tasks, folder, { source, ruleset, roster });
    return (await kept.series({ pairs: [['a', 'b']], firstSeed })).wins;
  };
  expect(await wins('code', [plain, plain, plain])).toBe(1);
  expect(await wins('code', [plain, plain, stronger])).toBe(1);
  expect(await wins('code', [plain, stronger, plain])).toBe(2);
  expect(await wins('code', [plain, plain, plain], 2)).toBe(3);
  expect(await wins('new code', [plain, plain, plain])).toBe(4);
});

test('a shortcut counts as its special, and a move that nobody can ask for does not count', async () => {
  const moves = {
    wave: { ...jab, input: '236S', cancels: [{ into: 'ending' }] },
    wave_easy: { like: 'wave', input: '5S' },
    wave_ex: { like: 'wave', input: '5E', meter: { cost: 250 } },
    ending: frames(1, 1, 1),
  };
  const choices = Object.fromEntries(choicesOf(await build({ ...noSystem, moves })));
  expect(choices).toEqual({ wave: ['wave', 'wave_easy'], wave_ex: ['wave_ex'] });
});
