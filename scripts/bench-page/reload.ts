import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from '@playwright/test';
import { OUT } from '../../e2e/driving/site.ts';
import { serve } from '../../src/cli/server/serve.ts';
import { Shelf } from '../../src/cli/server/shelf.ts';
import { percentile } from '../bench/percentile.ts';
import { DATA } from '../roster.ts';

const SAVES = 9;

/** From saving a copy of a shipped fighter under `play` to the frame that has its new health. */
export async function measureReload(browser: Browser): Promise<Record<string, number>> {
  const folder = await mkdtemp(join(tmpdir(), 'phasebreak-'));
  await cp(`${DATA}/characters/kaiya`, join(folder, 'hero'), { recursive: true });
  const file = join(folder, 'hero/character.yaml');
  const text = (await readFile(file, 'utf8')).replace(/^health: .*\n/m, '');
  const server = await serve(`${OUT}/site`, new Shelf(DATA, folder), { host: '127.0.0.1', port: 0 }, console.error);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    await page.goto(`${server.url}?mode=training&p1=hero&p2=bollard&stage=harbour`);
    await page.waitForFunction(() => (window.phasebreak?.fight()?.tick ?? 0) > 180, undefined, { timeout: 120_000 });
    const times: number[] = [];
    for (let health = 500; times.length < SAVES; health++) {
      const start = performance.now();
      await writeFile(file, `${text}\nhealth: ${health}\n`);
      await page.waitForFunction((wanted) => window.phasebreak?.fight()?.fighters[0].health === wanted, health);
      times.push(performance.now() - start);
      await page.waitForTimeout(500);
    }
    return { reloadMillis: percentile(times, 0.5), reloadSlowestMillis: Math.max(...times) };
  } finally {
    await page.close();
    await server.close();
    await rm(folder, { recursive: true });
  }
}
