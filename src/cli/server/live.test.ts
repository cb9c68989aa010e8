import { on, once } from 'node:events';
import { appendFile, symlink, utimes, writeFile } from 'node:fs/promises';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { DATA } from '../../lab/testing/spar.ts';
import { enter, HERO } from '../testing/folders.ts';
import { png } from '../testing/png.ts';
import { DataFolder } from './data-folder.ts';
import { serve } from './serve.ts';

async function play(folder) {
  const server = await serve('../page', new DataFolder(DATA, folder), { host: '127.0.0.1', port: 0 }, console.error);
  onTestFinished(() => server.close());
  return server;
}

const socketOf = (url, options) => new WebSocket(`${url.replace('http', 'ws')}data/changes`, options);

/** The paths that a page is told of when a file is saved. */
async function announced(url, file) {
  const messages = on(socketOf(url), 'message');
  await messages.next();
  await appendFile(file, '# edited\n');
  return JSON.parse((await messages.next()).value[0]);
}

test.each([
  ['the folder', 'game/hero', 'link', 'game/hero/character.yaml', 'yours/link/character.yaml'],
  ['the folder above', 'game', 'link/hero', 'game/hero/character.yaml', 'yours/hero/character.yaml'],
  ['the rules’ folder', 'game', 'link/hero', 'game/rules.yaml', 'yours/rules.yaml'],
])('a save is announced when %s is a link', async (_, target, folder, file, path) => {
  await enter({ 'hero/character.yaml': HERO, 'rules.yaml': 'format: 1\nclash: off\n' });
  await symlink(target, 'link');
  expect(await announced((await play(folder)).url, file)).toEqual([path]);
});

test('a save is announced under the name of a link that the page has read it by', async () => {
  await enter({ 'hero/character.yaml': HERO, 'common/moves.yaml': 'moves: {}\n' });
  await symlink('../common', 'game/hero/shared');
  const { url } = await play('game');
  expect((await fetch(`${url}data/yours/game/hero/shared/moves.yaml`)).status).toBe(200);
  expect(await announced(url, 'game/common/moves.yaml')).toContain('yours/game/hero/shared/moves.yaml');
});

test('a decomposed name is served and announced composed, as YAML names it', async () => {
  const path = 'zoë/spéciaux.yaml';
  await enter({ [path.normalize('NFD')]: 'moves: {}\n', '../secret.yaml': '' });
  await symlink('../secret.yaml', 'game/é.yaml'.normalize('NFD'));
  const { url } = await play('game');
  const statusOf = async (name) => (await fetch(`${url}data/yours/game/${name}`)).status;
  expect([await statusOf(path), await statusOf('é.yaml')]).toEqual([200, 404]);
  expect(await announced(url, `game/${path.normalize('NFD')}`)).toEqual([`yours/game/${path}`]);
});

test('another site’s page is not told of changes', async () => {
  await enter({ 'hero/character.yaml': HERO });
  const [error] = await once(socketOf((await play('game')).url, { origin: 'http://elsewhere.test' }), 'error');
  expect(error.message).toContain('403');
});

test.each(['index.html', 'workshop.html', 'offline.json'])('an upgrade of %s is seen', async (path) => {
  await enter({ 'hero/character.yaml': HERO });
  // As npm leaves it: of the same size, and with the same date.
  const install = async (text) => {
    await writeFile(`../page/${path}`, text);
    await utimes(`../page/${path}`, 499_162_500, 499_162_500);
  };
  await install('old');
  const { url } = await play('game');
  const { headers } = await fetch(url + path);
  await install('new');
  const validators = {
    'If-None-Match': headers.get('etag') ?? '',
    'If-Modified-Since': headers.get('last-modified') ?? '',
  };
  expect(headers.get('cache-control')).toMatch(/^no-(cache|store)$/);
  expect(await (await fetch(url + path, { headers: validators })).text()).toBe('new');
});

test('the page has the title and the icon that site.yaml now gives', async () => {
  await enter({ 'site.yaml': 'format: 1\ntitle: Moon\n', 'icon.png': png(192) });
  const { url } = await play('game');
  const text = async (path) => (await fetch(url + path)).text();
  expect(await text('?mode=cpu')).toContain('<title>Moon</title>');
  await writeFile('game/site.yaml', 'format: 1\ntitle: Sun\nicon: icon.png\n');
  const { title, icon } = JSON.parse(await text('data/index.json'));
  expect([title, JSON.parse(await text('manifest.json')).name]).toEqual(['Sun', 'Sun']);
  expect(await text('workshop')).toContain(icon);
  expect(png(192).equals(Buffer.from(await (await fetch(url + icon)).arrayBuffer()))).toBe(true);
});
