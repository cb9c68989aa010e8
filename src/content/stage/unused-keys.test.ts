import { expect, test } from 'vitest';
import { faults } from '../../lab/testing/spar.ts';

const rect = [0, 0, 9, 9];
const [fill, stroke] = ['#fc0', '#000'];
const faultsOf = (layer, parts) =>
  faults({ 'yard.yaml': { format: 1, name: 'Yard', parts, layers: [layer] }, 'sky.png': 'PNG' });
const shape = (more) => ({ shapes: [{ rect, ...more }] });
const group = (more, ...shapes) => ({ shapes: [{ ...more, shapes }] });
const repeated = (repeat, more) => shape({ repeat, ...more });
const moving = (move, more) => ({ ...shape(), move, ...more });
const area = [-500, -500, 1000, 100];
const step = [9, 0];

test.each([
  [shape({ fill, gradient: 'out' }), '"gradient" has no effect without a list of colours'],
  [shape({ fill, width: 50 }), 'it is the width of a line'],
  [shape({ image: 'sky.png', fill, stroke }), '"fill" and "stroke" have no effect on an image'],
  [group({ fill }, { rect, fill }, { rect, stroke }), '"fill" has no effect here'],
  [group({ repeat: { count: 2, step, fills: [fill] } }, { rect, fill }), '"fills" has no effect here'],
  [repeated({ count: 2, step, fills: [fill] }, { fill }), 'beside "repeat.fills"'],
  [repeated({ count: 1, step }), 'with count: 1'],
  [repeated({ count: 2, step, row_step: step }), 'with one row'],
  [repeated({ count: 2, step, seed: 4 }), 'nothing is left to chance'],
  [repeated({ count: 2 }), 'these copies all lie in one place'],
  [repeated({ count: 2, step, rows: 2 }), 'these rows all lie in one place'],
  [{ shapes: [{ path: 'M0 0 A9 9 0 0 1' }] }, 'drawn only up to its fault'],
  [moving({ spin: 9, period: 2 }), '"period" has no effect'],
  [moving({ sway: 9, area }), '"area" has no effect'],
  [moving({ copies: 2, area }, { at: [9, 9] }), '"at" has no effect on copies'],
  [moving({ drift: [0, 5], area: [0, 0, 900, 0] }), 'its area has no height'],
  [moving({ drift: [5, 0], area }, shape({ rect: [-1500, 0, 3000, 9] })), 'cut at 960 cm'],
  [moving({ pulse: 1 }, repeated({ count: 12, step: [0, -100] })), 'cut at 960 cm'],
])('warns of %j', async (layer, message) => {
  const found = await faultsOf(layer);
  expect(found).toEqual([expect.stringContaining(message)]);
  expect(found[0]).toMatch(/^yard\.yaml:([4-9]|\d\d):\d+: warning/);
});

test.each([
  group({ stroke, fill }, { rect, width: 3 }),
  group({ width: 3 }, { rect, stroke }),
  repeated({ count: 9, rows: 2, scatter: step, seed: 2, fills: [fill] }, { stroke }),
  moving({ pulse: 1 }, shape({ rect: [-1500, 0, 3000, 9] })),
  moving({ drift: [5, 0], area }, { at: [9, -450] }),
])('has no warning for %j', async (layer) => {
  expect(await faultsOf(layer)).toEqual([]);
});

test('a part takes the paint that it is used with, and one that is never used is reported', async () => {
  const parts = { post: [{ rect, width: 2 }], spare: [{ rect }] };
  expect(await faultsOf({ shapes: [{ use: 'post', fill, stroke }] }, parts)).toEqual([
    expect.stringContaining('nothing uses the part "spare"'),
  ]);
});
