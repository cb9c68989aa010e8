import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jobsOf } from '../compiled/job.ts';
import { runJob } from '../compiled/run-job.ts';
import { memoryFiles } from '../source/files.ts';

const SHIPPED = {
  'data/controls.yaml': readFileSync('data/controls.yaml', 'utf8'),
  'data/pads.yaml': readFileSync('data/pads.yaml', 'utf8'),
};

async function compile(own, shipped = SHIPPED) {
  const { controls } = jobsOf({ characters: [], stages: [], pads: own && 'yours/pads.yaml' }, 'data');
  const { value, diagnostics } = await runJob(controls, memoryFiles({ ...shipped, 'data/yours/pads.yaml': own }));
  const said = diagnostics.map(
    ({ file, line, severity, message, mend }) => `${file}:${line} ${severity}: ${message} [${mend}]`,
  );
  return { pads: value.pads, said };
}

test('the shipped table has no fault, and lists each product before its vendor', async () => {
  const { pads, said } = await compile();
  expect(said).toEqual([]);
  expect(pads.map(({ ids }) => Number(ids[0].endsWith('*'))).join('')).toMatch(/^0+1+$/);
});

test('a site without the table has its controls', async () => {
  expect(await compile(undefined, { ...SHIPPED, 'data/pads.yaml': undefined })).toEqual({ pads: [], said: [] });
});

test('an author’s entries come first, and can use the shipped layouts', async () => {
  const { pads, said } = await compile('pads: [{ name: 360, ids: 0F0D:0E10, layout: android }]');
  expect([said, pads[0]]).toMatchObject([
    [],
    { name: '360', ids: ['0f0d:0e10'], controls: { button9: 'button11', button12: 'hat_up' } },
  ]);
});

const USED = 'pads: [{ name: A, ids: 1234:*, layout: mine }]\nlayouts:\n  mine:';

test.each([
  ['pads:\n  - { name: A, ids: 1234, layout: android }', /:2 error: .*four hex digits/],
  ['pads:\n  - { name: A, ids: f0d:88, layout: android }', /:2 error: .*four hex digits/],
  [
    'pads:\n  - { name: A, ids: 1234:*, layout: andriod }',
    /:2 error: there is no layout "andriod" \[did you mean "android"/,
  ],
  ['pads:\n  - { name: A, ids: [], layout: android }', /:2 warning: this entry covers no device/],
  ['pads:\n  - { name: A, ids: [1234:*, 1234:*], layout: android }', /:2 warning: 1234:\* is already listed/],
  [`${USED} { south: button0, east: button1, start: 9 }`, /:3 error: .*like button0/],
  [`${USED} { south: button0, east: button1, strat: button9 }`, /:3 error: .*did you mean "start"/],
  [`${USED} { south: button0, east: button1 }`, /:3 warning: the layout "mine" has no start/],
  [`${USED} { south: button0, east: button1, start: button1 }`, /:3 warning: button1 is also "east"/],
  ['layouts:\n  mine: { south: button0, east: button1, start: button9 }', /:2 warning: no pad has the layout "mine"/],
])('%j is reported at its line, and the shipped table still loads', async (own, message) => {
  const { pads, said } = await compile(own);
  expect(said).toEqual([expect.stringMatching(message)]);
  expect([said[0].split(':')[0], pads.at(-1).name]).toEqual(['data/yours/pads.yaml', 'Pad']);
});
