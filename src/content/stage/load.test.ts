import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TRACKS } from '../../../assets/sound/music.ts';
import { diskFiles } from '../../cli/disk.ts';
import { DataFolder } from '../../cli/server/data-folder.ts';
import { DATA, faults } from '../../lab/testing/spar.ts';
import { Report } from '../source/diagnostics.ts';
import { memoryFiles } from '../source/files.ts';
import { loadStage } from './load.ts';

const stage = (layer, more = '') => `format: 1\nname: Yard\nlayers:\n  - ${layer}\n${more}`;
const shape = (written, more) => stage(`shapes: [${written}]`, more);
const load = (text, more) =>
  loadStage({ files: memoryFiles({ 'yard/stage.yaml': text, ...more }), report: new Report() }, 'yard/stage.yaml');
const BOX = 'rect: [0, 0, 9, 9]';

test.each([
  [
    shape(`{ ${BOX}, fill: sunn }`, 'colors: { sun: "#fc0" }'),
    '4:42: error: there is no colour "sunn" [did you mean "sun"?]',
  ],
  [shape(`{ ${BOX}, fill: sun }`, 'colors: { sun: yellow }'), '5:16: error: "yellow" is not a colour'],
  [shape('{ use: crain }', 'parts: { crane: [] }'), '4:21: error: there is no part "crain" [did you mean "crane"?]'],
  [shape('{ use: constructor }'), 'there is no part "constructor"'],
  [shape('{ use: a }', 'parts: { a: [use: b], b: [use: a] }'), '5:32: error: the part "a" uses itself'],
  [shape('{ path: M0 0 Q5 5 9 }'), 'has 3 numbers in "Q5 5 9", where Q takes 4 at a time'],
  [shape("{ path: 'M0 0\"/><script>' }"), 'is not SVG path data'],
  [shape('{ path: L5 5 }'), 'must start with M'],
  [shape('{ fill: "#fff" }'), '4:14: error: this shape has nothing to draw'],
  [shape(`{ ${BOX}, path: M0 0 }`), 'has both path and rect'],
  [shape(`{ shapes: [{ ${BOX}, opacty: 1 }] }`), 'did you mean "opacity"?'],
  [shape(`{ ${BOX}, repeat: { count: 1000, rows: 1000 } }`), 'this draws 1000000 shapes'],
  [shape(`{ ${BOX}, image: sky.png }`), 'cannot find the image sky.png'],
  [shape(`{ ${BOX}, image: ../sky.png }`), "outside the stage's folder"],
  [shape(`{ ${BOX}, image: sky.psd }`), 'use PNG, JPEG, WebP or SVG'],
  [stage('{ move: { drift: [1, 0] }, shapes: [] }'), 'need an `area`'],
  [stage('{ floor: 300, parallax: 1, shapes: [] }'), 'a floor cannot have `parallax`'],
])('check finds the one fault in %j', async (text, message) => {
  expect(await faults({ 'yard.yaml': text })).toEqual([expect.stringContaining(message)]);
  expect(await load(text)).toBeUndefined();
});

test('a stage is named for its folder, and carries its images with it', async () => {
  const yard = await load(shape(`{ ${BOX}, image: sky.png }`), { 'yard/sky.png': new Uint8Array([1, 2, 255]) });
  expect(yard).toMatchObject({ id: 'yard', name: 'Yard', music: 'harbour' });
  expect(yard.layers[0].shapes[0].image).toBe('data:image/png;base64,AQL/');
});

test('a layer brings the parts it uses, through other parts, and no others', async () => {
  const parts = `colors: { sun: "#fc0" }\nparts: { a: [use: b], b: [{ ${BOX}, fill: sun/50 }], c: [path: M1 1] }`;
  const [layer] = (await load(shape('{ use: a }', parts))).layers;
  expect(layer.shapes).toEqual([{ use: 0 }]);
  expect(layer.parts).toEqual([[{ use: 1 }], [{ rect: [0, 0, 9, 9], fill: '#ffcc0080' }]]);
});

test('every shipped stage has a floor, three depths, and things that move and react', async () => {
  const { stages } = await new DataFolder(DATA).index();
  expect(stages.length).toBeGreaterThanOrEqual(6);
  for (const path of stages) {
    const report = new Report();
    const loaded = await loadStage({ files: diskFiles, report }, `${DATA}/${path}`);
    expect(report.diagnostics).toEqual([]);
    expect(JSON.parse(JSON.stringify(loaded))).toEqual(loaded);
    expect(new Set(loaded.layers.map(({ parallax }) => parallax)).size).toBeGreaterThanOrEqual(3);
    expect([loaded.layers.some(({ floor }) => floor), loaded.layers.some(({ move }) => move)]).toEqual([true, true]);
    expect(loaded.layers.some(({ actor }) => actor)).toBe(true);
    expect(TRACKS.has(loaded.music)).toBe(true);
  }
});

test("the manual's examples are stages", async () => {
  const examples = [...readFileSync(`${DATA}/../docs/stages.md`, 'utf8').matchAll(/```yaml\n(.*?)```/gs)];
  expect(examples).toHaveLength(2);
  for (const [, example] of examples) expect(await faults({ 'dunes.yaml': example })).toEqual([]);
});
