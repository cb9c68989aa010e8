import { describe, expect, test } from 'vitest';
import { diskFiles } from '../../cli/disk.ts';
import { loadScenario } from '../../content/scenario/load.ts';
import { Report } from '../../content/source/diagnostics.ts';
import { checkExpectations, playScenario } from '../scenario.ts';
import { noSystem, search, searchOf, slam, snap } from '../testing/combos.ts';
import { sampleFighters } from '../testing/sample.ts';
import { DATA, frames, jab, load, pose, ruleset, shippedRoster } from '../testing/spar.ts';
import { trialsOf } from '../trials/build-trials.ts';

const namesOf = ({ combos }) => combos.map(({ moves }) => moves.join(' '));
const named = ({ combos }, name) => combos.find(({ moves }) => moves.join(' ') === name);
const ender = { ...slam, input: '5M', damage: 100, hitstun: 2 };

/** The combos found, which must each be playable as a trial too. */
async function playable(written) {
  const found = await searchOf(written);
  const { character: dummy } = await searchOf({});
  const trials = trialsOf({ rules: noSystem.rules, characters: [found.character, dummy] }, found.combos);
  expect(trials.map(({ moves }) => moves.join(' '))).toEqual(expect.arrayContaining(namesOf(found)));
  return namesOf(found);
}

test('the best combo comes first', async () => {
  const moves = {
    light: { ...jab, hitstun: 12, cancels: [{ into: 'heavy' }] },
    heavy: { ...jab, input: '5H', damage: 100, hitstun: 12, ...frames(9, 3, 20), cancels: [{ into: 'ender' }] },
    ender: { ...jab, input: '236S', damage: 150, ...frames(9, 3, 30), knockdown: true },
  };
  const { combos, search: extent } = await searchOf({ moves });
  expect(combos.map(({ moves, damage }) => `${moves.join(' ')} ${damage}`)).toEqual([
    'heavy ender 220',
    'light heavy ender 212',
  ]);
  expect(extent.complete).toBe(true);
});

describe('bridges', () => {
  test('a cancel to neutral is used, and the combo says what it needs and spends', async () => {
    const moves = { slam, ender: { ...ender, meter: { cost: 250 } }, snap: snap(100) };
    expect(named(await searchOf({ gauges: { fuel: { max: 150, regen: 1 } }, moves }), 'slam snap ender')).toMatchObject(
      {
        bridges: [1],
        hits: 2,
        meter: 1000,
        gauges: { fuel: 150 },
        needs: { meter: expect.toSatisfy((meter) => meter > 0 && meter < 250), gauges: { fuel: 95 } },
        spends: { meter: 250, gauges: { fuel: 100 } },
        scenario: { p1: { gauges: { fuel: 150 } } },
      },
    );
  });

  test('one that is cheaper later is made as late as the next move allows', async () => {
    const moves = { slam, ender, snap: snap('(24 - self.phase) * 10') };
    const { spends } = named(await searchOf({ gauges: { fuel: { max: 220 } }, moves }), 'slam snap ender');
    expect(spends.gauges.fuel).toBeLessThan(180);
  });

  test('one that is too dear at first is made once it can be paid for', async () => {
    const moves = { slam, ender, snap: snap('(24 - self.phase) * 10') };
    expect(await playable({ gauges: { fuel: { max: 160 } }, moves })).toContain('slam snap ender');
  });

  test('an attack that is cheaper later is tried late too', async () => {
    const dear = { ...ender, follow_up: true, spend: { fuel: '(24 - self.phase) * 10' } };
    const moves = { slam: { ...slam, cancels: [{ into: 'ender', frames: [4, 40] }] }, ender: dear };
    const { spends } = named(await searchOf({ gauges: { fuel: { max: 240 } }, moves }), 'slam ender');
    expect(spends.gauges.fuel).toBeLessThan(200);
  });

  test('a free rush that closes the gap is used, and cancelled', async () => {
    const cancels = [{ into: 'ender', after: 'whiff', frames: [2, 30] }];
    const rush = { input: '5S', follow_up: true, cancel_from: 'slam', ...frames(1, 1, 40), cancels };
    const moves = {
      slam: { ...slam, hitstun: 34, pushback: { hit: 200 } },
      rush: { ...rush, travel: { frames: [1, 20], x: 240 } },
      ender,
    };
    expect(await playable({ moves })).toContain('slam rush ender');
  });

  test('none is put between moves that combo without it', async () => {
    const moves = { slam: { ...slam, cancels: [{ into: 'ender' }] }, ender, snap: snap(100), taunt: pose('5S') };
    expect(namesOf(await searchOf({ gauges: { fuel: { max: 100 } }, moves })).join()).not.toMatch(/snap ender|taunt/);
  });

  test('a move that only asks for a full gauge needs it and spends nothing', async () => {
    const moves = {
      slam: { ...slam, cancels: [{ into: 'ender' }] },
      ender: { ...ender, condition: 'self.gauge.rage == 9' },
    };
    expect(named(await searchOf({ gauges: { rage: { max: 9 } }, moves }), 'slam ender')).toMatchObject({
      needs: { gauges: { rage: 9 } },
      spends: { gauges: {} },
    });
  });
});

describe('inputs', () => {
  const inputs = ['6', '5[M]', '5]M[', 'L,L,6,M', 'H,M'];
  test.each(inputs)('%s is typed as a cancel', async (input) => {
    const first = { ...slam, hitstop: 12, cancels: [{ into: 'ender', frames: [4, 30] }] };
    expect(await playable({ moves: { slam: first, ender: { ...ender, input, follow_up: true } } })).toContain(
      'slam ender',
    );
  });

  test.each(inputs)('%s is typed as a link', async (input) => {
    const first = { ...slam, hitstop: 12, hitstun: 30, ...frames(4, 1, 20) };
    expect(await playable({ moves: { slam: first, ender: { ...ender, input } } })).toContainEqual(
      expect.stringMatching(/slam ender$/),
    );
  });
});

describe('a partner', () => {
  const swipe = { ...jab, hitbox: { x: [0, 120], y: [100, 150] }, hitstun: 40, ...frames(4, 1, 200) };
  const withDoll = (input, moves) => ({
    effects: [{ script: [{ spawn_entity: { entity: 'doll', position: { x: 20 } } }] }],
    entities: { doll: { moves: { swipe: { ...swipe, input } } } },
    moves,
  });

  test.each(['5S', ']S['])('hits on %s while its fighter recovers', async (input) => {
    expect(await playable(withDoll(input, { slam, ender }))).toContainEqual(expect.stringContaining('slam swipe'));
  });

  test('hits for the move whose script calls it', async () => {
    const point = pose('5S', { script: [{ perform: 'swipe' }] });
    expect(await playable(withDoll(undefined, { point, ender }))).toContain('point ender');
  });
});

test('the starter’s super is not credited with the hits of the one before it', async () => {
  const { character } = await load({ 'a.yaml': await diskFiles.read(`${DATA}/stock/starter/character.yaml`) });
  const found = namesOf(search(character, ruleset));
  expect(found).toContain('roundhouse meteor');
  expect(found).not.toContain('roundhouse meteor meteor');
});

test.each(sampleFighters(await shippedRoster(), 'bollard').map(({ id, character }) => [id, character]))(
  '%s has no infinite, and each combo’s scenario proves it from what it needs @long',
  async (id, character) => {
    const { combos, infinites } = search(character, ruleset, id);
    expect([infinites, combos[0].damage > 380, combos[0].damage <= 520]).toEqual([[], true, true]);
    expect(combos.some(({ moves, spends }) => moves.includes('break') && spends.gauges.phase > 0)).toBe(true);
    for (const { scenario: written, needs, damage, hits, moves, bridges } of combos) {
      const loading = { files: diskFiles, report: new Report() };
      const p1 = { ...written.p1, meter: needs.meter, gauges: { phase: 0, ...needs.gauges } };
      const scenario = await loadScenario(
        loading,
        ruleset,
        'combo.yaml',
        JSON.parse(JSON.stringify({ ...written, p1 })),
      );
      const result = playScenario(scenario);
      checkExpectations(scenario.expect, result, loading.report);
      const allHit = hits >= moves.length - bridges.length;
      expect([loading.report.diagnostics, 1000 - result.p2.health, allHit]).toEqual([[], damage, true]);
    }
  },
);
