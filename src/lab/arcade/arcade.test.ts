import { expect, test } from 'vitest';
import { Input } from '../../core/motion/buttons.ts';
import { duel } from '../duel.ts';
import { build, jab, ruleset } from '../testing/spar.ts';
import { planLadder } from './ladder.ts';
import { ArcadeRun } from './run.ts';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

test('a ladder rises through the levels, meets everyone, changes stage and ends in a mirror', () => {
  const ladders = SEEDS.map((seed) => planLadder('a', ['a', 'b', 'c', 'd'], ['x', 'y', 'z'], seed));
  for (const ladder of ladders) {
    const opponents = ladder.map(({ opponent }) => opponent);
    expect(ladder.map(({ level }) => level)).toEqual([1, 2, 3, 4, 5]);
    expect([opponents.slice(0, 3).sort(), opponents.indexOf('a')]).toEqual([['b', 'c', 'd'], 4]);
    expect(ladder.filter(({ stage }, index) => stage === ladder[index - 1]?.stage)).toEqual([]);
  }
  expect(new Set(ladders.map((ladder) => JSON.stringify(ladder))).size).toBeGreaterThan(3);
});

test('a roster of one still has a ladder', () => {
  expect(planLadder('a', ['a'], ['x'], 1).map(({ opponent }) => opponent)).toEqual(['a', 'a', 'a', 'a', 'a']);
});

const reaching = { ...jab, hitbox: { x: [0, 600], y: [0, 150] }, damage: 1000 };
const hero = await build({ moves: { jab: reaching, ace: { ...reaching, input: '5H', frequency: '1/mission' } } });
const rules = { ...ruleset.rules, rounds: { ...ruleset.rules.rounds, toWin: 1, time: 120, tieBreaks: 0 } };
const pressing = (button) => () => (match) => (match.tick % 2) * button;

function fight(run, one, two) {
  const setup = { rules, characters: [hero, hero], seed: 1, starts: [{ mission: run.mission }, {}] };
  return run.finishMatch(duel(setup, pressing(one), pressing(two), (match) => run.afterTick(match)));
}

test('wins advance and score; a continue halves the score; two losses lower the level', () => {
  const run = new ArcadeRun(planLadder('a', ['a'], ['x'], 1));
  expect([fight(run, Input.L, 0), fight(run, Input.L, 0)]).toEqual([true, true]);
  expect(run).toMatchObject({ fightIndex: 2, score: 2000 + 4000, perfects: 2 });
  expect([fight(run, 0, Input.L), run.currentFight.level]).toEqual([false, 3]);
  run.continue();
  expect([fight(run, 0, 0), run.currentFight.level]).toEqual([false, 2]);
  expect(run).toMatchObject({ fightIndex: 2, score: 3000, continues: 1 });
  fight(run, Input.L, 0);
  expect([run.score, run.currentFight.level]).toEqual([7000, 4]);
  fight(run, Input.L, 0);
  fight(run, Input.L, 0);
  expect(run.currentFight).toBeUndefined();
});

test('a 1/mission move works once in a run', () => {
  const run = new ArcadeRun(planLadder('a', ['a'], ['x'], 1));
  expect([1, 2, 3].map(() => fight(run, Input.H, 0))).toEqual([true, false, false]);
});
