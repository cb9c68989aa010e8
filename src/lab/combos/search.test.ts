import { describe, expect, test } from 'vitest';
import { diskFiles } from '../../cli/disk.ts';
import { loadScenario } from '../../content/scenario/load.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { checkExpectations, playScenario } from '../scenario.ts';
import { build, DATA, frames, jab, load, ruleset, shippedRoster } from '../testing/spar.ts';
import { searchCombos } from './search.ts';

function search(character, reference = 'a.yaml') {
  const searching = searchCombos(ruleset, character, reference);
  for (let next = searching.next(); ; next = searching.next()) if (next.done) return next.value;
}

const noDecay = { hitstun: { first: 1000, next: 1000 } };
const found = async (moves) => search(await build({ moves }));

describe('infinites', () => {
  test('a link with no pushback and no decay is one, and its scenario shows it', async () => {
    const [infinite] = (await found({ jab: { ...jab, proration: noDecay } })).infinites;
    expect([infinite.moves, infinite.hits >= 40]).toEqual([['jab'], true]);
  });

  test('so is a weak two-move loop among stronger moves', async () => {
    const moves = {
      one: { ...jab, damage: 1, hitstun: 20, ...frames(9, 1, 30), proration: noDecay, cancels: [{ into: 'two' }] },
      two: { ...jab, damage: 1, input: '5M', hitstun: 20, ...frames(12, 1, 9), proration: noDecay },
      big: { ...jab, damage: 200, input: '5H', knockdown: true },
    };
    expect((await found(moves)).infinites.map(({ moves }) => moves.toSorted())).toEqual([['one', 'two']]);
  });

  test('so is one that walks forward to make up its pushback', async () => {
    const moves = { jab: { ...jab, hitstun: 24, pushback: { hit: 25 }, proration: noDecay } };
    expect((await found(moves)).infinites).toHaveLength(1);
  });

  test.each([
    ['hitstun decays', { ...jab }],
    ['pushback ends it', { ...jab, proration: noDecay, pushback: { hit: 20 } }],
    ['it is a frame short', { ...jab, hitstun: 13, proration: noDecay }],
  ])('there is none when %s', async (_, move) => {
    expect((await found({ jab: move })).infinites).toEqual([]);
  });
});

test('the best combo comes first', async () => {
  const moves = {
    light: { ...jab, hitstun: 12, cancels: [{ into: 'heavy' }] },
    heavy: { ...jab, input: '5H', damage: 100, hitstun: 12, ...frames(9, 3, 20), cancels: [{ into: 'ender' }] },
    ender: { ...jab, input: '236S', damage: 150, ...frames(9, 3, 30), knockdown: true },
  };
  const { combos, search: extent } = await found(moves);
  expect(combos.map(({ moves, damage }) => `${moves.join(' ')} ${damage}`)).toEqual([
    'heavy ender 220',
    'light heavy ender 212',
  ]);
  expect(extent.complete).toBe(true);
});

test('the starter’s super is not credited with the hits of the one before it', async () => {
  const { character } = await load({ 'a.yaml': await diskFiles.read(`${DATA}/stock/starter/character.yaml`) });
  const found = search(character).combos.map(({ moves }) => moves.join(' '));
  expect(found).toContain('roundhouse meteor');
  expect(found).not.toContain('roundhouse meteor meteor');
});

test.each((await shippedRoster()).map(({ id, character }) => [id, character]))(
  '%s has no infinite, and each combo’s scenario proves it',
  async (id, character) => {
    const { combos, infinites } = search(character, id);
    expect([infinites, combos[0].damage > 380, combos[0].damage <= 520]).toEqual([[], true, true]);
    for (const combo of combos) {
      const loading = { files: diskFiles, report: new Report() };
      const scenario = await loadScenario(loading, ruleset, 'combo.yaml', JSON.parse(JSON.stringify(combo.scenario)));
      const result = playScenario(scenario);
      checkExpectations(scenario.expect, result, loading.report);
      expect([loading.report.diagnostics, 1000 - result.p2.health, combo.hits >= combo.moves.length]).toEqual([
        [],
        combo.damage,
        true,
      ]);
    }
  },
);
