import { describe, expect, test } from 'vitest';
import { frames, grab, jab, spar } from '../../lab/testing/spar.ts';

const throwing = (more = {}, inputs = '5LM') => ({ moves: { grab: { ...grab, ...more } }, inputs });
const anywhere = { hitbox: { x: [-100, 700], y: [0, 500] } };

describe('a throw', () => {
  test('catches, carries the victim along its path, then deals its damage and knocks down', async () => {
    const path = [
      { frame: 5, x: 60, y: 100 },
      { frame: 15, x: -70, y: 20 },
    ];
    const fight = await spar(throwing({ throw: { slam: 15, ticks: 30, path } }));
    expect(fight.at(9).p2).toMatchObject({ x: 20, y: 100, health: 1000 });
    expect(fight.at(19).p2).toMatchObject({ x: -110, y: 20, health: 900 });
    expect([fight.ticks('throw'), fight.ticks('slam'), fight.of('knockdown', 2).length]).toEqual([[5], [19], 1]);
    expect(fight.p2.x).toBeLessThan(-110);
  });

  test('misses an airborne fighter, unless it is an air throw', async () => {
    const jumper = { inputs: '8' };
    expect((await spar(throwing(anywhere, '5*9 5LM'), jumper)).of('throw')).toEqual([]);
    const airThrow = throwing({ ...anywhere, input: 'j.L+M' }, '8 5*8 5LM');
    expect((await spar(airThrow, jumper)).of('throw')).toHaveLength(1);
    expect((await spar(airThrow)).of('throw')).toEqual([]);
  });

  test.each([
    ['hitstun', '', 17],
    ['blockstun', '1*40', 12],
  ])('misses on the last tick of %s and catches on the next', async (_, inputs, last) => {
    const play = (tick) =>
      spar(
        {
          moves: { jab: { ...jab, ...frames(4, 1, 0) }, grab: { ...grab, ...frames(1, 1, 20) } },
          inputs: `5L 5*${tick - 2} 5LM`,
        },
        { inputs },
      );
    expect((await play(last)).ticks('throw')).toEqual([]);
    expect((await play(last + 1)).ticks('throw')).toEqual([last + 1]);
  });

  test('misses a fighter who is down or has just risen', async () => {
    const moves = {
      trip: { ...jab, knockdown: true },
      grab: { ...grab, ...anywhere, ...frames(5, 200, 1), hits_downed: true },
    };
    const fight = await spar({ moves, inputs: '5L 5*15 5LM' });
    expect(fight.ticks('throw')).toEqual([fight.ticks('rise')[0] + 22 + 5]);
  });

  test('misses for as long after a reversal on wake-up', async () => {
    const moves = {
      jab: { ...jab, knockdown: true },
      grab: { ...grab, ...frames(1, 99), hitbox: { x: [0, 400], y: [0, 140] } },
    };
    const waking = { moves: { up: { input: '5H', reversal: true, ...frames(30) } }, inputs: '5*81 5H' };
    const fight = await spar({ moves, inputs: '5L 5*69 5LM' }, waking);
    expect([fight.ticks('move', 2), fight.ticks('throw')]).toEqual([[82], [87]]);
  });

  test('a hit grab can end a combo', async () => {
    const moves = {
      jab: { ...jab, cancels: [{ into: 'throw' }] },
      grab: { ...grab, throw: { catches: ['grounded', 'stunned'] } },
    };
    expect((await spar({ moves, inputs: '5L 5*4 5LM' })).combo()).toBe(2);
  });

  test('never carries anyone through a wall', async () => {
    const fight = await spar({ ...throwing({ throw: { path: [{ frame: 12, x: 200 }] } }), x: 640 }, { x: 720 });
    expect(Math.max(...fight.trace.map(({ p2 }) => p2.x))).toBe(720);
  });
});

describe('breaking a throw', () => {
  test.each([
    [5 - 3, false],
    [5, true],
    [5 + 10, true],
    [5 + 11, false],
  ])('L+M on tick %i, against a catch on 5: %s', async (tick, breaks) => {
    const fight = await spar(throwing(), { inputs: `5*${tick - 1} 5LM` });
    expect([fight.of('tech', 2).length, fight.p2.health]).toEqual(breaks ? [1, 1000] : [0, 900]);
  });

  test('one button alone does not do it, but two a tick apart do', async () => {
    expect((await spar(throwing(), { inputs: '5*7 5L' })).of('tech')).toEqual([]);
    expect((await spar(throwing(), { inputs: '5*7 5L 5LM' })).ticks('tech')).toEqual([9]);
  });

  test('a throw of one’s own, begun a tick too late, breaks it', async () => {
    expect((await spar(throwing(), throwing({}, '5 5LM'))).ticks('tech', 2)).toEqual([5]);
  });

  test('leaves both free on the same tick, apart', async () => {
    const fight = await spar(throwing(), { inputs: '5*6 5LM' });
    const freeAt = (player) => fight.trace.findLastIndex((tick) => tick[player].state === 'Tech');
    expect(freeAt('p1')).toBe(freeAt('p2'));
    expect(fight.p2.x - fight.p1.x).toBeGreaterThan(200);
  });

  test('a command grab cannot be broken', async () => {
    const mash = { inputs: '5LM 5 '.repeat(15) };
    expect((await spar(throwing({ input: '214L' }, '2 1 4L'), mash)).p2.health).toBe(900);
    expect((await spar(throwing({ throw: { breakable: false } }), mash)).p2.health).toBe(900);
  });
});
