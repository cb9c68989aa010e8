// Plays a seeded fight on every stage at 1280x720, and compares its frame rate with an empty page's.
// Usage: npm run bench:render -- [stage ids]
import { mkdtemp, rm } from 'node:fs/promises';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { DataFolder } from '../src/cli/server/data-folder.ts';
import { percentile } from './bench/percentile.ts';
import type { Measurement } from './bench-render/page.ts';
import { launchOptions } from './chromium/find.ts';

const PAGE = 'scripts/bench-render/index.html';
const SECONDS = 10;
const RUNS = 3;
const MIN_FRAME_RATE_SHARE = 0.9;

/** `work` is the page's processor time for each frame of the fight, which a busy machine hardly changes. */
async function measure(browser: Browser, url: string, stage: string): Promise<Measurement & { work: number }> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(url);
  const tools = await page.context().newCDPSession(page);
  await tools.send('Performance.enable');
  const busySeconds = async (): Promise<number> =>
    (await tools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN;
  await page.evaluate(([path, seconds]) => window.prepare(path, seconds), [`data/${stage}`, SECONDS / 4] as const);
  const before = await busySeconds();
  const result = await page.evaluate((seconds) => window.measure(seconds), SECONDS);
  const work = (((await busySeconds()) - before) * 1000) / (result.fight * SECONDS);
  await page.close();
  return { ...result, work };
}

/** The median of several runs, since anything else on the machine takes frames too. */
async function frameRateShare(browser: Browser, url: string, stage: string): Promise<number> {
  const shares: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const { renderer, empty, fight, work, script, load, reload } = await measure(browser, url, stage);
    shares.push(fight / empty);
    const rates = `${fight.toFixed(1)} of ${empty.toFixed(1)} fps (${Math.round((fight / empty) * 100)}%)`;
    console.log(`${stage} on ${renderer}: ${rates}, load average ${loadavg()[0]?.toFixed(1)}
  a frame: ${work.toFixed(1)} ms of the main thread; script ${script[0].toFixed(1)} ms, 99th percentile ${script[1].toFixed(1)} ms
  ready in ${Math.round(load)} ms, and in ${Math.round(reload)} ms after an edit`);
  }
  return percentile(shares, 0.5);
}

const wanted = process.argv.slice(2);
const stages = (await new DataFolder('data').index()).stages.filter(
  (path) => wanted.length === 0 || wanted.includes(path.split(/[/.]/)[1] ?? ''),
);
if (stages.length === 0) throw new Error(`No stage in data/stages is called ${wanted.join(' or ')}`);

const outDir = await mkdtemp(join(tmpdir(), 'phasebreak-bench-'));
const settings = { logLevel: 'error', build: { outDir, rolldownOptions: { input: PAGE } } } as const;
await build(settings);
const server = await preview({ ...settings, preview: { host: '127.0.0.1', port: 5219 } });
const browser = await chromium.launch(launchOptions());
try {
  for (const stage of stages) {
    if ((await frameRateShare(browser, `${server.resolvedUrls?.local[0]}${PAGE}`, stage)) >= MIN_FRAME_RATE_SHARE)
      continue;
    console.error(`${stage} keeps less than ${MIN_FRAME_RATE_SHARE * 100}% of the frame rate`);
    process.exitCode = 1;
  }
} finally {
  await browser.close();
  await server.close();
  await rm(outDir, { recursive: true });
}
