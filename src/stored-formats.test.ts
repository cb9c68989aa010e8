import { readdir, readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { DEVICE_SETUPS } from './app/connect-input.ts';
import { RECEIVED_FIGHTERS } from './app/received/record.ts';
import { SETTINGS } from './app/settings.ts';
import { SavedRecords } from './app/storage/saved-records.ts';
import { run } from './cli/run.ts';
import { PROFILES } from './features/controls/stored-profiles.ts';
import { DUMMY_RECORDINGS, TRAINING_SETTINGS } from './features/training/storage.ts';
import { FOUND_TRIALS } from './features/trials/find-trials.ts';
import { importProfile } from './input/setup/profiles.ts';
import { PLAYER_RECORDS } from './lab/player-records.ts';
import { mutated } from './lab/testing/mutate.ts';
import { DATA } from './lab/testing/spar.ts';

// What users stored with format 1 must open whole in every release. Add fixtures; never edit these.

const FIXTURES = `${DATA}/../fixtures/format-1`;
const KINDS = [
  SETTINGS,
  DEVICE_SETUPS,
  PROFILES,
  TRAINING_SETTINGS,
  DUMMY_RECORDINGS,
  PLAYER_RECORDS,
  FOUND_TRIALS,
  RECEIVED_FIGHTERS,
];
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
  const name = file.replace('.json', '');
  const storage = { getItem: (key) => (key === `phasebreak.${name}` ? stored : null) };
  const records = new SavedRecords(
    () => storage,
    (notice) => notices.push(notice),
  );
  expect([records.open(KINDS.find((kind) => kind.name === name)).value, notices]).toEqual([
    expect.objectContaining(JSON.parse(stored)),
    [],
  ]);
});

test('every record of a browser that played release 0.1.0 opens whole', async () => {
  const { localStorage } = JSON.parse(await text('edition-1/browser-storage.json'));
  const stored = new Map(localStorage.map(({ name, value }) => [name, value]));
  const records = new SavedRecords(() => ({ getItem: (key) => stored.get(key) }), expect.fail);
  for (const [key, value] of stored) {
    const kind = KINDS.find(({ name }) => key === `phasebreak.${name}`);
    expect(records.open(kind).value, key).toMatchObject(JSON.parse(value));
  }
  expect(stored.size).toBe(6);
});

test('an exported profile opens whole, and mutations of it end in a profile or a reason', () => {
  expect(importProfile(profile).value).toEqual(JSON.parse(profile).profile);
  const kinds = Array.from({ length: 3000 }, (_, seed) => importProfile(mutated(profile, seed))).map((result) =>
    result.ok ? result.value.device : result.reason.length > 9 && 'reason',
  );
  expect(new Set(kinds)).toEqual(new Set(['pad', 'reason']));
});
