import { readdir, readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { run } from './cli/run.ts';
import { importProfile } from './input/setup/profiles.ts';
import { mutated } from './lab/testing/mutate.ts';
import { DATA } from './lab/testing/spar.ts';
import { openSaved } from './app/storage/saved-records.ts';

// What users stored with format 1 must open whole in every release. Add fixtures; never edit these.

const FIXTURES = `${DATA}/../fixtures/format-1`;
const text = (path) => readFile(`${FIXTURES}/${path}`, 'utf8');
const profile = await text('stick.profile.json');

test.each([
  ['check', `${FIXTURES}/characters`],
  ['check', `${FIXTURES}/grid.stage.yaml`],
  ['sim', `${FIXTURES}/opening.scenario.yaml`],
])('%s %s succeeds', async (...args) => {
  const errors = [];
  expect(
    await run(args, { dataFolder: DATA, out: () => {}, error: (line) => errors.push(line) }),
    errors.join('\n'),
  ).toBe(0);
});

test.each(await readdir(`${FIXTURES}/storage`))('stored %s opens whole', async (file) => {
  const stored = await text(`storage/${file}`);
  const notices = [];
  const shelf = { getItem: (key) => (key === `phasebreak.${file.replace('.json', '')}` ? stored : null) };
  const saved = openSaved(
    () => shelf,
    (notice) => notices.push(notice),
  );
  const { format: _, ...values } = JSON.parse(stored);
  expect([Object.values(saved).map(({ value }) => value), notices]).toEqual([
    expect.arrayContaining([expect.objectContaining(values)]),
    [],
  ]);
});

test('an exported profile opens whole, and mutations of it end in a profile or a reason', () => {
  expect(importProfile(profile)).toEqual(JSON.parse(profile).profile);
  const kinds = Array.from({ length: 3000 }, (_, seed) => importProfile(mutated(profile, seed))).map(
    (result) => result.device ?? (result.length > 9 && 'reason'),
  );
  expect(new Set(kinds)).toEqual(new Set(['pad', 'reason']));
});
