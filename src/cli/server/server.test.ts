import { mkdir, mkdtemp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { DATA } from '../../lab/testing/spar.ts';
import { run } from '../run.ts';
import { DataFolder } from './data-folder.ts';
import { serve } from './serve.ts';

const top = await mkdtemp(join(tmpdir(), 'phasebreak-'));
const at = (path) => join(top, path);
const HERO = 'format: 1\nname: Zoë\n';
const FILES = {
  'site/index.html': '<!doctype html>',
  'site/assets/game.js': '',
  'outside.yaml': 'secret: 1',
  'my fighters/zoë/character.yaml': `${HERO}include: moves.yaml\n`,
  'my fighters/zoë/moves.yaml': 'moves: {}\n',
  'my fighters/kaiya.yaml': 'format: 1\nname: Other Kaiya\n',
  'my fighters/try.scenario.yaml': 'name: A\np1: { character: zoë }\np2: { character: zoë }\n',
  'my fighters/notes.txt': 'private',
  'my fighters/.hidden.yaml': 'secret: 1',
};
for (const [path, text] of Object.entries(FILES)) {
  await mkdir(join(at(path), '..'), { recursive: true });
  await writeFile(at(path), text);
}
await symlink(at('outside.yaml'), at('my fighters/link.json'));
await symlink(top, at('my fighters/up'));

const server = await serve(
  at('site'),
  new DataFolder(DATA, at('my fighters')),
  { host: '127.0.0.1', port: 0 },
  console.error,
);
const { port } = new URL(server.url);
const YOURS = '/data/yours/my%20fighters';
afterAll(async () => {
  await server.close();
  await rm(top, { recursive: true });
});

/** `fetch` would tidy the path and refuse the Host header. */
function ask(path, { body, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const sent = request({ host: '127.0.0.1', port, path, ...options }, async (response) => {
      resolve({
        status: response.statusCode,
        etag: response.headers.etag,
        text: Buffer.concat(await response.toArray()).toString(),
      });
    });
    sent.on('error', reject).end(body);
  });
}
const put = (path, body, headers) => ask(path, { method: 'PUT', body, headers });
const NEW = { 'If-None-Match': '*' };

describe('serving', () => {
  test('the author’s characters join the index, and replace a shipped one with their id', async () => {
    const { characters } = JSON.parse((await ask('/data/index.json')).text);
    expect(characters.filter((path) => /zoë|kaiya|try|moves/.test(path))).toEqual([
      'yours/my fighters/zoë/character.yaml',
      'yours/my fighters/kaiya.yaml',
    ]);
    expect([(await ask(`${YOURS}/zo%C3%AB/moves.yaml`)).text, (await ask('/')).status]).toEqual(['moves: {}\n', 200]);
  });

  test.each([
    '../outside.yaml',
    '..%2Foutside.yaml',
    '%2e%2e/outside.yaml',
    '..%5Coutside.yaml',
    'link.json',
    'up/outside.yaml',
    '.hidden.yaml',
    'notes.txt',
    '%00.yaml',
    '%E0.yaml',
  ])('%s is neither served nor written', async (path) => {
    expect([400, 404]).toContain((await ask(`${YOURS}/${path}`)).status);
    expect([400, 403]).toContain((await put(`${YOURS}/${path}`, 'x', NEW)).status);
  });

  test('a save is announced', async () => {
    const stream = (await fetch(`${server.url}data/changes`)).body.pipeThrough(new TextDecoderStream());
    await writeFile(at('my fighters/zoë/moves.yaml'), 'moves: {}\n# edited\n');
    let heard = '';
    for await (const text of stream) {
      heard += text;
      if (heard.includes('moves.yaml')) break;
    }
    expect(heard).toContain('"yours/my fighters/zoë/moves.yaml"');
  });
});

describe('saving', () => {
  test('writes a new file, and replaces it only from the version that is there', async () => {
    const path = `${YOURS}/new/character.yaml`;
    const first = await put(path, 'one', NEW);
    await writeFile(at('my fighters/new/character.yaml'), 'theirs');
    expect([
      first.status,
      (await put(path, 'two', { 'If-Match': first.etag })).status,
      (await put(path, 'two', NEW)).status,
    ]).toEqual([204, 412, 412]);
    const { etag, text } = await ask(path);
    const both = await Promise.all(['a', 'b'].map((body) => put(path, body, { 'If-Match': etag })));
    expect([text, both.map(({ status }) => status).sort(), (await put(path, 'c')).status]).toEqual([
      'theirs',
      [204, 412],
      428,
    ]);
    await rm(at('my fighters/new'), { recursive: true });
  });

  test.each([
    [`${YOURS}/a.yaml`, { Origin: 'http://elsewhere.test' }],
    [`${YOURS}/a.yaml`, { Origin: 'null' }],
    [`${YOURS}/a.yaml`, { Host: `elsewhere.test:${port}`, Origin: `http://elsewhere.test:${port}` }],
    [`${YOURS}/a.yaml`, { 'Sec-Fetch-Site': 'same-site' }],
    [`${YOURS}/a.js`, {}],
    ['/data/characters/a.yaml', {}],
  ])('%s with %j is refused', async (path, headers) => {
    expect((await put(path, 'x', { ...NEW, ...headers })).status).toBe(403);
  });
});

describe('new and build', () => {
  async function phasebreak(...args) {
    const errors = [];
    const status = await run(args, {
      dataFolder: DATA,
      site: async () => at('site'),
      out: () => {},
      error: (text) => errors.push(text),
    });
    return [status, errors.join('\n')];
  }

  test('new writes a starter that checks, passes its scenario and links a schema, and overwrites nothing', async () => {
    const folder = at('true');
    expect([
      await phasebreak('new', folder),
      await phasebreak('check', folder),
      await phasebreak('sim', `${folder}/combo.scenario.yaml`),
    ]).toEqual(Array(3).fill([0, '']));
    const schema = /\$schema=(\S+)/.exec(await readFile(`${folder}/character.yaml`, 'utf8'))[1];
    expect(JSON.parse(await readFile(join(folder, schema), 'utf8')).properties).toHaveProperty('moves');
    expect(await phasebreak('new', folder)).toEqual([1, expect.stringContaining('already there')]);
  });

  test('build publishes what the game reads and no more, and replaces only its own earlier build', async () => {
    const out = at('my fighters/site');
    const written = [0, expect.stringContaining('link.json:1:1: warning: play and build do not follow this link')];
    expect(await phasebreak('build', at('my fighters'), '--out', out)).toEqual(written);
    await writeFile(`${out}/CNAME`, '');
    expect(await phasebreak('build', at('my fighters'), '--out', out)).toEqual(written);
    const paths = (await readdir(out, { recursive: true })).filter((path) => /yours.*\.|CNAME|html/.test(path));
    expect(paths.map((path) => path.split('/').at(-1)).sort()).toEqual([
      'CNAME',
      'character.yaml',
      'index.html',
      'kaiya.yaml',
      'moves.yaml',
    ]);
    expect(await phasebreak('build', '--out', at('my fighters'))).toEqual([
      1,
      expect.stringContaining('holds other files'),
    ]);
  });

  test('build refuses a broken character, naming its file on disk', async () => {
    await mkdir(at('broken'));
    await writeFile(at('broken/character.yaml'), `${HERO}helth: 1\n`);
    expect(await phasebreak('build', at('broken'), '--out', at('never'))).toEqual([
      1,
      expect.stringContaining(`${at('broken/character.yaml')}:3:1: error`),
    ]);
  });
});
