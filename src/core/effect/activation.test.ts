import { describe, expect, test } from 'vitest';
import { jabbing } from '../../lab/testing/effects.ts';
import { jab, pose, spar } from '../../lab/testing/spar.ts';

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
