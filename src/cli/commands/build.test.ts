import { readdir, readFile, writeFile } from 'node:fs/promises';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { DATA } from '../../lab/testing/spar.ts';
import { itchRefusals } from '../site/itch-limits.ts';
import { built, enter, HERO, phasebreak } from '../testing/folders.ts';

/** Quick to compile. */
const SMALL = {
  'hero/character.yaml': HERO,
  'flat.yaml': await readFile(`${DATA}/stages/training.yaml`, 'utf8'),
  'site.yaml': 'format: 1\nshipped_fighters: none\nshipped_stages: none\n',
};
const written = async () => (await readdir('.')).filter((name) => name !== 'game').sort();

test.each([
  ['--zip', ['site.zip']],
  ['--zip my.zip', ['my.zip']],
  ['--zip --out my.zip', ['my.zip']],
  ['--out web/ --zip', ['web', 'web.zip']],
  ['--out 1.10', ['1.10']],
  ['--out=007', ['007']],
])('build %s writes %j', async (options, names) => {
  await enter(SMALL);
  expect([(await phasebreak('build', 'game', ...options.split(' '))).status, await written()]).toEqual([0, names]);
});

test('a zip has the folder’s files at its root, and replaces only an earlier build', async () => {
  await enter(SMALL);
  const again = () => phasebreak('build', 'game', '--out', 'web', '--zip', 'my.zip');
  expect([(await again()).status, (await again()).status]).toEqual([0, 0]);
  const zipped = unzipSync(await readFile('my.zip'));
  expect(Object.keys(zipped)).toEqual(expect.arrayContaining(['index.html', '.nojekyll', 'data/index.json']));
  for (const [path, bytes] of Object.entries(zipped)) expect((await readFile(`web/${path}`)).equals(bytes)).toBe(true);
  await writeFile('my.zip', 'my sources');
  expect([(await again()).error, await readFile('my.zip', 'utf8')]).toEqual([
    expect.stringContaining('is not an earlier build'),
    'my sources',
  ]);
});

test.each([
  [['--zip', 'game'], 'a name that ends in .zip'],
  [['game', '--out', ''], '--out is empty'],
  [['game', '--out', 'a', '--out', 'b'], 'give --out once'],
])('build %j is a mistake in the command', async (args, message) => {
  await enter(SMALL);
  expect(await phasebreak('build', ...args)).toMatchObject({ status: 2, error: expect.stringContaining(message) });
  expect(await written()).toEqual([]);
});

test('names that look like numbers stay as they were typed', async () => {
  await enter({ '../007/character.yaml': HERO, '../1.10': 'format: 1\nweights: { light: { damage: 41 } }\n' });
  for (const args of [
    ['--json', '007', '--rules', '1.10'],
    ['007', '--rules=1.10', '--json'],
  ])
    expect(JSON.parse((await phasebreak('frames', ...args)).out).moves[0].damage).toBe(41);
  expect((await phasebreak('play', '--port', '1.10')).error).toContain('not "1.10"');
});

test('itch.io’s limits get a warning', async () => {
  const deep = `${'a'.repeat(120)}/${'b'.repeat(120)}.yaml`;
  await enter({ ...SMALL, 'hero/character.yaml': `${HERO}include: ${deep}\n`, [`hero/${deep}`]: 'health: 900\n' });
  expect((await phasebreak('build', 'game', '--zip')).error).toMatch(/itch.io will refuse site.zip: .* 267 characters/);
  const filesOf = (count, length) => new Map(Array.from({ length: count }, (_, at) => [`${at}`, { length }]));
  expect([filesOf(1000, 5e5), filesOf(1001, 1), filesOf(1, 201e6), filesOf(3, 2e8)].map(itchRefusals)).toEqual([
    [],
    ['it has 1001 files, and the limit is 1000'],
    ['0 is 201 MB, and the limit is 200 MB'],
    ['it unpacks to 600 MB, and the limit is 500 MB'],
  ]);
});

test('decomposed names are published under the paths that the index and the files ask for', async () => {
  const [zoe, moves] = ['zoë', 'coups-spéciaux.yaml'];
  await enter({
    ...SMALL,
    [`${zoe.normalize('NFD')}/character.yaml`]: `${HERO}include: ${moves}\n`,
    [`${zoe.normalize('NFD')}/${moves}`]: 'health: 900\n',
  });
  const { index } = await built('game');
  expect(index.characters).toContain(`yours/game/${zoe}/character.yaml`);
  expect((await readdir(`../out/data/yours/game/${zoe}`)).sort()).toEqual(['character.yaml', moves]);
});

test('schema prints a kind’s JSON Schema', async () => {
  expect(JSON.parse((await phasebreak('schema', 'site')).out).properties).toHaveProperty('shipped_fighters');
  expect(await phasebreak('schema', 'stag')).toMatchObject({ status: 2, error: expect.stringContaining('"stage"?') });
});
