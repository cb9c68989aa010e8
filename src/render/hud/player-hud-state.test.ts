import { expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { emit } from '../../core/match.ts';
import { step } from '../../core/step.ts';
import { build, ruleset } from '../../lab/testing/spar.ts';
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
  run(1, () => Object.assign(emit(fighter, 'hit'), { opening: 'counter' }));
  expect(hudState.notices).toHaveLength(2);
  hudState.rewind(fighter, 2);
  expect(hudState.notices.map(({ text }) => text)).toEqual(['THROW ESCAPE']);
});
