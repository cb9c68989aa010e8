import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const top = await mkdtemp(join(tmpdir(), 'phasebreak-package-'));
const repository = join(top, 'repository');
/** The test runner's NODE_ENV would reach the package's build. */
const env = { ...process.env, NODE_ENV: undefined };

async function run(cwd, command, ...args) {
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 50e6 })).stdout;
}

// A repository of the checkout as it stands, so that changes which are not committed yet are tested too.
beforeAll(async () => {
  const list = async (...flags) => (await run(ROOT, 'git', 'ls-files', '-z', ...flags)).split('\0');
  const deleted = await list('--deleted');
  for (const path of await list('--cached', '--others', '--exclude-standard'))
    if (!deleted.includes(path)) await cp(join(ROOT, path), join(repository, path));
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '--all');
  const settings = ['user.name=Test', 'user.email=test@example.org', 'commit.gpgsign=false'];
  await run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--message=Test');
}, 600_000);

afterAll(() => rm(top, { recursive: true, force: true }), 600_000);

const SOURCES = {
  async 'a tarball'() {
    const printed = await run(repository, 'npm', 'pack', '--silent', '--pack-destination', top);
    return join(top, printed.trim().split('\n').at(-1));
  },
  'a git URL': async () => `git+${pathToFileURL(repository)}`,
};

/** Starts `play` on a free loopback port, and gives its address. */
async function play(project, command) {
  const child = spawn(command, ['play', 'hero', '--port', '0', '--no-open'], {
    cwd: project,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  for await (const line of createInterface(child.stdout)) {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line) ?? [];
    if (url) return url;
  }
  throw new Error('play ended without an address.');
}

test.each(Object.keys(SOURCES))('the package installs from %s, and its commands work', async (source) => {
  const project = join(top, source);
  await mkdir(project);
  await writeFile(join(project, 'package.json'), '{ "private": true }');
  await run(project, 'npm', 'install', '--no-audit', '--no-fund', await SOURCES[source]());
  const command = join(project, 'node_modules/.bin/phasebreak');
  const phasebreak = (...args) => run(project, command, ...args);

  await phasebreak('new', 'hero');
  await writeFile(join(project, 'hero/site.yaml'), 'format: 1\ntitle: Moon Brawl\n');
  expect(await phasebreak('check', 'hero')).toContain('0 errors, 0 warnings');
  expect(JSON.parse(await phasebreak('frames', 'hero', '--json')).moves[0].startup).toBeGreaterThan(0);
  const program = "import { loadCharacter } from 'phasebreak'; console.log(typeof (await loadCharacter('kaiya')))";
  expect(await run(project, process.execPath, '--input-type=module', '--eval', program)).toBe('object\n');

  await phasebreak('build', 'hero', '--out', 'site', '--zip');
  expect(await readFile(join(project, 'site/index.html'), 'utf8')).toContain('<title>Moon Brawl</title>');
  expect(Object.keys(unzipSync(await readFile(join(project, 'site.zip'))))).toEqual(
    expect.arrayContaining(['index.html', 'workshop.html', 'service-worker.js', 'data/yours/hero/character.yaml']),
  );

  const url = await play(project, command);
  const [, script] = /<script type="module"[^>]* src="(.+?)"/.exec(await (await fetch(url)).text());
  expect((await fetch(new URL(script, url))).headers.get('content-type')).toContain('javascript');
  expect((await (await fetch(`${url}data/index.json`)).json()).characters).toContain('yours/hero/character.yaml');
});
