import { describe, expect, test } from 'vitest';
import { build, faultsOf, frames, jab, perform, pose, ruleset, spar } from '../../lab/testing/spar.ts';
import { createMatch } from '../create.ts';
import { step } from '../step.ts';
import { gaugesOf, writeGauges } from './gauges.ts';

const fuel = (keys = {}) => ({ gauges: { fuel: { max: 600, start: 300, ...keys } } });
const burning = (spend, inputs = '5L', keys = {}) => ({
  ...fuel(keys),
  moves: { burn: pose('5L', { spend }) },
  inputs,
});

describe('a gauge', () => {
  test.each([
    [undefined, 300],
    [2, 400],
    [-1, 250],
    [20, 600],
    [-20, 0],
    ['self.crouching ? 3 : 1', 350],
  ])('with a regen of %s holds %i after 50 ticks', async (regen, value) => {
    expect((await spar(fuel({ regen }), {}, { ticks: 50 })).p1.gauges.fuel).toBe(value);
  });

  test('waits for its delay after it is spent', async () => {
    const { at } = await spar(burning({ fuel: 100 }, '5L', { regen: 1, delay: 10 }));
    expect([1, 11, 12].map((tick) => at(tick).p1.gauges.fuel)).toEqual([201, 201, 202]);
  });

  test('starts each round afresh, unless it carries', async () => {
    const character = await build({ gauges: { lost: { start: 5 }, kept: { start: 5, carry: true } } });
    const rules = { ...ruleset.rules, rounds: { ...ruleset.rules.rounds, time: 10 } };
    const match = createMatch({ rules, characters: [character, character], seed: 1 });
    writeGauges(match.fighters[0], { lost: 9, kept: 9 });
    while (match.round.number === 1) step(match, 0, 0);
    expect(gaugesOf(match.fighters[0])).toMatchObject({ lost: 5, kept: 9 });
  });

  test('runs a script each time it fills or empties, and not while it stays so', async () => {
    const scripts = { on_full: [{ debug: { value: 1 } }], on_empty: [{ debug: { value: 0 } }] };
    const add = (amount) => [{ add_gauge: { gauge: 'fuel', amount } }, { wait: 1 }];
    const played = await perform([900, 900, -900, -900, 900].flatMap(add), fuel(scripts));
    expect(played.debug()).toEqual([1, 0, 1]);
  });

  test("another's scripts reach it by id, and do nothing to a fighter without it", async () => {
    const script = [
      { set_gauge: { gauge: 'fuel', value: 7, who: 'target' } },
      { wait: 1 },
      { debug: { value: 'target.gauge.fuel' } },
    ];
    expect((await perform(script, fuel(), { gauges: { other: {}, fuel: {} } })).debug()).toEqual([7]);
    expect((await perform(script, fuel())).debug()).toEqual([0]);
  });

  test('can count a status, repairs or uses, and spends what it counts', async () => {
    const played = await spar({
      repairs: 3,
      statuses: { heat: { stacks: 6 } },
      gauges: { heat: { counts: 'status.heat' }, kits: { counts: 'repairs' }, shots: { counts: 'uses.vent' } },
      moves: {
        vent: pose('5L', { uses: 2, spend: { heat: 3, kits: 1 }, script: [{ debug: { value: 'self.status.heat' } }] }),
      },
      start: { gauges: { heat: 5 } },
      inputs: '5L 5*20 5L',
    });
    expect(played.debug()).toEqual([2]);
    expect(played.p1.gauges).toMatchObject({ heat: 2, kits: 2, shots: 1 });
  });

  test.each([
    [{ gauges: { a: { max: 5, start: 6 } } }, /error: "start" is more than the gauge holds/],
    [{ gauges: { a: { counts: 'mood' } } }, /error: a gauge cannot count "mood"/],
    [{ gauges: { a: { counts: 'repairs' } } }, /error: the character holds no repairs/],
    [{ repairs: 1, gauges: { a: { counts: 'repairs', max: 3 } } }, /warning: "max" has no effect/],
    [{ gauges: { a: { delay: 3 } } }, /warning: "delay" has no effect/],
    [{ ...fuel(), moves: { a: pose('5L', { spend: { fule: 1 } }) } }, /error: unknown gauge "fule".*"fuel"/],
    [{ ...fuel(), moves: { a: pose('5L', { spend: { fuel: 601 } }) } }, /warning: .*spends more than the gauge/],
    [{ ...fuel(), moves: { a: pose('5L', { spend: { fuel: -1 } }) } }, /error: .*less than nothing/],
  ])('a fault is named: %#', async (character, message) => {
    expect(await faultsOf(character)).toEqual([expect.stringMatching(message)]);
  });
});

describe('spend', () => {
  test.each([
    [300, ['burn'], 0],
    [301, [], 300],
    ['self.gauge.fuel / 2', ['burn'], 150],
  ])('a price of %s', async (price, moves, left) => {
    const played = await spar(burning({ fuel: price }));
    expect([played.moves(), played.p1.gauges.fuel]).toEqual([moves, left]);
  });

  test('is refunded when a second button replaces the move', async () => {
    const moves = {
      burn: { ...pose('5L', { spend: { fuel: 200 } }), ...frames(9) },
      both: pose('L+M', { spend: { fuel: 250 } }),
    };
    const played = await spar({ ...fuel(), moves, inputs: '5L 5LM' });
    expect([played.moves(), played.p1.gauges.fuel]).toEqual([['burn', 'both'], 50]);
  });
});

describe('grey health', () => {
  const grey = { grey_health: { hit: 500, block: 1000, regen: 60, delay: 10 } };
  const hitting = (inputs, more = {}) => ({ moves: { jab: { ...jab, damage: 100, chip: 20, ...more } }, inputs });

  test('is a share of the damage, and comes back after the stun and the delay', async () => {
    const { at, p2 } = await spar(hitting('5L'), grey);
    expect([4, 28, 29].map((tick) => [at(tick).p2.health, at(tick).p2.greyHealth])).toEqual([
      [900, 50],
      [900, 50],
      [901, 49],
    ]);
    expect(p2.health).toBe(950);
  });

  test('is lost to the next combo, but not to a block', async () => {
    expect((await spar(hitting('5L 5*19 5L'), grey)).at(24).p2.greyHealth).toBe(50);
    expect((await spar(hitting('5L 5*19 5L'), { ...grey, inputs: '5*10 1*20' })).at(24).p2.greyHealth).toBe(70);
  });

  test("an attack's own share wins, and a fighter has none by default", async () => {
    expect((await spar(hitting('5L', { recoverable: 1000 }))).at(4).p2.greyHealth).toBe(100);
    expect((await spar(hitting('5L'))).at(4).p2.greyHealth).toBe(0);
  });

  test('a script can pay with it, and take it back or throw it away', async () => {
    const pay = [{ deal_damage: { amount: 90, who: 'self', recoverable: 1000 } }, { wait: 1 }];
    const { p1 } = await perform([...pay, { recover_health: 20 }, { recover_health: -999 }]);
    expect([p1.health, p1.greyHealth]).toEqual([930, 0]);
  });
});
