import { expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { emit } from '../../core/match.ts';
import { step } from '../../core/step.ts';
import { playScenario } from '../../lab/scenario.ts';
import { build, jab, pose, ruleset, spar } from '../../lab/testing/spar.ts';
import { PlayerHudState } from './player-hud-state.ts';

const character = await build({});

function watching() {
  const match = createMatch({ rules: ruleset.rules, characters: [character, character], seed: 1, sparring: true });
  const [fighter] = match.fighters;
  const hudState = new PlayerHudState();
  hudState.rewind(fighter, 0);
  const run = (ticks, each = () => {}) => {
    for (let tick = 0; tick < ticks; tick++) {
      step(match, 0, 0);
      each();
      hudState.tick(fighter);
    }
  };
  return { fighter, hudState, run };
}

test('the trail waits after damage, then drains to the health that is left', () => {
  const { fighter, hudState, run } = watching();
  fighter.health = 700;
  run(20);
  expect(hudState.trail).toBe(1000);
  run(90);
  expect(hudState.trail).toBe(700);
});

test('more rolls than fit are all shown, in turn', () => {
  const { fighter, hudState, run } = watching();
  run(1, () => {
    for (let value = 1; value <= 15; value++)
      Object.assign(emit(fighter, 'roll'), { name: 'Grit', value, against: 15 });
  });
  const shown = new Set();
  run(500, () => {
    for (const { text } of hudState.notices.slice(0, hudState.noticeRows)) shown.add(text);
  });
  expect(shown.size).toBe(15);
  expect([...shown].slice(-2)).toEqual(['Grit:  14 vs 15  FAIL', 'Grit:  15 vs 15  PASS']);
  expect(hudState.notices).toEqual([]);
});

test('a rewind takes back what came after it, and keeps what came before', () => {
  const { fighter, hudState, run } = watching();
  run(1, () => emit(fighter, 'tech'));
  run(1, () => Object.assign(emit(fighter, 'hit'), { opening: 'counter', damage: 30 }));
  expect(hudState.notices).toHaveLength(2);
  hudState.rewind(fighter, 2);
  expect(hudState.notices.map(({ text }) => text)).toEqual(['THROW ESCAPE']);
});

function callOut(fighter, text, after) {
  const visual = { kind: 'callout', text, color: '#ff0000', ticks: 20, after };
  return () => Object.assign(emit(fighter, 'visual'), { visual });
}

test('a call-out shows on its own side, after its delay and for its own time', () => {
  const { fighter, hudState, run } = watching();
  run(1, callOut(fighter.opponent, 'Theirs', 0));
  run(1, callOut(fighter, 'Mine', 10));
  const shown = [9, 1, 19, 1].map((ticks) => {
    run(ticks);
    return hudState.notices.map(({ text, color }) => `${text} ${color}`).join();
  });
  expect(shown).toEqual(['', 'MINE #ff0000', 'MINE #ff0000', '']);
});

test('a delayed call-out that is rolled back never shows', () => {
  const { fighter, hudState, run } = watching();
  run(1, callOut(fighter, 'Kept', 10));
  run(1, callOut(fighter, 'Undone', 10));
  hudState.rewind(fighter, 2);
  run(12);
  expect(hudState.notices.map(({ text }) => text)).toEqual(['KEPT']);
});

test('a reflection is called out for the player who made it', () => {
  const { fighter, hudState, run } = watching();
  run(1, () => emit(fighter.opponent, 'reflect'));
  expect(hudState.notices).toEqual([]);
  run(1, () => emit(fighter, 'reflect'));
  expect(hudState.notices).toMatchObject([{ text: 'REFLECT' }]);
});

async function noticesOf(one, two = {}) {
  const { scenario } = await spar(one, two, { ticks: 40 });
  const hudState = new PlayerHudState();
  playScenario(scenario, ({ fighters }) => hudState.tick(fighters[0]));
  return hudState.notices.map(({ text }) => text);
}

test('an effect is announced when something sets it off, and not when it is always there', async () => {
  const forms = { small: {}, big: { effects: [{ name: 'Plating' }] } };
  const moves = { grow: pose('5L', { script: [{ change_form: 'big' }] }) };
  expect(
    await noticesOf({ forms, moves, effects: [{ name: 'Spring', trigger: 'jump' }], inputs: '5L 5*12 8' }),
  ).toEqual(['SPRING']);
});

test('two blows that meet are a clash, and two shots are not called out', async () => {
  const striking = { moves: { jab }, inputs: '5L' };
  const entities = { ball: { hitbox: { x: [-9, 9], y: [-9, 9] }, speed: 9 } };
  const shooting = { entities, moves: { fire: pose('5L', { shoot: { entity: 'ball' } }) }, inputs: '5L' };
  expect(await noticesOf({ ...striking, x: -90 }, { ...striking, x: 90 })).toEqual(['CLASH']);
  expect(await noticesOf({ ...shooting, x: -200 }, { ...shooting, x: 200 })).toEqual([]);
});
