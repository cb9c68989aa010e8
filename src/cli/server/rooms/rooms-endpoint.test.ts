import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { DataFolder } from '../data-folder.ts';
import { lanUrls } from '../lan-urls.ts';
import { serve } from '../serve.ts';
import { enterPair, openSocket, until } from './testing/clients.ts';

/** The server of `play`, on an author's folder. */
async function play(onlineYaml) {
  const top = await mkdtemp(join(tmpdir(), 'phasebreak-'));
  const [site, own] = [join(top, 'site'), join(top, 'own')];
  await Promise.all([mkdir(site), mkdir(own)]);
  const save = (text) => writeFile(join(own, 'online.yaml'), text);
  if (onlineYaml) await save(onlineYaml);
  const { url, close } = await serve(site, new DataFolder('data', own), { host: '127.0.0.1', port: 0 }, console.error);
  onTestFinished(() => close().then(() => rm(top, { recursive: true })));
  return { url, save };
}

const hasRooms = async (url) => (await (await fetch(`${url}data/index.json`)).json()).rooms;
const answerTo = (url, headers) =>
  openSocket(url, { headers }).then(
    () => 'open',
    (error) => error.message.slice(-3),
  );

test("rooms are open to the game's own page alone", async () => {
  const { url } = await play();
  const { origin, port } = new URL(url);
  const requests = [
    [{ Origin: origin }, 'open'],
    [{ Host: `192.168.1.5:${port}`, Origin: `http://192.168.1.5:${port}` }, 'open'],
    [{ Origin: 'http://other.test' }, '403'],
    [{ Origin: 'http://127.0.0.1:1' }, '403'],
    [{ Origin: 'null' }, '403'],
    [{ 'Sec-Fetch-Site': 'cross-site' }, '403'],
    [{ Host: `other.test:${port}`, Origin: `http://other.test:${port}` }, '403'],
    [{ Host: '[' }, '403'],
  ];
  for (const [headers, answer] of requests) expect([headers, await answerTo(url, headers)]).toEqual([headers, answer]);
  expect([await answerTo(`${url}elsewhere/`), await hasRooms(url)]).toEqual(['404', true]);
});

test.each(['enabled: false', 'enabled: flase'])('"%s" keeps rooms closed', async (text) => {
  const { url } = await play(text);
  expect([await hasRooms(url), await answerTo(url)]).toEqual([false, '404']);
});

test('rooms close and open again as online.yaml is saved', async () => {
  const { url, save } = await play();
  const [one] = await enterPair(url);
  await save('enabled: false');
  await one.reaches('unreachable');
  await save('enabled: true');
  await until(() => one.events.length === 3);
  expect(await hasRooms(url)).toBe(true);
});

test("the dev server carries rooms beside Vite's own socket", async () => {
  const cacheDir = await mkdtemp(join(tmpdir(), 'phasebreak-'));
  const vite = await createServer({
    cacheDir,
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => vite.close().then(() => rm(cacheDir, { recursive: true })));
  const [url] = (await vite.listen()).resolvedUrls.local;
  expect(await hasRooms(url)).toBe(true);
  await enterPair(url);
  const hot = new WebSocket(url, 'vite-hmr');
  expect(String((await once(hot, 'message'))[0])).toContain('connected');
  hot.close();
});

test('a server on every address names those that other machines can use', () => {
  const list = () => ({
    lo: [{ address: '127.0.0.1', family: 'IPv4', internal: true }],
    wifi: [{ address: '192.168.1.5', family: 'IPv4', internal: false }],
  });
  expect([lanUrls('0.0.0.0', '4624', list), lanUrls('127.0.0.1', '4624', list)]).toEqual([
    ['http://192.168.1.5:4624/'],
    [],
  ]);
});
