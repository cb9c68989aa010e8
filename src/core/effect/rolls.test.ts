import { describe, expect, test } from 'vitest';
import { having } from '../../lab/testing/effects.ts';
import { spar } from '../../lab/testing/spar.ts';
import { createMatch } from '../create.ts';
import { step } from '../step.ts';

describe('rolls', () => {
  const rolled = (keys, one, two) =>
    spar(
      { stats: one, statuses: { hex: {} }, ...having({ trigger: 'tick', damage: 2, ...keys }) },
      { stats: two },
      { ticks: 200 },
    );
  const wounds = (fight) => fight.of('damage').length;

  test('a save that reaches the save target negates the effect, and every roll is shown', async () => {
    const fight = await rolled({ save: 'agi' }, { save_target: 14 }, { agi: 3 });
    const rolls = fight.of('roll', 2);
    expect([
      rolls.length,
      Math.min(...rolls.map(({ value }) => value)),
      Math.max(...rolls.map(({ value }) => value)),
    ]).toEqual([200, 4, 23]);
    expect(fight.ticks('damage')).toEqual(rolls.filter(({ value }) => value < 14).map(({ tick }) => tick));
  });

  test.each([
    ['melee', 'grit', 'evasion'],
    ['ranged', 'grit', 'evasion'],
    ['tech', 'tech', 'e_defense'],
  ])('a %s attack rolls %s against %s', async (attack, bonus, defence) => {
    expect(wounds(await rolled({ attack }, {}, { [defence]: 21 }))).toBe(0);
    expect(wounds(await rolled({ attack }, { [bonus]: 20 }, { [defence]: 21 }))).toBe(200);
  });

  test.each([
    [80, 0],
    [undefined, 200],
  ])('a save’s aoe of %s makes the effect’s damage an area’s: %i of 200 pass immunity to that', async (aoe, landed) => {
    const effect = { trigger: 'tick', damage: 1, save: { stat: 'agi', aoe } };
    const fight = await spar(
      { stats: { save_target: 99 }, ...having(effect) },
      having({ add_resist: { immunity: 'aoe' } }),
      { ticks: 200 },
    );
    expect(1000 - fight.p2.health).toBe(landed);
  });

  test('a save is shown where its roller stood before any script ran, whichever player that is', async () => {
    const tick = (keys) => having({ trigger: 'tick', ...keys });
    const [caster, jumper] = [tick({ save: 'agi' }), tick({ script: [{ place: { y: 99 } }] })];
    for (const players of [
      [caster, jumper],
      [jumper, caster],
    ]) {
      const match = createMatch((await spar(...players, { ticks: 0 })).scenario.setup);
      step(match, 0, 0);
      expect([...match.events].filter(({ type }) => type === 'roll').map(({ y }) => y)).toEqual([0]);
    }
  });

  test('save wins if both are given', async () => {
    expect(
      wounds(await rolled({ attack: 'melee', save: { stat: 'hull' } }, { save_target: 99 }, { evasion: 99 })),
    ).toBe(200);
  });

  test('a status’s own save keeps only that off', async () => {
    const fight = await rolled({ add_status: { id: 'hex', save: 'eng' } }, {}, { eng: 50 });
    expect([wounds(fight), fight.of('status')]).toEqual([200, []]);
  });
});
