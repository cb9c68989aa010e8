import { readdir, readFile, symlink } from 'node:fs/promises';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bytesOf, tinFiles } from '../../mugen/testing/character.ts';
import { exists } from '../disk.ts';
import { enter, json, phasebreak } from '../testing/folders.ts';

const inFolder = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, file]) => [`tin/${path}`, bytesOf(file)]));
const TIN = inFolder(tinFiles());

test('it reports its moves and what it skipped, and the folder passes check', async () => {
  await enter(TIN);
  const report = await json('import', 'game/tin/tin.def', '--out', 'out/tin');
  expect(Object.keys(report)).toEqual(['name', 'moves', 'skipped']);
  expect(report.moves).toContainEqual({ id: expect.any(String), state: 200, input: '5L' });
  expect(report.skipped).toContainEqual({ file: 'tin.air', line: expect.any(Number), what: expect.any(String) });
  expect(await json('check', 'out/tin')).toMatchObject({ diagnostics: [] });
});

test('a .def, its folder and a zip give the same character @long', async () => {
  await enter({ ...TIN, 'tin.zip': zipSync(TIN) });
  const report = await json('import', 'game/tin/tin.def', '--out', 'tin');
  expect(await json('import', 'game/tin.zip', '--out', 'zipped')).toEqual(report);
  expect((await phasebreak('import', 'game/tin', '--out', '1.10')).out).toContain(
    'Wrote Tin, by The Phasebreak project, to 1.10',
  );
  expect(await readFile('1.10/ReadMe.txt', 'utf8')).toContain('wind-up toy');
});

test('--six-buttons leaves out the Phase system @long', async () => {
  await enter(TIN);
  await phasebreak('import', 'game/tin', '--out', 'tin', '--six-buttons');
  const ids = (await json('frames', 'tin', '--system')).moves.map(({ id }) => id);
  expect([ids.length > 0, ids.includes('parry')]).toEqual([true, false]);
});

test.each([
  [['game/tin'], 2, 'with --out DIR'],
  [['game/tin', '--out', 'game'], 1, 'game is already there and is not an empty folder'],
  [['game/tin', '--out', 'game/tin.rar'], 1, 'is already there'],
  [['game/tin.rar', '--out', 'out'], 1, 'Unpack it, and import the folder'],
  [['game/nobody', '--out', 'out'], 1, 'There is no file or folder game/nobody.'],
  [['game/cut.zip', '--out', 'out'], 1, 'cut.zip is damaged'],
])('import %j is refused, and writes nothing', async (args, status, message) => {
  await enter({ ...TIN, 'tin.rar': 'Rar!', 'cut.zip': zipSync(TIN).subarray(0, 2000) });
  const before = await readdir('.', { recursive: true });
  expect(await phasebreak('import', ...args)).toEqual({ status, out: '', error: expect.stringContaining(message) });
  expect(await readdir('.', { recursive: true })).toEqual(before);
});

test('files outside the character are not read, by a path or by a link', async () => {
  const def = tinFiles()['tin.def'].replace('tin.snd', '../outside.snd');
  await enter({ ...TIN, 'tin/tin.def': def, 'outside.snd': TIN['tin/tin.snd'], 'diary.txt': 'private' });
  await symlink('../diary.txt', 'game/tin/licence.txt');
  const { skipped } = await json('import', 'game/tin/tin.def', '--out', 'out');
  expect(skipped).toContainEqual({ file: 'tin.def', line: 15, what: '../outside.snd is missing' });
  expect(await exists('out/licence.txt')).toBe(false);
});
