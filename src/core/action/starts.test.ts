import { describe, expect, test } from 'vitest';
import { faultsOf, frames, grab, jab, pose, spar } from '../../lab/testing/spar.ts';

describe('from', () => {
  const escaping = (from, inputs) => ({ moves: { escape: pose('5S', { from }) }, inputs });
  const attacking = (move) => ({ moves: { move: { ...move, input: '5L' } }, inputs: '5L' });

  test.each([
    ['hitstun', jab, '5*6 5S', true],
    ['hitstun', { ...jab, launch: { y: 15 }, pushback: undefined }, '5*6 5S', false],
    ['hitstun', jab, '1*6 1S', false],
    ['hitstun', jab, '5*40 5S', false],
    ['hitstun', grab, '5*9 5S', false],
    ['blockstun', jab, '1*6 1S', true],
    ['knockdown', { ...jab, knockdown: true }, '5*30 5S', true],
    ['dash', pose('5L'), '5 4 5 4 5*4 5S', true],
    [['neutral', 'hitstun'], jab, '5*40 5S', true],
  ])('%s: %#', async (from, move, inputs, starts) => {
    expect((await spar(attacking(move), escaping(from, inputs))).moves(2)).toEqual(starts ? ['escape'] : []);
  });

  test('stops the knockback, and ends the combo', async () => {
    const played = await spar(attacking({ ...jab, pushback: { hit: 200 } }), escaping('hitstun', '5*5 5S'));
    expect(played.p2.x).toBe(played.at(5).p2.x);
  });
});

describe('cancel_from', () => {
  const entities = { ball: { speed: 5 } };
  const moves = (cancel_from) => ({
    jab,
    heavy: { ...jab, input: '5H', weight: 'heavy' },
    fire: { input: '5M', ...frames(4, 1, 20), shoot: { entity: 'ball' } },
    out: pose('5S', { follow_up: true, cancel_from }),
  });

  test.each([
    ['light', '5L', true],
    ['light', '5H', false],
    [['heavy', 'jab'], '5H', true],
    ['any', '5M', false],
    [{ moves: 'any', after: 'shot' }, '5M', true],
    [{ moves: 'any', after: 'shot' }, '5L', false],
    [{ moves: 'any', frames: [16, 30] }, '5L', false],
  ])('%o, after %s', async (from, first, cancels) => {
    const played = await spar({ entities, moves: moves(from), inputs: `${first} 5*5 5S` });
    expect(played.moves().includes('out')).toBe(cancels);
  });

  test('names what it cannot find', async () => {
    expect(await faultsOf({ entities, moves: moves('lihgt') })).toEqual([
      expect.stringMatching(/error: .*"lihgt" to cancel from.*"light"/),
    ]);
  });
});
