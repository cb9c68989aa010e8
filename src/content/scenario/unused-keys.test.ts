import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { faults } from '../../lab/testing/spar.ts';

const PLAYERS = 'p1: { character: kaiya, x: -50, inputs: 5L 5*9 5M }\np2: { character: dummy, x: 50, inputs: 4*999 }\n';

test.each([
  ['ticks: 5', '1:41: warning: the input on tick 11 is never played'],
  ['rules: { rounds: { seconds: 5 } }', '3:20: warning: "rounds.seconds" has no effect: a scenario is one round'],
  ['rules: { arena: { start: 90 } }', '"arena.start" has no effect: both players give "x"'],
  ['rules: { meter: { bars: 2 } }', '"meter.bars" has no effect'],
  [
    'expect: { never: [{ type: blocked }] }',
    'no event has the type "blocked", so this never matches [did you mean "block"?]',
  ],
  [
    'expect: { never: [{ type: hit, damge: 3 }] }',
    '"hit" events have no "damge", so this never matches [did you mean "damage"?]',
  ],
  ['expect: { never: [{ type: ko, player: p2 }] }', '"player" cannot be "p2" here'],
  ['expect: { never: [{ type: move, move: no_such_thing }] }', '"move" cannot be "no_such_thing" here'],
  ['expect: { never: [{ type: hit, opening: counterhit }] }', '"opening" cannot be "counterhit" here'],
  ['expect: { never: [{ type: hit, tick: 5000 }] }', 'the scenario ends on tick 1119'],
])('a scenario with %s gets a warning', async (line, warning) => {
  expect(await faults({ 'a.yaml': PLAYERS + line })).toEqual([expect.stringContaining(warning)]);
});

test('a direction held past the end, and an event that can happen, get none', async () => {
  expect(
    await faults({ 'a.yaml': `${PLAYERS}ticks: 30\nexpect: { never: [{ type: hit, player: 2, tick: 30 }] }` }),
  ).toEqual([]);
});

test.each([
  ['clash: off\nclash_stop: 3', '2:1: warning: "clash_stop" has no effect: "clash" is off'],
  ['input: { motions: false, charge: 20 }', '"input.charge" has no effect: "motions" is false'],
  ['falls: { rise_by: 5 }', '"falls.rise_by" has no effect: "rise_from" is later, at 13'],
  ['arena: { start: 400 }', 'keep the fighters within 310 of the centre'],
  ['weights: { heavy: { posture_damage: 5 } }', '"weights.heavy.posture_damage" has no effect'],
  ['weights: { heavy: { hitstun: 5, advantage: { hit: 2 } } }', '"weights.heavy.hitstun" has no effect'],
])('rules with %j get a warning', async (text, warning) => {
  expect(await faults({ 'rules.yaml': text })).toEqual([expect.stringContaining(warning)]);
});

test('values that are only copied from the shipped rules get none', async () => {
  const copy = readFileSync('data/rules.yaml', 'utf8').replace('clash: trade', 'clash: off');
  expect(await faults({ 'rules.yaml': copy })).toEqual([]);
});
