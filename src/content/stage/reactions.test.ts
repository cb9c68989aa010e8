import { expect, test } from 'vitest';
import { faults } from '../../lab/testing/spar.ts';
import { Report } from '../source/diagnostics.ts';
import { memoryFiles } from '../source/files.ts';
import { loadStage } from './load.ts';

const rect = [0, 0, 9, 9];
const oval = [0, 0, 9, 9];
const step = [50, 0];
const hop = { on: 'ko', hop: 9 };
const crate = { rect, react: 'jolt' };
const yard = (layer, jolt = hop, parts = undefined) => ({
  format: 1,
  name: 'Yard',
  parts,
  reactions: { jolt },
  layers: [Array.isArray(layer) ? { shapes: layer } : layer],
});

async function layersOf(data) {
  const files = memoryFiles({ 'yard.yaml': JSON.stringify(data) });
  return (await loadStage({ files, report: new Report() }, 'yard.yaml')).layers;
}

test.each([
  [yard([{ rect, react: 'jolr' }]), 'error: there is no reaction "jolr" [did you mean "jolt"?]'],
  [yard([{ rect, react: 'constructor' }]), 'error: there is no reaction "constructor"'],
  [yard([crate], { on: 'knokdown', hop: 9 }), 'knockdown'],
  [yard([crate], { on: 'ko', light: 'glow' }), 'error: there is no part "glow"'],
  [yard([crate], { on: 'ko', swap: { a: 'b' } }, { a: [{ rect }] }), 'error: there is no part "b"'],
  [yard({ floor: 300, react: 'jolt', shapes: [] }), 'error: a floor cannot have `react`'],
  [yard([{ ...crate, repeat: { count: 60, step }, mirror: true }]), 'error: 120 copies would react'],
  [
    yard(
      [{ shapes: [{ use: 'a', repeat: { count: 900, step } }], react: 'jolt' }],
      { on: 'ko', swap: { a: 'b' } },
      { a: [{ rect }], b: [{ rect, repeat: { count: 900, step } }] },
    ),
    'error: this draws 810000 shapes',
  ],
  [yard([{ rect }]), 'warning: nothing has the reaction "jolt"'],
  [yard([crate, { shapes: [{ ...crate }] }]), 'warning: "react" has no effect inside a part, a group'],
  [yard({ move: { spin: 9 }, react: 'jolt', shapes: [crate] }), 'warning: "react" has no effect inside'],
  [yard([crate], { on: 'ko' }), 'warning: "jolt" does nothing'],
  [yard([crate], { on: [], hop: 9 }), 'warning: nothing sets "jolt" off'],
  [yard([crate], { ...hop, hits: 3 }), 'warning: "hits" has no effect without on: combo'],
  [yard([crate], { on: 'ko', lean: 9, times: 3 }), 'warning: "times" has no effect'],
  [
    yard([crate, { use: 'a' }], { on: 'ko', swap: { a: 'b' } }, { a: [{ rect }], b: [{ oval }] }),
    'warning: nothing that has this reaction draws "a"',
  ],
  [yard([{ ...crate, rect: [0, 0, 2000, 9] }]), 'warning: what reacts is cut at 960 cm'],
  [
    yard({ move: { copies: 3, area: rect }, react: 'jolt', shapes: [{ rect }] }, { ...hop, within: 99 }),
    'warning: "within" is measured from',
  ],
])('check finds the one fault in %j', async (data, message) => {
  expect(await faults({ 'yard.yaml': data })).toEqual([expect.stringContaining(message)]);
});

test('parts and paint that only a reaction shows count as used', async () => {
  const parts = { a: [{ rect, fill: '#000' }], b: [{ oval }], glow: [{ oval, fill: '#fff' }] };
  const data = yard([{ use: 'a', fill: '#f00', react: 'jolt' }], { on: 'ko', swap: { a: 'b' }, light: 'glow' }, parts);
  expect(await faults({ 'yard.yaml': data })).toEqual([]);
});

test('a shape that reacts gets a layer between the still shapes, with a spot for each copy', async () => {
  const reacting = { ...crate, at: [100, -5], repeat: { count: 2, step }, mirror: true };
  const layers = await layersOf(yard({ parallax: 0.5, shapes: [{ oval }, reacting, { oval }, { rect }] }));
  expect(layers.map(({ shapes }) => shapes)).toEqual([[{ oval }], [{ rect }], [{ oval }, { rect }]]);
  expect(
    layers.map(({ parallax, actor }) => [parallax, actor?.spots.map(({ x, facing }) => `${x} ${facing}`)]),
  ).toEqual([
    [0.5, undefined],
    [0.5, ['100 1', '150 1', '-100 -1', '-150 -1']],
    [0.5, undefined],
  ]);
});

test('a swap reaches parts within parts, and the new part may use the old one', async () => {
  const parts = { lamp: [{ use: 'bulb' }], bulb: [{ rect }], lit: [{ use: 'bulb' }, { oval }] };
  const [{ actor }] = await layersOf(
    yard([{ use: 'lamp', react: 'jolt' }], { on: 'ko', swap: { bulb: 'lit' } }, parts),
  );
  expect(actor.looks).toEqual([{ shapes: [{ use: 0 }], parts: [[{ use: 1 }], [{ use: 2 }, { oval }], [{ rect }]] }]);
});
