import { describe, expect, test } from 'vitest';
import { frames, jab, pose, spar } from '../../lab/testing/spar.ts';

const next = pose('5M');
const cancelling = (cancel, more = {}) => ({
  jab: { ...jab, cancels: [{ into: ['next'], ...cancel }] },
  next,
  ...more,
});
const FOES = { hit: {}, block: { inputs: '1*30' }, whiff: { x: 300 } };

describe('cancels', () => {
  for (const after of [undefined, ['hit'], ['block'], ['whiff']]) {
    test.each(Object.keys(FOES))(`after ${after ?? 'the default'}: on %s`, async (outcome) => {
      const fight = await spar({ moves: cancelling({ after }), inputs: '5L 5*5 5M' }, FOES[outcome]);
      expect(fight.moves().includes('next')).toBe((after ?? ['hit', 'block']).includes(outcome));
    });
  }

  test('a whiff cancel does not undo the commit', async () => {
    const moves = { ...cancelling({ after: ['whiff'] }) };
    moves.jab = { ...moves.jab, ...frames(12) };
    expect((await spar({ moves, inputs: '5L 5*4 5M' }, FOES.whiff)).moves()).toEqual(['jab']);
  });

  test.each([
    [4, []],
    [5, [7]],
    [9, [9]],
    [10, []],
  ])('with frames [7, 9], a press on frame %i cancels on %j', async (frame, ticks) => {
    const fight = await spar({ moves: cancelling({ frames: [7, 9] }), inputs: `5L 5*${frame - 2} 5M` });
    expect(fight.ticks('move').slice(1)).toEqual(ticks);
  });

  test('a cancel names a group, built in or the author’s own', async () => {
    for (const [into, more] of [
      ['special', { type: 'special' }],
      ['enders', { group: 'enders' }],
    ]) {
      const fight = await spar({
        moves: cancelling({ into: [into] }, { next: { ...next, ...more } }),
        inputs: '5L 5*4 5M',
      });
      expect(fight.ticks('move')).toEqual([1, 6]);
    }
  });

  test('a cancel’s priority outranks a better input', async () => {
    const moves = (priority) => ({
      jab: { ...jab, cancels: [{ into: 'low' }, { into: 'next', priority }] },
      next,
      low: pose('2M'),
    });
    expect((await spar({ moves: moves(0), inputs: '5L 5*4 2M' })).moves()).toEqual(['jab', 'low']);
    expect((await spar({ moves: moves(1), inputs: '5L 5*4 2M' })).moves()).toEqual(['jab', 'next']);
  });

  test('a follow-up exists only as a cancel', async () => {
    const moves = cancelling({}, { next: { ...next, follow_up: true } });
    expect((await spar({ moves, inputs: '5M' })).moves()).toEqual([]);
    expect((await spar({ moves, inputs: '5L 5*4 5M' })).moves()).toEqual(['jab', 'next']);
  });

  test('a cancel can bring its own input, or need none', async () => {
    const inputless = { next: frames(2) };
    expect((await spar({ moves: cancelling({ input: '5H' }, inputless), inputs: '5L 5*5 5H' })).ticks('move')).toEqual([
      1, 7,
    ]);
    expect((await spar({ moves: cancelling({ input: '5H' }, inputless), inputs: '5L' })).ticks('move')).toEqual([1]);
    expect((await spar({ moves: cancelling({}, inputless), inputs: '5L' })).ticks('move')).toEqual([1, 5]);
  });

  test.each([
    [undefined, 1],
    [3, 3],
    [true, 5],
  ])('with repeat %s, one string uses a move %i times', async (repeat, times) => {
    const moves = { jab: { ...jab, ...frames(4, 3, 40), repeat, cancels: [{ into: 'jab' }] } };
    expect((await spar({ moves, inputs: '5L 5*4 '.repeat(5) })).moves()).toHaveLength(times);
  });

  test('a script can start a new string', async () => {
    const moves = {
      jab: { ...jab, ...frames(4, 3, 40), cancels: [{ into: 'jab' }], on_hit: [{ reset_cancels: null }] },
    };
    expect((await spar({ moves, inputs: '5L 5*4 '.repeat(3) })).moves()).toHaveLength(3);
  });

  test('jump and dash cancels', async () => {
    const play = (into, inputs) =>
      spar({ moves: { jab: { ...jab, ...frames(4, 3, 40), cancels: [{ into }] } }, inputs: `5L 5*4 ${inputs}` });
    expect((await play('jump', '8')).ticks('jump')).toEqual([10]);
    expect((await play('dash', '6 5 6')).ticks('dash')).toEqual([8]);
    expect((await play('dash', '8')).ticks('jump')).toEqual([]);
    expect((await play('jump', '6 5 6')).ticks('dash')).toEqual([]);
  });

  test('a group gives its moves defaults, and their own keys win', async () => {
    const { damage: _, ...plain } = jab;
    const groups = { mine: { damage: 77, cancels: [{ into: 'next' }] } };
    const fight = await spar({ groups, moves: { jab: { ...plain, group: 'mine' }, next }, inputs: '5L 5*4 5M' });
    expect([fight.damages(), fight.moves()]).toEqual([[77], ['jab', 'next']]);
    expect((await spar({ groups, moves: { jab: { ...jab, group: 'mine' }, next }, inputs: '5L' })).damages()).toEqual([
      30,
    ]);
  });
});

describe('meter', () => {
  const metered = { jab: { ...jab, meter: { hit: 40, block: 15, whiff: 7 } } };

  test.each([
    ['hit', 40],
    ['block', 15],
    ['whiff', 7],
  ])('is gained on %s', async (outcome, meter) => {
    expect((await spar({ moves: metered, inputs: '5L' }, FOES[outcome])).p1.meter).toBe(meter);
  });

  test('is gained from damage taken, and stops at the maximum', async () => {
    const fight = await spar({ moves: { jab: { ...metered.jab, damage: 100 } }, inputs: '5L', start: { meter: 990 } });
    expect([fight.p1.meter, fight.p2.meter]).toEqual([1000, 45]);
  });

  test.each([
    [250, 'big', 0],
    [249, 'small', 249],
  ])('with %i, the input gives %s', async (meter, move, left) => {
    const moves = { big: pose('236L', { meter: { cost: 250 } }), small: pose('5L') };
    const fight = await spar({ moves, inputs: '2 3 6L', start: { meter } });
    expect([fight.moves(), fight.p1.meter]).toEqual([[move], left]);
  });
});
