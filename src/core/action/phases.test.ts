import { describe, expect, test } from 'vitest';
import { build, frames, grab, jab, pose, spar } from '../../lab/testing/spar.ts';

const wheel = { anticipation: [0, 5], commit: [6, 9], active: [10, 13], recovery: [14, 21], reset: [22, 23] };
const { frames: _, ...untimed } = jab;

describe('the wheel', () => {
  test.each([
    [60, [15, 25, 35, 55, 60]],
    [24, [6, 10, 14, 22, 24]],
    [31, [8, 13, 19, 29, 31]],
  ])('over %i ticks, phase p begins ceil(p x ticks / 24) ticks in', async (ticks, ends) => {
    expect((await build({ moves: { a: { phases: wheel, ticks } } })).moves[0].ends).toEqual(ends);
  });

  test('frames are a second spelling of the same windows', async () => {
    const { moves } = await build({
      moves: { a: { phases: wheel }, b: frames(26, 10, 25, { anticipation: 15, reset: 5 }) },
    });
    expect(moves[1].ends).toEqual(moves[0].ends);
  });

  test('hitboxes are live from the first active tick to the last', async () => {
    const move = { ...untimed, phases: wheel };
    expect((await spar({ moves: { move }, inputs: '5L' })).ticks('hit')).toEqual([26]);
    const dodge = (to) => ({
      moves: { dodge: pose('5L', { ...frames(2, 1, 60), invincible: { frames: [1, to] } }) },
      inputs: '5L',
    });
    expect((await spar({ moves: { move }, inputs: '5L' }, dodge(34))).ticks('hit')).toEqual([35]);
    expect((await spar({ moves: { move }, inputs: '5L' }, dodge(35))).ticks('hit')).toEqual([]);
  });
});

describe('windows', () => {
  const slow = (more) => ({ input: '5H', ...frames(20, 2, 10, { anticipation: 8, reset: 4 }), ...more });

  test.each([
    [true, 8, ['slow', 'jab']],
    [true, 9, ['slow']],
    [false, 8, ['slow']],
  ])('cancelable %s, a press on frame %i gives %j', async (cancelable, frame, moves) => {
    const fight = await spar({ moves: { slow: slow({ cancelable }), jab }, inputs: `5H 5*${frame - 2} 5L` });
    expect(fight.moves()).toEqual(moves);
  });

  test('a cancelable move is not replaced by itself', async () => {
    expect((await spar({ moves: { slow: slow({ cancelable: true }) }, inputs: '5H 5*3 5H' })).moves()).toEqual([
      'slow',
    ]);
  });

  test.each([
    [true, 29, [1, 29]],
    [true, 26, [1, 28]],
    [true, 25, [1]],
    [false, 28, [1, 32]],
    [false, 25, [1]],
  ])(
    'chain %s, a press on frame %i of a move whose reset is 28 to 31 starts moves on %j',
    async (chain, frame, ticks) => {
      const fight = await spar({ moves: { slow: slow({ chain }), jab }, inputs: `5H 5*${frame - 2} 5L` });
      expect(fight.ticks('move')).toEqual(ticks);
    },
  );

  test.each([
    [true, [6]],
    [false, []],
  ])('reversal %s: starts in blockstun on %j', async (reversal, ticks) => {
    const fight = await spar(
      { moves: { jab }, inputs: '5L' },
      { moves: { out: pose('5M', { reversal }) }, inputs: '1*5 1M' },
    );
    expect(fight.ticks('move', 2)).toEqual(ticks);
  });

  test('a reversal starts before rising is over, and another move only after', async () => {
    const wakeUp = async (reversal) => {
      const fight = await spar(
        { moves: { grab }, inputs: '5LM' },
        { moves: { out: pose('5S', { reversal }) }, inputs: `5*50 ${'5S 5 '.repeat(50)}` },
      );
      return fight.ticks('move', 2)[0] - fight.ticks('rise')[0];
    };
    expect(await wakeUp(true)).toBe(16);
    expect(await wakeUp(false)).toBe(22);
  });
});

describe('stun', () => {
  test.each([
    [16, 2],
    [17, 2],
    [18, 1],
  ])('a +4 jab repeated on tick %i after a start on 4 makes a combo of %i', async (tick, combo) => {
    const fight = await spar({ moves: { jab }, inputs: `5*3 5L 5*${tick - 5} 5L` });
    expect(fight.combo()).toBe(combo);
  });

  test('advantage is another way to give the stuns', async () => {
    const { hitstun: _h, blockstun: _b, ...rest } = jab;
    const { attacks } = await build({ moves: { jab: { ...rest, advantage: { hit: 4, block: -1 } } } });
    expect(attacks[0].numbers).toMatchObject({ hitstun: 14, blockstun: 9 });
  });

  test('hitstop freezes both for that many ticks after the contact', async () => {
    const fight = await spar({ moves: { jab: { ...jab, hitstop: 9 } }, inputs: '5L' });
    expect([fight.at(13).p1.frame, fight.at(13).p2.frame]).toEqual([4, 1]);
    expect([fight.at(14).p1.frame, fight.at(14).p2.frame]).toEqual([5, 2]);
  });

  test('blockstop replaces hitstop on block', async () => {
    const fight = await spar(
      { moves: { jab: { ...jab, hitstop: 9, blockstop: 3 } }, inputs: '5L' },
      { inputs: '1*20' },
    );
    expect([fight.at(7).p1.frame, fight.at(8).p1.frame]).toEqual([4, 5]);
  });

  test('a super freezes the world, and two on one tick both show', async () => {
    const moves = { art: { ...jab, type: 'super', freeze: 30 } };
    expect((await spar({ moves, inputs: '5L' }, { inputs: '6*31' })).at(31).p2.x).toBe(40 - 3.8);
    const both = await spar({ moves, inputs: '5L' }, { moves, inputs: '5L' });
    expect(both.ticks('super')).toEqual([1, 1]);
    expect(both.ticks('hit')).toEqual([34, 34]);
  });
});
