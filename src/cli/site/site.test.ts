import { readFile, symlink, writeFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { DATA } from '../../lab/testing/spar.ts';
import { filesBelow } from '../disk.ts';
import { DataFolder } from '../server/data-folder.ts';
import { build, built, enter, HERO, phasebreak } from '../testing/folders.ts';
import { png } from '../testing/png.ts';

const STAGE = await readFile(`${DATA}/stages/training.yaml`, 'utf8');
const OWN = { 'hero/character.yaml': HERO, 'moon.yaml': STAGE };
const ALONE = 'format: 1\nshipped_fighters: none\nshipped_stages: none\n';
const published = (path) => readFile(`../out/${path}`, 'utf8');
const indexOf = (folder = 'game') => new DataFolder(DATA, folder).index();

describe('a title and an icon', () => {
  test('reach the pages, the manifest and the index, as text', async () => {
    const title = '</title><b>"$&" & Co';
    const site = `${ALONE}title: '${title}'\ndescription: '"><i>'\nicon: art/icon.png\n`;
    await enter({ ...OWN, 'site.yaml': site, 'art/icon.png': png(192) });
    const { index, error } = await built('game');
    expect([error, index.title]).toEqual(['phasebreak: using the site settings in game/site.yaml', title]);
    const escaped = '&#60;/title&#62;&#60;b&#62;&#34;$&#38;&#34; &#38; Co';
    const page = await published('index.html');
    for (const part of [`<title>${escaped}</title>`, `<h1>${escaped}</h1>`, 'content="&#34;&#62;&#60;i&#62;"'])
      expect(page).toContain(part);
    expect(page.match(/icon[-.][\w.]+/g)).toEqual([index.icon, index.icon]);
    expect(await published('workshop.html')).toContain(`<title>${escaped} Workshop</title>`);
    expect(JSON.parse(await published('manifest.json'))).toMatchObject({
      name: title,
      icons: [{ src: index.icon, sizes: '192x192' }],
    });
    expect((await filesBelow('../out')).filter((path) => /icon/.test(path))).toEqual([index.icon]);
    expect(JSON.parse(await published('offline.json')).files).toContain(index.icon);
  });

  test.each([
    ['007', '007'],
    ['1.10 # the sequel', '1.10'],
    ['>\n  Moon\n  Brawl', 'Moon Brawl'],
  ])('title: %s is %s', async (written, title) => {
    await enter({ 'site.yaml': `format: 1\ntitle: ${written}\n` });
    expect((await indexOf()).title).toBe(title);
  });

  test('a title that a # cuts short gets a warning', async () => {
    await enter({ 'site.yaml': 'format: 1\ntitle: Brawl #2\n' });
    expect((await phasebreak('check', 'game')).error).toContain('2:8: warning: the title is only "Brawl"');
  });

  test('are found above a character’s folder', async () => {
    await enter({ ...OWN, 'site.yaml': 'format: 1\ntitle: Moon\nicon: icon.png\n', 'icon.png': png(192) });
    expect(await indexOf('game/hero')).toMatchObject({ title: 'Moon', icon: expect.stringMatching(/png$/) });
  });

  test('an icon beside a character is not an unused picture, and a small one gets a warning', async () => {
    await enter({ 'character.yaml': HERO, 'site.yaml': 'format: 1\nicon: icon.png\n', 'icon.png': png(64, 32) });
    expect(await phasebreak('check', 'game')).toMatchObject({
      out: expect.stringContaining('0 errors, 1 warning'),
      error: expect.stringContaining('site.yaml:2:7: warning: game/icon.png is 64 by 32 pixels'),
    });
  });
});

describe('leaving out shipped content', () => {
  const shippedIn = async () =>
    [...(await filesBelow('../out')), await published('data/releases/0.1.0.json')]
      .flatMap((text) => text.match(/data\/(characters|stages)\/\w+/g) ?? [])
      .filter((path, index, all) => all.indexOf(path) === index);

  test('publishes none of it', async () => {
    await enter({ ...OWN, 'site.yaml': ALONE });
    const { roster, index } = await built('game');
    expect([roster.map(({ id }) => id), index.stages]).toEqual([['hero'], ['yours/game/moon.yaml']]);
    expect(await shippedIn()).toEqual([]);
    expect(await published('data/releases/0.1.0.json')).toContain('data/rules.yaml');
  });

  test('keeps what is listed, and the files of a fighter that is extended', async () => {
    const site = 'format: 1\nshipped_fighters: no\nshipped_stages: [Training]\n';
    await enter({ 'twin.yaml': 'format: 1\nname: Twin\nextend: kaiya\n', 'site.yaml': site });
    expect((await built('game')).roster.map(({ id }) => id)).toEqual(['twin']);
    expect(await shippedIn()).toEqual(['data/characters/kaiya', 'data/stages/training']);
  });
});

test.each([
  ['shipped_fighters: none', '2:19: error: the game would have no fighter'],
  ['shipped_stages: []', '2:17: error: the game would have no stage'],
  ['shipped_fighters: [pim, kaya]', '2:25: error: there is no shipped fighter "kaya"'],
  ['shipped_fighters: pim, wren', 'write a list in brackets: [pim, wren]'],
  ['titel: Moon', 'did you mean "title"?'],
  ['title: " "', '2:8: error'],
  ['icon: missing.png', '2:7: error: cannot find the image'],
  ['icon: site.yaml', 'is not a PNG image'],
  ['icon: ../private.png', "is outside this file's folder"],
  ['icon: link.png', 'is a link that leads out of the folder'],
])('%s is an error for check, and is shown by play', async (line, message) => {
  await enter({ 'site.yaml': `format: 1\n${line}\n`, '../private.png': png(192) });
  await symlink('../private.png', 'game/link.png');
  for (const path of ['game', 'game/site.yaml'])
    expect(await phasebreak('check', path)).toMatchObject({ status: 1, error: expect.stringContaining(message) });
  const { characters, stages, icon, diagnostics } = await indexOf();
  expect([characters.length, stages.length, icon, diagnostics[0].file]).toEqual([4, 6, undefined, 'site.yaml']);
});

test('build writes nothing for a game with no fighter, and says so once', async () => {
  await enter({ 'moon.yaml': STAGE, 'site.yaml': ALONE });
  const { status, error } = await build('game');
  expect([status, error.match(/would have no fighter/g).length, await filesBelow('../out')]).toEqual([1, 1, []]);
});

test.each([
  ['title: My blog\nbaseurl: /blog\n', undefined],
  ['title: Notes\nformat: html\n', undefined],
  ['- hosts: all\n', undefined],
  ['title: {{ name }\ntheme: [\n', undefined],
  ['title: Moon\n', 'add the line format: 1'],
  ['format: 1\ntitle: Moon\nauthor: Me\n', 'site settings have no key "author"'],
  ['format: 1\nname: Moon\n', 'is read as a character'],
])('a site.yaml of %j is not the game’s, and stops nothing', async (text, warning) => {
  await enter({ ...OWN, 'site.yaml': text });
  const { title, diagnostics } = await indexOf();
  expect([title, diagnostics]).toEqual([undefined, undefined]);
  const { error } = await phasebreak('check', 'game');
  expect(error.includes('site.yaml:1:1: warning')).toBe(warning !== undefined);
  expect(error).toContain(warning ?? '');
});

test('a part of a character that is named site.yaml stays one', async () => {
  await enter({ 'character.yaml': `${HERO}include: site.yaml\n`, 'site.yaml': 'format: 1\ntitle: The Bold\n' });
  expect((await indexOf()).title).toBeUndefined();
  await writeFile('game/character.yaml', HERO);
  expect((await indexOf()).title).toBe('The Bold');
});
