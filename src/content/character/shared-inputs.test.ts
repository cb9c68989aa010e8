import { expect, test } from 'vitest';
import { buildWithWarnings, jab, pose, spar } from '../../lab/testing/spar.ts';

const normals = (close) => ({
  far: pose('5H'),
  close: pose('H', { condition: 'target.distance < 120', ...close }),
  dragon: pose('623H'),
});
const chosen = async (moves, inputs, x, options) =>
  (await spar({ moves, inputs }, { x }, { ticks: 12, ...options })).moves().join();

test.each([
  [{}, '5H', 40, 'far', 'close'],
  [{}, '5H', 300, 'far', 'far'],
  [{}, '6 2 3H', 40, 'dragon', 'dragon'],
  [{ priority: 1 }, '5H', 40, 'close', 'close'],
  [{ priority: 1 }, '6 2 3H', 40, 'close', 'dragon'],
  [{ priority: -1 }, '5H', 40, 'far', 'far'],
])(
  'a close normal with %j, on %s with the opponent at %i: %s in edition 1, %s now',
  async (close, inputs, x, ...expected) => {
    const moves = normals(close);
    expect([await chosen(moves, inputs, x, { rules: { edition: 1 } }), await chosen(moves, inputs, x)]).toEqual(
      expected,
    );
  },
);

test('a close and a far normal need no warning, and work as cancels too', async () => {
  const moves = { ...normals(), jab: { ...jab, cancels: [{ into: ['far', 'close'] }] } };
  expect((await buildWithWarnings({ moves })).warnings).toEqual([]);
  expect(await chosen(moves, '5L 5*4 5H', 40)).toBe('jab,close');
});

test.each([
  [0, 'plain'],
  [250, 'costly'],
])('with %i meter, a shared input gives the %s move', async (meter, expected) => {
  const moves = { plain: pose('5H'), costly: pose('5H', { meter: { cost: 250 } }) };
  expect((await spar({ moves, inputs: '5H', start: { meter } }, {}, { ticks: 3 })).moves()).toEqual([expected]);
});

test.each([
  [{ one: pose('5H'), two: pose('5H') }, /"two" can never be performed.*a "condition"/],
  [normals({ priority: -1 }), /"close" can never be performed.*"priority" as high as that of "far"/],
])('a move that never wins its input is told how to', async (moves, warning) => {
  expect((await buildWithWarnings({ moves })).warnings).toEqual([expect.stringMatching(warning)]);
});
