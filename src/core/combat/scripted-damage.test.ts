import { describe, expect, test } from 'vitest';
import { frames, perform } from '../../lab/testing/spar.ts';

const dodging = (invincible) => ({ inputs: '5L', moves: { dodge: { input: '5L', ...frames(30), invincible } } });
const blow = { deal_damage: { amount: 50, hit: true } };
const entities = { orb: { script: [blow] } };

describe.each([
  ['a fighter’s blow', blow, 'strike'],
  ['an entity’s blow', { spawn_entity: 'orb' }, 'projectile'],
  ['an explosion', { explode: { amount: 50, range: 200 } }, 'projectile'],
])('%s', (_, action, kind) => {
  test.each(['strike', 'projectile'])(`is a ${kind} to someone invincible to a %s`, async (to) => {
    expect((await perform([action], { entities }, dodging({ to }))).damages()).toEqual(to === kind ? [] : [50]);
  });

  test(`is a ${kind} to the victim’s scripts`, async () => {
    const script = [{ debug: { value: 'taken.strike' } }, { debug: { value: 'taken.projectile' } }];
    const fight = await perform([action], { entities }, { effects: [{ trigger: 'was_hit', script }] });
    expect(fight.debug()).toEqual(kind === 'strike' ? [1, 0] : [0, 1]);
  });
});

test.each([
  ['circle', 'strike', [4]],
  ['circle', 'throw', [1]],
  ['none', 'strike', [1]],
])('a scan of shape %s finds someone invincible to a %s for three ticks on %j', async (shape, to, ticks) => {
  const scan = { project_hitbox: { shape, range: 200, max_time: 20, actions: [{ debug: 'found' }] } };
  expect((await perform([scan], {}, dodging({ frames: [1, 3], to }))).ticks('debug')).toEqual(ticks);
});

describe('a script’s posture damage', () => {
  const wear = (posture_damage, hit) => ({ deal_damage: { amount: 1, posture_damage, hit } });

  test.each([
    [999, 1, 'Move'],
    [1000, 0, 'GuardBreak'],
  ])('of %i leaves a fighter in a move with %i, in %s', async (amount, guard, state) => {
    expect((await perform([wear(amount)], {}, dodging())).at(2).p2).toMatchObject({ guard, state });
  });

  test('comes with a real hit too, and leaves the last point of someone reeling', async () => {
    const fight = await perform([wear(600, { hitstop: 0 }), { wait: 2 }, wear(600)]);
    expect([fight.at(1).p2.guard, fight.at(4).p2.guard, fight.of('guard_break')]).toEqual([400, 1, []]);
  });
});
