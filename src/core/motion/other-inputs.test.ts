import { describe, expect, test } from 'vitest';
import { writeInputs } from '../../content/scenario/inputs.ts';
import { commandInputs } from '../../lab/move-inputs.ts';
import { build, faultsOf, frames, jab, pose, spar } from '../../lab/testing/spar.ts';

const started = async (moves, inputs, more = {}) => (await spar({ moves, inputs, x: -200, ...more })).moves();

describe('a direction alone', () => {
  test.each([
    ['6', '6*40', ['it']],
    ['6', '6 5*20 6', ['it', 'it']],
    ['6', '3*9', []],
    ['2', '2*20 1*20', ['it']],
    ['j.9', '9*30', []],
    ['j.9', '8*10 9', ['it']],
  ])('%s, given %s', async (input, inputs, moves) => {
    expect(await started({ it: pose(input) }, inputs)).toEqual(moves);
  });

  test('loses to a button, and as a free move leaves the dash alone', async () => {
    expect(await started({ it: pose('6'), jab }, '6L')).toEqual(['jab']);
    const played = await spar({
      moves: { tap: { input: '6', activation: 'free', script: [{ debug: null }] } },
      inputs: '5 6 5 6',
      x: -200,
    });
    expect([played.moves(), played.ticks('dash')]).toEqual([['tap', 'tap'], [4]]);
  });
});

describe('a held button', () => {
  const moves = { tap: { ...jab, input: '5H' }, charged: pose('5[H]') };

  test.each([
    ['5H*12', []],
    ['5H*13', ['charged']],
    ['5H*90', ['charged']],
  ])('alone, given %s', async (inputs, expected) => {
    expect(await started({ charged: moves.charged }, inputs)).toEqual(expected);
  });

  test.each([
    ['5H', 4],
    ['5H*8', 9],
    ['5H*90', undefined],
  ])('holds back the plain move only while it is down: %s', async (inputs, hitTick) => {
    const played = await spar({ moves, inputs });
    expect([played.ticks('hit')[0], played.moves()]).toEqual([hitTick, hitTick ? ['tap'] : ['tap', 'charged']]);
  });

  test('does not follow another move that the press started', async () => {
    expect(await started({ ...moves, fire: pose('236H') }, '2 3 6H*60')).toEqual(['fire']);
  });

  test('has its own time, and ]H[ fires on letting go', async () => {
    const played = await spar({ moves: { long: pose('[H]', { hold: 30 }), loose: pose(']H[') }, inputs: '5H*60' });
    expect([played.moves(), played.ticks('move')]).toEqual([
      ['long', 'loose'],
      [31, 61],
    ]);
  });
});

describe('a sequence', () => {
  const moves = { it: pose('L, L, 6, M, H') };

  test.each([
    ['5L 5 5L 6 5M 5H', ['it']],
    ['5L 5 5L 6M 6H', ['it']],
    ['5L 5*19 5L 5*19 6 5*19 5M 5*19 5H', ['it']],
    ['5L 5*20 5L 6 5M 5H', []],
    ['5L 6 5M 5H', []],
    ['5L 5 5L 5M 6 5H', []],
    ['5L 5 5L 6 5M 5H 5*12 5H', ['it']],
  ])('given %s', async (inputs, expected) => {
    expect(await started(moves, inputs)).toEqual(expected);
  });

  test('cancels the moves that its first presses start', async () => {
    const it = { ...pose('L L H'), cancel_from: { moves: 'any', after: 'whiff', frames: [1, 99] } };
    expect(await started({ jab: { ...jab, ...frames(20) }, it }, '5L 5*4 5L 5*4 5H')).toEqual(['jab', 'it']);
  });

  test.each([
    ['L,236M', /each press of a sequence/],
    ['L,j.M', /"j\." goes at the start/],
    ['L,L,L,L,L,L,L,L,L', /8 presses at most/],
    ['5', /needs a button/],
  ])('%s is refused', async (input, message) => {
    expect(await faultsOf({ moves: { it: pose(input) } })).toContainEqual(expect.stringMatching(message));
  });
});

test.each(['5Z', '2Z', '236Z', 'S+Z', '6', '2[M]', '236[S]', ']E[', 'L,L,6,M,H', 'L,4'])(
  'the inputs that tools make for %s start it',
  async (input) => {
    const moves = { it: pose(input) };
    const [{ routes }] = (await build({ moves })).forms;
    const { command } = routes.all.find(({ move }) => move === 0);
    expect(await started(moves, writeInputs(commandInputs(command, 1), 1))).toEqual(['it']);
  },
);
