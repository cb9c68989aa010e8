import { describe, expect, test } from 'vitest';
import { parseDetail } from '../../content/effect/detail.ts';
import { having, jabbing } from '../../lab/testing/effects.ts';
import { pose, spar } from '../../lab/testing/spar.ts';

describe('what an effect does', () => {
  test('the format’s example: resistance comes before overshield', async () => {
    const plating = having({
      trigger: 'round_start',
      add_resist: [{ resistance: 'kinetic', target: 'self' }],
      add_other: [{ type: 'overshield', val: 30, target: 'self' }],
    });
    expect((await spar(jabbing(), plating)).p2).toMatchObject({ health: 980, overshield: 0 });
  });

  test.each([
    [{ resistance: 'energy' }, 950],
    [{ resistance: 'kinetic' }, 900],
    [{ resistance: 'all' }, 950],
    [{ resistance: 'aoe' }, 900],
    [{ vulnerability: 'Energy' }, 800],
    [{ immunity: 'energy' }, 1000],
  ])('%j against 100 energy leaves %i', async (resist, health) => {
    expect((await spar(jabbing('5L', { damage_type: 'energy' }), having({ add_resist: [resist] }))).p2.health).toBe(
      health,
    );
  });

  test('damage, with a type, a range and an area', async () => {
    const burst = (range) => having({ range, damage: [{ val: 40, type: 'burn', aoe: true }] });
    expect([(await spar(burst(80))).p2.health, (await spar(burst(79))).p2.health]).toEqual([960, 1000]);
    const late = having({ trigger: 'tick', frequency: '1/round', damage: [{ val: 40, aoe: true }] });
    expect((await spar(late, having({ add_resist: { resistance: 'aoe' } }))).p2.health).toBe(980);
  });

  test('bonus damage adds to the triggering hit, or to every hit while it lasts', async () => {
    expect((await spar({ ...jabbing(), ...having({ trigger: 'hit', bonus_damage: 7 }) })).p2.health).toBe(893);
    expect(
      (await spar({ ...jabbing('5L 5*30 5L'), ...having({ duration: 20, bonus_damage: '1d1+6' }) })).p2.health,
    ).toBe(793);
  });

  test('a status changes stats, stacks, wounds over time and runs out', async () => {
    const statuses = { rot: { stacks: 2, stats: { speed: -250 }, damage: { val: 5, every: 10 }, duration: 30 } };
    const fight = await spar({ statuses, ...having({ add_status: ['rot', 'rot', 'rot'] }) }, { inputs: '4*10' });
    expect([fight.p2.x, fight.ticks('damage'), fight.p2.health, fight.ticks('status_end')]).toEqual([
      54.5,
      [10, 20, 30],
      970,
      [31],
    ]);
  });

  test.each([
    ['walk', '4*9', (fight) => fight.p2.x !== 40],
    ['jump', '8', (fight) => fight.of('jump').length > 0],
    ['dash', '4 5 4', (fight) => fight.of('dash').length > 0],
    ['block', '1*30', (fight) => fight.of('block').length > 0],
    ['normal', '5L', (fight) => fight.moves(2).length > 0],
    ['special', '5S', (fight) => fight.moves(2).length > 0],
    ['throw', '5H', (fight) => fight.moves(2).length > 0],
    ['super', '5E', (fight) => fight.moves(2).length > 0],
  ])('a status can lock %s', async (lock, inputs, happens) => {
    const moves = {
      a: pose('5L'),
      b: pose('5S', { type: 'special' }),
      c: pose('5H', { type: 'throw' }),
      d: pose('5E', { type: 'super' }),
    };
    const play = (locks) =>
      spar(
        { ...jabbing('5*20 5L'), statuses: { hex: { locks } }, ...having({ add_status: 'hex' }) },
        { moves, inputs },
      );
    expect([happens(await play([lock])), happens(await play(lock === 'dash' ? 'jump' : 'dash'))]).toEqual([
      false,
      true,
    ]);
  });

  test('immunity keeps another character’s status off', async () => {
    const poisoner = { ...jabbing('5L', { effects: [{ add_status: 'poison' }] }), statuses: { poison: {} } };
    expect((await spar(poisoner)).of('status')).toHaveLength(1);
    expect((await spar(poisoner, having({ add_resist: { immunity: 'poison' } }))).of('status')).toEqual([]);
  });

  test('markers can be tested and removed', async () => {
    const effects = having(
      { add_special: 'Locked On' },
      { trigger: 'hit', condition: 'target.special.locked_on', bonus_damage: 1, remove_special: ['Locked On'] },
    );
    expect((await spar({ ...jabbing('5L 5*30 5L'), ...effects })).p2.health).toBe(799);
  });

  test('hp stops at the maximum, and repairs are capped charges that moves spend', async () => {
    const mend = pose('5L', { repairs: 1, effects: [{ add_other: { type: 'hp', val: 60 } }] });
    const find = pose('5M', { effects: [{ add_other: { type: 'repair', val: 9 } }] });
    const fight = await spar({
      repairs: 1,
      moves: { mend, find },
      start: { health: 900 },
      inputs: '5L 5*12 5L 5*12 5M 5*12 5L 5*12 5L',
    });
    expect([fight.moves(), fight.of('heal').map(({ value }) => value)]).toEqual([
      ['mend', 'find', 'mend'],
      [60, 40],
    ]);
  });

  test.each([
    [['soft'], 925],
    [['hard'], 950],
    [['hard', 'none'], 900],
  ])('cover %j leaves %i after a projectile of 100, and is no help against a strike', async (levels, health) => {
    const covered = having({ add_other: levels.map((val) => ({ type: 'cover', val })) });
    expect([
      (await spar(jabbing('5L', { type: 'projectile' }), covered)).p2.health,
      (await spar(jabbing(), covered)).p2.health,
    ]).toEqual([health, 900]);
  });

  test('only <b>, <i> and <br> are markup in detail', () => {
    expect(parseDetail('<b>a<I>b</b></i><br/><img src=x>')).toEqual([
      { text: 'a', bold: true, italic: false },
      { text: 'b', bold: true, italic: true },
      { text: '\n', bold: false, italic: false },
      { text: '<img src=x>', bold: false, italic: false },
    ]);
  });
});
