import { describe, expect, test } from 'vitest';
import { jabbing } from '../../lab/testing/effects.ts';
import { frames, jab, pose, spar } from '../../lab/testing/spar.ts';

describe('activation', () => {
  const opener = { ...jab, cancels: [{ into: 'next' }] };
  const after = async (first, next) =>
    (
      await spar({
        moves: { opener: { ...opener, activation: first }, next: pose('5M', { activation: next }) },
        inputs: '5L 5*4 5M 5*30 5M',
      })
    ).ticks('move');

  test.each([
    ['quick', 'quick', [1, 6, 37]],
    ['full', 'quick', [1, 37]],
    ['quick', 'full', [1, 37]],
    ['quick', 'protocol', [1, 37]],
    ['protocol', 'quick', [1, 6, 37]],
    ['Full Tech', 'quick', [1, 37]],
  ])('%s into %s starts moves on %j', async (first, next, ticks) => {
    expect(await after(first, next)).toEqual(ticks);
  });

  test.each([
    ['quick', 'quick', 6],
    ['full', 'quick', 14],
    ['quick', 'full', 14],
    ['quick', 'protocol', 14],
  ])('%s chains into %s on tick %i', async (first, next, tick) => {
    const opener = { input: '5L', chain: true, activation: first, ...frames(2, 1, 11, { reset: 10 }) };
    const moves = { opener, next: pose('5M', { activation: next }) };
    expect((await spar({ moves, inputs: '5L 5*4 5M' })).ticks('move')).toEqual([1, tick]);
  });

  test.each([
    ['quick', ['opener', 'next']],
    ['protocol', ['opener']],
  ])('a jump cancel keeps the turn going: a %s special in its pre-jump gives %j', async (activation, started) => {
    const moves = {
      opener: { ...jab, cancels: [{ into: 'jump' }] },
      next: pose('5S', { type: 'special', activation }),
    };
    expect((await spar({ moves, inputs: '5L 5*3 8 8S' })).moves()).toEqual(started);
  });

  test.each([
    ['5LE', ['shout 1', 'jab 1']],
    ['2 3 6E', ['flare 3']],
    ['2 3 6SE', ['shout 3', 'wave 3']],
  ])('a free move takes only its own press: "%s" gives %j', async (inputs, started) => {
    const shout = { input: '5E', activation: 'free' };
    const others = inputs.includes('S') ? { wave: pose('236S') } : { jab, flare: pose('236E') };
    const fight = await spar({ moves: { shout, ...others }, inputs });
    expect(fight.of('move').map(({ move, tick }) => `${move} ${tick}`)).toEqual(started);
  });

  test.each([
    ['a shot', { spawn_entity: { entity: 'ball', position: { x: 280, y: 100 } } }],
    ['a blow', { deal_damage: { amount: 5, hit: true } }],
  ])('%s from a free move is that move’s, not the one it ran beside', async (_, action) => {
    const moves = {
      opener: { ...opener, ...frames(20), effects: [{ name: 'Jab' }] },
      next: pose('5M'),
      shout: { input: '5E', activation: 'free', script: [action], effects: [{ name: 'Shout', trigger: 'hit' }] },
    };
    const entities = { ball: { hitbox: { x: [-9, 9], y: [-9, 9] } } };
    const fight = await spar({ moves, entities, x: -240, inputs: '5L 5E 5 5M' });
    expect([fight.moves(), fight.of('hit'), fight.of('effect')]).toMatchObject([
      ['opener', 'shout'],
      [{ move: 'shout' }],
      [{ name: 'Shout' }],
    ]);
  });

  test('each use of a free move is a run of its own', async () => {
    const script = [{ wait: { max_time: 3, waiting: [{ debug: { value: 1, repeatable: false } }] } }];
    const fight = await spar({ moves: { shout: { input: '5E', activation: 'free', script } }, inputs: '5E 5*8 5E' });
    expect(fight.ticks('debug')).toEqual([1, 10]);
  });

  test.each([
    [1, [950, 1]],
    [21, [1000, 0]],
  ])(
    'against e-defense %i, a tech move’s script leaves the opponent health and statuses of %j',
    async (e_defense, left) => {
      const script = [{ wait: 2 }, { deal_damage: 50 }, { add_effect: 'hex' }, { add_meter: 7 }];
      const moves = { hack: pose('5L', { activation: 'invade', script }) };
      const fight = await spar({ moves, statuses: { hex: {} }, inputs: '5L' }, { stats: { e_defense } });
      expect([fight.p2.health, fight.of('status').length, fight.p1.meter]).toEqual([...left, 7]);
    },
  );

  test('a free move runs without interrupting anything, even hitstun', async () => {
    const shout = { input: '5E', activation: 'free', script: [{ wait: 2 }, { add_meter: 5 }] };
    const fight = await spar(
      { moves: { jab: { ...jab, meter: { hit: 0 } }, shout }, inputs: '5L 5E' },
      { moves: { shout }, inputs: '5*6 5E' },
    );
    expect([fight.ticks('hit'), fight.p1.meter, fight.ticks('move', 2), fight.at(9).p2.state]).toEqual([
      [4],
      5,
      [7],
      'Hitstun',
    ]);
  });

  test('a reaction starts on its trigger, as often as its frequency allows', async () => {
    const riposte = { ...jab, input: undefined, activation: 'reaction', trigger: 'blocked', frequency: '1/round' };
    const fight = await spar(jabbing('5L 5*40 5L'), { moves: { riposte }, inputs: '1*90' });
    expect([fight.ticks('block'), fight.ticks('move', 2)]).toEqual([[4, 45], [5]]);
  });

  test.each(['quick_tech', 'full_tech', 'invade'])(
    '%s makes a tech roll, and misses when it fails',
    async (activation) => {
      const against = async (e_defense) =>
        (await spar(jabbing('5L', { activation }), { stats: { e_defense } })).events.map(({ type }) => type);
      expect([await against(1), await against(21)]).toEqual([
        ['move', 'roll', 'hit'],
        ['move', 'roll'],
      ]);
    },
  );
});
