import { describe, expect, test } from 'vitest';
import { noDecay, searchOf, slam, snap } from '../testing/combos.ts';
import { frames, jab } from '../testing/spar.ts';

const loopsOf = async (written) => (await searchOf(written)).infinites.map(({ moves }) => moves.toSorted().join(' '));

describe('without gauges', () => {
  test('a link with no pushback and no decay is an infinite, and its scenario shows it', async () => {
    const [infinite] = (await searchOf({ moves: { jab: { ...jab, proration: noDecay } } })).infinites;
    expect([infinite.moves, infinite.hits >= 40]).toEqual([['jab'], true]);
  });

  test('so is a weak two-move loop among stronger moves @long', async () => {
    const moves = {
      one: { ...jab, damage: 1, hitstun: 20, ...frames(9, 1, 30), proration: noDecay, cancels: [{ into: 'two' }] },
      two: { ...jab, damage: 1, input: '5M', hitstun: 20, ...frames(12, 1, 9), proration: noDecay },
      big: { ...jab, damage: 200, input: '5H', knockdown: true },
    };
    expect(await loopsOf({ moves })).toEqual(['one two']);
  });

  test('so is one that walks forward to make up its pushback', async () => {
    const moves = { jab: { ...jab, hitstun: 24, pushback: { hit: 25 }, proration: noDecay } };
    expect(await loopsOf({ moves })).toHaveLength(1);
  });

  test.each([
    ['hitstun decays', { ...jab }],
    ['pushback ends it', { ...jab, proration: noDecay, pushback: { hit: 20 } }],
    ['it is a frame short', { ...jab, hitstun: 13, proration: noDecay }],
  ])('there is none when %s', async (_, move) => {
    expect(await loopsOf({ moves: { jab: move } })).toEqual([]);
  });
});

describe('with a gauge that refills', () => {
  const lasting = { ...slam, damage: 1, proration: noDecay };
  // A lap takes 7 ticks at its quickest and 24 at its slowest, and costs 100.
  const looper = (fuel) => ({ gauges: { fuel: { max: 300, ...fuel } }, moves: { slam: lasting, snap: snap(100) } });

  test.each([
    ['at any speed', { regen: 20 }],
    ['only if the attacker waits', { regen: 5 }],
    ['only if the attacker walks forward', { regen: 'self.advancing ? 8 : 0' }],
  ])('a loop that pays for itself %s is an infinite', async (_, fuel) => {
    const { infinites } = await searchOf(looper(fuel));
    expect(infinites).toMatchObject([{ moves: ['slam', 'snap'], bridges: [1], gauges: { fuel: 300 } }]);
    expect(infinites[0].hits).toBeGreaterThanOrEqual(40);
  });

  test.each([
    ['refills too slowly', { regen: 4 }],
    ['pauses after each use', { regen: 20, delay: 30 }],
    ['holds enough for thousands of laps', { regen: 4, max: 1_000_000 }],
  ])('there is none if the gauge %s', async (_, fuel) => {
    expect(await loopsOf(looper(fuel))).toEqual([]);
  });

  test.each([
    [3, ['one snap two']],
    [2, []],
  ])('a lap of two attacks needs a wait before each, at a refill of %i', async (regen, loops) => {
    const moves = {
      one: { ...lasting, input: '5M', cancels: [{ into: 'two', frames: [4, 40] }] },
      two: { ...lasting, input: '5H', follow_up: true },
      snap: { ...snap(120), cancel_from: { moves: 'two', frames: [4, 40] } },
    };
    expect(await loopsOf({ gauges: { fuel: { max: 400, regen } }, moves })).toEqual(loops);
  });

  test.each([
    [50, ['jab jab slam snap']],
    [0, []],
  ])('a lap may repeat a move to earn its price, at %i a hit @long', async (amount, loops) => {
    const earns = { on_hit: [{ add_gauge: { gauge: 'fuel', amount } }] };
    const moves = {
      jab: { ...lasting, input: '5L', ...earns, repeat: 2, cancels: [{ into: ['jab', 'slam'] }] },
      slam: { ...lasting, follow_up: true },
      snap: { ...snap(100), cancel_from: 'slam' },
    };
    expect(await loopsOf({ gauges: { fuel: { max: 200 } }, moves })).toEqual(loops);
  });
});
