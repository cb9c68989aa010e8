import { expect, test } from 'vitest';
import { Input } from '../../core/motion/buttons.ts';
import { duel } from '../duel.ts';
import { build, jab, ruleset } from '../testing/spar.ts';
import { planLadder } from './ladder.ts';
import { ArcadeRun } from './run.ts';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

/** Each letter is a fighter, and the first is the player's. A capital is a boss, whose home is the lair. */
function ladderOf(letters, seed = 1, stageIds = ['x', 'y', 'z', 'lair', 'grid'], homes = {}) {
  const roster = [...letters].map((id) => (id < 'a' ? { id, boss: true, stage: 'lair' } : { id, stage: homes[id] }));
  const stages = stageIds.map((id) => ({ id }));
  return planLadder({ player: roster[0], roster, stages, isScenic: ({ id }) => id !== 'grid' }, seed);
}
const opponentsOf = (ladder) => ladder.map(({ opponent }) => opponent.id).join('');

test('a ladder rises through the levels, meets everyone, changes stage and ends with the boss at home', () => {
  const ladders = SEEDS.map((seed) => ladderOf('abcdefgZ', seed));
  for (const ladder of ladders) {
    const stages = ladder.map(({ stage }) => stage.id);
    expect(ladder.map(({ level }) => level)).toEqual([1, 1, 2, 3, 3, 4, 5]);
    expect([[...opponentsOf(ladder)].sort().join(''), ladder[6].opponent.id]).toEqual(['Zbcdefg', 'Z']);
    expect([stages.indexOf('lair'), stages.indexOf('grid')]).toEqual([6, -1]);
    expect(stages.filter((stage, index) => stage === stages[index - 1])).toEqual([]);
  }
  expect(new Set(ladders.map(opponentsOf)).size).toBeGreaterThan(3);
});

test('a large roster gives seven fights, and everyone a turn in some of them', () => {
  const met = Array.from({ length: 40 }, (_, seed) => opponentsOf(ladderOf('abcdefghijklmnYZ', seed)));
  expect(met.filter((ids) => !/^.{6}[YZ]$/.test(ids) || new Set(ids).size < 7)).toEqual([]);
  expect(new Set(met.join('')).size).toBe(15);
});

test.each([
  ['no boss', 'abcd', /^[bcd]{4}a$/],
  ['the player as the boss', 'Zabcdefg', /^[a-g]{6}Z$/],
  ['the player as one of two bosses', 'ZYab', /^[ab]{4}Y$/],
  ['only a boss to meet', 'aZ', /^aaaaZ$/],
  ['one fighter', 'a', /^aaaaa$/],
])('a roster with %s has a last fight', (_, letters, opponents) => {
  const ladder = ladderOf(letters);
  expect(opponentsOf(ladder)).toMatch(opponents);
  expect(ladder.at(-1)).toMatchObject({ level: 5, ...(letters.includes('Z') && { stage: { id: 'lair' } }) });
});

test('a fighter is met at home, or anywhere if the site lacks that stage', () => {
  const stagesOf = (...args) => ladderOf('abZ', 1, ...args).map(({ stage }) => stage.id);
  expect(stagesOf(['x', 'grid'], { b: 'grid' })).toEqual(['grid', 'grid', 'grid', 'grid', 'x']);
  expect(new Set(stagesOf(['lair']))).toEqual(new Set(['lair']));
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
  const run = new ArcadeRun(ladderOf('a'));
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
  const run = new ArcadeRun(ladderOf('a'));
  expect([1, 2, 3].map(() => fight(run, Input.H, 0))).toEqual([true, false, false]);
});
