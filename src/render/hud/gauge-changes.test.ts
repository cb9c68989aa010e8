import { expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { writeGauges } from '../../core/gauge/gauges.ts';
import { step } from '../../core/step.ts';
import { build, ruleset } from '../../lab/testing/spar.ts';
import { CHANGE_TICKS, GaugeChanges } from './gauge-changes.ts';
import { filledSegments, shownGauges } from './readings.ts';

const character = await build({
  gauges: {
    fuel: { max: 1000, start: 500, regen: 1 },
    moon: { style: 'wheel' },
    secret: { style: 'hidden' },
  },
});

function watching() {
  const match = createMatch({ rules: ruleset.rules, characters: [character, character], seed: 1, sparring: true });
  const [fighter] = match.fighters;
  const changes = new GaugeChanges();
  const run = (ticks, values = {}) => {
    for (let tick = 0; tick < ticks; tick++) {
      step(match, 0, 0);
      writeGauges(fighter, values);
      changes.tick(fighter);
    }
    return changes.recent.map(({ from, to }) => [from, to]);
  };
  return { match, changes, run };
}

test('a jump shows for a while, and regen does not', () => {
  const { run } = watching();
  expect([run(10), run(1, { fuel: 200 }), run(CHANGE_TICKS)]).toEqual([[], [[0.51, 0.2]], []]);
});

test('a drain over several ticks is one change', () => {
  const { run } = watching();
  run(1, { fuel: 500 });
  run(1, { fuel: 400 });
  expect(run(1, { fuel: 300 })).toEqual([[0.5, 0.3]]);
});

test('the first tick after a rollback is compared with the tick before it', () => {
  const { match, changes, run } = watching();
  run(3, { fuel: 500 });
  run(2, { fuel: 900 });
  match.tick -= 2;
  changes.rewind(match.tick + 1);
  expect(run(1, { fuel: 100 })).toEqual([[0.5, 0.1]]);
});

test('the system’s wheel keeps the portrait, and a hidden gauge is not shown', () => {
  const { wheel, others } = shownGauges(character, 0);
  expect([wheel.isSystem, others.map(({ id }) => id)]).toEqual([true, ['fuel', 'moon']]);
});

test('a value of whole segments fills exactly that many, and one less fills one fewer', () => {
  for (let count = 1; count <= 60; count++) {
    const filled = (less) =>
      Array.from({ length: count }, (_, n) => filledSegments((n * 100 + 100 - less) / (count * 100), count) + less - n);
    expect(new Set([...filled(0), ...filled(1)])).toEqual(new Set([1]));
  }
});
