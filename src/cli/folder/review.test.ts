import { readFileSync } from 'node:fs';
import { symlink } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { build, built, enter, HERO, json, lightDamage, phasebreak } from '../testing/folders.ts';

const STAGE = readFileSync('data/stages/training.yaml', 'utf8');
const AS_JSON = '{ "format": 1, "name": "Rival" }';
const KEYS = 'actions: { light: { keys1: KeyJ } }\n';

test.each([
  [{ 'rules.yml': lightDamage(5) }, 'rules.yml', 'move or rename it to game/rules.yaml'],
  [{ 'Rules.YAML': 'chip_ko: false' }, 'Rules.YAML', 'move or rename it to game/rules.yaml'],
  [{ 'rules.json': '{ "chip_ko": false }' }, 'rules.json', 'move or rename it to game/rules.yaml'],
  [{ 'rules.yaml': lightDamage(5), 'hero/rules.yaml': lightDamage(6) }, 'hero/rules.yaml', 'move its keys into'],
  [{ 'hero/controls.yaml': KEYS }, 'hero/controls.yaml', 'move or rename it to game/controls.yaml'],
  [{ 'net.yaml': 'relays: wss://own.test' }, 'net.yaml', 'move or rename it to game/online.yaml'],
  [{ 'keys.yaml': KEYS }, 'keys.yaml', 'move or rename it to game/controls.yaml'],
  [{ 'rival.json': AS_JSON }, 'rival.json', 'change its ending to .yaml'],
  [{ 'yard.json': '{ "format": 1, "name": "Yard", "layers": [] }' }, 'yard.json', 'change its ending to .yaml'],
  [{ 'rival/character.yml': HERO }, 'rival/character.yml', 'rename the file to character.yaml'],
  [{ 'rival/Character.yaml': HERO }, 'rival/Character.yaml', 'rename the file to character.yaml'],
  [{ 'Wren.yaml': HERO }, 'Wren.yaml', 'rename it to wren'],
  [{ 'hero.yaml': HERO }, 'hero.yaml', 'rename one file or folder'],
  [{ 'a/yard.yaml': STAGE, 'b/yard/stage.yml': STAGE }, 'b/yard/stage.yml', 'rename one file or folder'],
  [{ 'hero/rival.yaml': HERO }, 'hero/rival.yaml', 'give it a folder of its own'],
  [{ 'rival.yaml': 'extend: hero\n' }, 'rival.yaml', 'add the line name:'],
  [{ 'rival.yaml': 'extend: hero\nname: Rival\nstage: harbor\n' }, 'rival.yaml', 'did you mean "harbour"?'],
  [{ 'hero/more.yaml': 'health: 700\n' }, 'hero/more.yaml', 'name it under "include"'],
  [{ 'music/a.ogg': '', 'music/b.mid': '' }, 'music/a.ogg', 'name it under a character\'s "sounds"'],
  [{ 'hero/sheet.json': '{ "frames": {}, "meta": {} }' }, 'hero/sheet.json', 'name it under "look"'],
  [{ 'hero/portrait.png': '' }, 'hero/portrait.png', 'name it in a character\'s "look"'],
  [{ 'rules.yaml': lightDamage(5), 'a/b/deep.yaml': HERO }, 'a/b/deep.yaml', '--rules'],
])('check warns of %o', async (files, file, mend) => {
  await enter({ 'hero/character.yaml': HERO, ...files });
  expect((await json('check', 'game')).diagnostics).toMatchObject([
    { severity: 'warning', file: `game/${file}`, mend: expect.stringContaining(mend) },
  ]);
});

test('build gives the same warnings, and still writes the site', async () => {
  await enter({ 'hero.yaml': HERO, 'rules.yml': lightDamage(5) });
  expect(await build('game')).toMatchObject({
    status: 0,
    error: expect.stringContaining('game/rules.yml:1:1: warning: play and build leave out this file'),
  });
});

test('a link that leads out of the folder gets a warning', async () => {
  await enter({ 'hero.yaml': HERO, '../rival/character.yaml': HERO });
  await symlink('../rival', 'game/rival');
  expect((await json('check', 'game')).diagnostics).toMatchObject([
    { file: 'game/rival', mend: 'put a copy in its place' },
  ]);
});

test('files that take effect, and those of other programs, get no warning', async () => {
  await enter({
    'character.yaml': `format: 1\ninclude: parts.yaml\nsounds: { shout: sounds/shout.WAV }\n`,
    'parts.yaml': `${HERO.replace('format: 1', '')}  yell: { like: poke, input: 5M, script: [{ play_sound: shout }] }\n`,
    'sounds/shout.WAV': '',
    'team/flow.yaml': AS_JSON,
    'team/short.YML': HERO,
    'places/harbour/stage.yml': STAGE,
    'package.json': '{ "name": "mine", "scripts": {}, "private": true }',
    'pictures/fight.png': '',
    'README.md': '',
  });
  expect(await phasebreak('check', 'game')).toMatchObject({ status: 0, error: '' });
  const { error, roster, index } = await built('game');
  expect([
    error,
    roster
      .slice(8)
      .map(({ id }) => id)
      .sort(),
  ]).toEqual(['', ['flow', 'game', 'short']]);
  expect(index.stages.filter((path) => path.includes('harbour'))).toEqual(['yours/game/places/harbour/stage.yml']);
});

test.each([
  ['game', 'yours/game/controls.yaml'],
  ['game/hero', 'yours/controls.yaml'],
])('a build of %s has the author’s controls', async (folder, path) => {
  await enter({ 'hero/character.yaml': HERO, 'controls.yaml': KEYS });
  const { error, index, content } = await built(folder);
  expect([error, index.controls]).toEqual(['phasebreak: using the controls in game/controls.yaml', path]);
  expect(content.controls.actions.find(({ id }) => id === 'light')).toMatchObject({ keys1: 'KeyJ', keys2: 'Comma' });
  expect(await phasebreak('check', 'game')).toMatchObject({ status: 0, error: '' });
});

test('a build has the author’s pads, and check and build refuse a broken table', async () => {
  const table = 'pads: [{ name: Cabinet, ids: 16c0:05e1, layout: android }]';
  await enter({ 'pads.yaml': table });
  const { error, content } = await built('game');
  expect([error, content.controls.pads[0].name]).toEqual([
    'phasebreak: using the pad table in game/pads.yaml',
    'Cabinet',
  ]);
  await enter({ 'pads.yaml': table.replace('android', 'andriod') });
  expect(await built('game')).toEqual({ status: 1, error: expect.stringMatching(/game\/pads\.yaml:1:49: error: /) });
  expect(await phasebreak('check', 'game')).toMatchObject({ status: 1 });
});

test('build refuses broken controls, at their place on disk', async () => {
  await enter({ 'controls.yaml': KEYS.replace('KeyJ', 'j') });
  expect(await built('game')).toEqual({
    status: 1,
    error: expect.stringMatching(/game\/controls\.yaml:1:28: error: /),
  });
});

test.each([
  ['game', 'yours/game/online.yaml'],
  ['game/hero', 'yours/online.yaml'],
])('a build of %s has the author’s online settings, and carries no rooms', async (folder, path) => {
  await enter({ 'hero/character.yaml': HERO, 'online.yaml': 'relays: wss://own.test\n' });
  const { error, index, content } = await built(folder);
  expect(error).toBe('phasebreak: using the online settings in game/online.yaml');
  expect([index.online, index.rooms, content.diagnostics]).toEqual([path, undefined, []]);
  expect(await phasebreak('check', 'game')).toMatchObject({ status: 0, error: '' });
});

test('build and check refuse broken online settings', async () => {
  await enter({ 'online.yaml': 'relays: https://own.test\n' });
  expect(await built('game')).toEqual({ status: 1, error: expect.stringMatching(/game\/online\.yaml:1:9: error: /) });
  expect(await phasebreak('check', 'game')).toMatchObject({ status: 1 });
});

test('check leaves out the earlier releases in a data folder', async () => {
  await enter({ 'data/hero.yaml': HERO, 'data/releases/1/hero.yaml': `${HERO}helth: 1\n` });
  const expected = { files: ['game/data/hero.yaml'], diagnostics: [] };
  expect([await json('check', 'game'), await json('check', 'game/data')]).toEqual([expected, expected]);
});
