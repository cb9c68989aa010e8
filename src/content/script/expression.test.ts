import { describe, expect, test } from 'vitest';
import { faultsOf, frames, perform } from '../../lab/testing/spar.ts';

const values = async (expressions, options) =>
  (
    await perform(
      expressions.map((value) => ({ debug: { value } })),
      { variables: { n: 7 } },
      {},
      options,
    )
  ).debug();

describe('expressions', () => {
  test('are integer arithmetic with stated results at the edges', async () => {
    const table = {
      '2 + 3 * n': 23,
      '-n / 2': -3,
      '-n % 4': -3,
      'n / 0': 0,
      'n % 0': 0,
      '1000000000 * 1000000000': 1e9,
      '-1000000000 - n': -1e9,
      'n > 6 and not n == 8': 1,
      'n > 6 and not (n == 8)': 1,
      'n < 0 || true': 1,
      'n >= 7 ? 10 : 20': 10,
      'clamp(n, 0, 5) + min(1, 2) + max(1, 2) + abs(-4) + sign(-9)': 11,
      'self.max_health - target.distance': 920,
      'held.L + held.m + round': 2,
    };
    expect(await values(Object.keys(table))).toEqual(Object.values(table));
  });

  test('dice come from the seed, stay in range and are shown', async () => {
    const dice = Array(60).fill('2d6+3');
    const rolls = await values(dice, { seed: 5 });
    expect(rolls).toEqual(await values(dice, { seed: 5 }));
    expect(rolls).not.toEqual(await values(dice, { seed: 6 }));
    expect([Math.min(...rolls) >= 5, Math.max(...rolls) <= 15, new Set(rolls).size > 6]).toEqual([true, true, true]);
    expect((await perform([{ debug: { value: 'd20' } }])).of('roll')[0].name).toBe('1d20');
  });

  test.each([
    [{ debug: { value: 'chrage' } }, /unknown variable "chrage".*did you mean "charge"/],
    [{ debug: { value: 'self.helth' } }, /unknown property "helth".*"health"/],
    [{ debug: { value: 'self.constructor' } }, /unknown property "constructor"/],
    [{ debug: { value: 'process.exit(1)' } }, /unknown function/],
    [{ debug: { value: 'self["health"]' } }, /only a name/],
    [{ debug: { value: 'charge = 3' } }, /compare with ==/],
    [{ debug: { value: 'charge * 1.5' } }, /not a whole number/],
    [{ debug: { value: '1000d6' } }, /cannot be rolled/],
    [{ debug: { value: 'self.status.posion' } }, /unknown status "posion".*"poison"/],
    [{ add_effect: 'posion' }, /unknown status "posion".*"poison"/],
    [{ spawn_entity: 'bal' }, /unknown entity "bal".*"ball"/],
    [{ play_sound: 'wnd' }, /unknown sound "wnd".*"wind"/],
    [{ jump_to: 'tpo' }, /unknown label "tpo".*"top"/],
    [{ call: 'nothing' }, /unknown script "nothing"/],
    [{ move: { who: 'traget' } }, /"traget".*"target"/],
    [{ deal_damge: 3 }, /unknown key "deal_damge".*"deal_damage"/],
    [{ deal_damage: { amuont: 3 } }, /unknown key "amuont".*"amount"/],
    [{ wait: 1, flag: 'x' }, /more than one action/],
  ])('%j is a diagnostic with a place', async (action, message) => {
    const character = {
      variables: { charge: 0 },
      statuses: { poison: {} },
      entities: { ball: {} },
      moves: { act: { ...frames(4), script: [{ label: 'top' }, action] } },
    };
    const found = await faultsOf(character);
    expect(found.join('\n')).toMatch(message);
    expect(found[0]).toMatch(/^a\.yaml:(1[7-9]|2\d):\d+: error/);
  });
});
