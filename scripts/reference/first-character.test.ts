import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { run } from '../../src/cli/run.ts';
import { DATA } from '../roster.ts';

// `play` runs until it is stopped, so the test needs a hold on its server.
const servers = vi.hoisted(() => []);
vi.mock('../../src/cli/server/serve.ts', async (original) => {
  const { serve } = await original();
  return { serve: async (...args) => servers[servers.push(await serve(...args)) - 1] };
});

const squeezed = (text) => text.trim().replace(/ +/g, ' ');

test('every step of the first-character tutorial works as written @long', async () => {
  const page = await readFile(join(DATA, '../docs/first-character.md'), 'utf8');
  const folder = await mkdtemp(join(tmpdir(), 'phasebreak-'));
  const [home, file] = [process.cwd(), join(folder, 'hero/character.yaml')];
  await mkdir(join(folder, 'page'));
  await writeFile(join(folder, 'page/index.html'), '<!doctype html>');
  process.chdir(folder);
  try {
    let printed = '';
    for (const [, kind, block] of page.matchAll(/```(\w+)\n(.*?)```/gs)) {
      if (kind === 'text') expect(squeezed(printed)).toContain(squeezed(block));
      if (kind === 'diff') {
        const [before, after] = [block.replace(/^\+.*\n/gm, ''), block].map((lines) => lines.replace(/^./gm, ''));
        const text = await readFile(file, 'utf8');
        expect(text).toContain(before);
        await writeFile(file, text.replace(before, after));
      }
      if (kind !== 'sh') continue;
      printed = '';
      for (const line of block.trim().split('\n')) {
        const args = [...line.split(' ').slice(1), ...(line.includes(' play ') ? ['--no-open', '--port', '0'] : [])];
        const print = (text) => {
          printed += `${text}\n`;
        };
        expect(await run(args, { dataFolder: DATA, site: async () => 'page', out: print, error: print }), printed).toBe(
          0,
        );
      }
    }
    const served = await fetch(`${servers[0].url}data/yours/hero/character.yaml`);
    expect(await served.text()).toContain('flying_knee');
    expect(await readFile('site/data/yours/hero/character.yaml', 'utf8')).toContain('flying_knee');
  } finally {
    await servers[0]?.close();
    process.chdir(home);
    await rm(folder, { recursive: true });
  }
});
