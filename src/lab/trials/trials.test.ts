import { expect, test } from 'vitest';
import { parseInputs } from '../../content/scenario/inputs.ts';
import { createMatch } from '../../core/create.ts';
import { gaugesOf } from '../../core/gauge/gauges.ts';
import { step } from '../../core/step.ts';
import { rulesWith, search, searchOf, slam } from '../testing/combos.ts';
import { build, frames, jab, ruleset, shippedRoster } from '../testing/spar.ts';
import { trialsOf } from './build-trials.ts';
import { ComboTracker } from './combo-tracker.ts';
import { TrialSession } from './session.ts';
import { nameOf, setupOf, verifyTrial } from './trial.ts';

const dummy = await build({});
const flurry = { ...jab, input: '5M', ...frames(4, 6, 5), hits: [{ frames: [4, 5] }, { frames: [8, 9] }] };
const blast = { ...jab, name: 'Blast', input: '236S' };
const boxer = await build({
  entities: { dart: { hitbox: { x: [-5, 5], y: [-5, 5] }, speed: 2, hitstun: 60, pushback: { hit: 0 } } },
  moves: {
    jab,
    flurry,
    blast,
    slam,
    dart: { input: '2S', ...frames(2, 1, 40), shoot: { entity: 'dart', x: 0, y: 120 } },
    blast_easy: { like: 'blast', input: '5S' },
    blast_ex: { like: 'blast', input: '5E', meter: { cost: 250 } },
  },
});

function attempt(moves, inputs, bridges) {
  const starts = [{ x: -4000, meter: 1000 }, { x: 4000 }];
  const match = createMatch({ rules: ruleset.rules, characters: [boxer, dummy], seed: 1, sparring: true, starts });
  const tried = new ComboTracker(boxer, moves, bridges);
  for (const word of parseInputs(`${inputs} 5*60`, 1).value) {
    step(match, word, 0);
    tried.afterTick(match);
  }
  return tried.isDone ? 'done' : tried.droppedAt;
}

test.each([
  ['a link', ['jab', 'jab'], '5L 5*12 5L', 'done'],
  ['the same moves as two combos', ['jab', 'jab'], '5L 5*30 5L', 1],
  ['two hits of one move', ['flurry', 'flurry'], '5M', 1],
  ['the wrong order', ['jab', 'flurry'], '5M 5*13 5L', 1],
  ['a second try', ['jab', 'flurry'], '5L 5*40 5L 5*12 5M', 'done'],
  ['an extra hit between', ['jab', 'flurry'], '5L 5*12 5L 5*12 5M', 'done'],
  ['a shortcut for a motion', ['jab', 'blast'], '5L 5*12 5S', 'done'],
  ['a dearer version', ['jab', 'blast'], '5L 5*12 5E', 1],
  ['no hit at all', ['jab'], '5', undefined],
])('an attempt with %s', (_, moves, inputs, result) => {
  expect(attempt(moves, inputs)).toBe(result);
});

test.each([
  ['a Break between two hits', ['slam', 'break', 'jab'], '5H 5*4 5Z 5*19 5L', 'done'],
  ['a Break and nothing after it', ['slam', 'break', 'jab'], '5H 5*4 5Z', 2],
  ['no Break', ['jab', 'break', 'jab'], '5L 5*12 5L', 1],
  ['a Break before the shot has hit', ['dart', 'break', 'jab'], '2S 5*4 5Z 5*60 5L', 'done'],
])('an attempt with %s', (_, moves, inputs, result) => {
  expect(attempt(moves, inputs, [1])).toBe(result);
});

test('a system adds trials with its own bridge, and takes none away @long', async () => {
  const heavy = { ...slam, hitstun: 26, cancels: [{ into: 'blast' }] };
  const [without, drive] = await Promise.all([[], ['drive']].map(rulesWith));
  const names = [];
  for (const under of [without, drive]) {
    const { character, combos } = await searchOf({ moves: { jab, heavy, blast } }, under);
    names.push(trialsOf({ rules: under.rules, characters: [character, dummy] }, combos).map(nameOf));
  }
  expect(names[1]).toEqual(expect.arrayContaining([...names[0], expect.stringMatching(/^\w+ rush \w+$/)]));
});

test('every combo found becomes a trial that its demonstration completes, from short to long', async () => {
  const { character } = (await shippedRoster()).find(({ id }) => id === 'bollard');
  const { combos } = search(character, ruleset, 'bollard');
  const matchup = { rules: ruleset.rules, characters: [character, dummy] };
  const trials = trialsOf(matchup, combos);

  for (const { moves, damage } of combos)
    expect(trials.find((trial) => nameOf(trial) === moves.join(' '))?.damage).toBe(damage);
  expect(trials.length).toBeGreaterThan(combos.length);
  const lengths = trials.map(({ moves }) => moves.length);
  expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
  expect(trials.map((trial) => verifyTrial(matchup, trial))).toEqual(trials);
  expect(new Set(trials.flatMap(({ cancels }) => cancels))).toEqual(new Set(['link', 'cancel', 'late cancel']));
  expect(trials.find(({ bridges }) => bridges.length > 0)).toMatchObject({
    moves: [expect.any(String), 'break', expect.any(String)],
    cancels: ['link', 'cancel', 'link'],
    meter: 0,
    corner: false,
  });
  expect(verifyTrial(matchup, { ...trials[0], inputs: '5L 5*60' })).toBeUndefined();
});

function practise(more = {}) {
  const trial = { moves: ['jab', 'jab'], x: [-40, 40], meter: 0, seed: 1, inputs: '5L 5*12 5L 5*4', ...more };
  const match = createMatch(setupOf({ rules: ruleset.rules, characters: [boxer, dummy] }, trial));
  const session = new TrialSession(match, trial, () => undefined);
  const seen = new Set();
  const play = (inputs) => {
    for (const word of parseInputs(inputs, 1).value) {
      if (session.speed() === 0) continue;
      step(match, session.input(word), 0);
      session.afterTick();
      seen.add(session.isCleared ? 'cleared' : session.tracker.landed);
    }
    return [...seen];
  };
  return { match, session, play };
}

test('a demonstration lands every move whatever the player presses, clears nothing, and hands back', () => {
  const { session, play } = practise();
  session.demonstrate();
  expect([play('2H*70 5*80'), session.isDemonstrating]).toEqual([[0, 1, 2], false]);
  expect(play('5L 5*12 5L 5*10')).toContain('cleared');
});

test('after a drop the fighters go back to their places, and the drop is still shown', () => {
  const { match, session, play } = practise();
  play('5L 5*20 4*30 5*45');
  expect(match.fighters.map(({ x, health }) => [x, health])).toEqual([
    [-4000, 1000],
    [4000, 1000],
  ]);
  expect(session.tracker.droppedAt).toBe(1);
});

test.each([
  ['a dropped Break', '5H 5*4 5Z'],
  ['a parry pressed by mistake', '5Z'],
])('the gauge is refilled after %s', (_, inputs) => {
  const { match, play } = practise({ moves: ['slam', 'break', 'jab'], bridges: [1], gauges: { phase: 2400 } });
  play(`${inputs} 5*5`);
  expect(gaugesOf(match.fighters[0]).phase).toBeLessThan(2400);
  play('5*90');
  expect(gaugesOf(match.fighters[0]).phase).toBe(2400);
});
