// Plays a seeded fight on every stage, compares its frame rate with an empty page's, and counts its canvases.
// Usage: npm run bench:render -- [stage ids] [720p] [1080p] [phone] [canvases]
//   [--quality auto|high|medium|low] [--seconds 10] [--runs 3] [--json]
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { QUALITIES } from '../src/app/settings.ts';
import { DataFolder } from '../src/cli/server/data-folder.ts';
import { enforceTargets, type Target } from './bench/targets.ts';
import { CANVAS_TARGETS, measureCanvases } from './bench-render/canvases.ts';
import { frameRateTargets, measureFrameRate, SCREENS, type ScreenName } from './bench-render/frame-rate.ts';
import { launchOptions } from './chromium/find.ts';

const PAGE = 'scripts/bench-render/index.html';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quality: { type: 'string', default: 'auto' },
    seconds: { type: 'string', default: '10' },
    runs: { type: 'string', default: '3' },
    json: { type: 'boolean', default: false },
  },
});
const quality = QUALITIES.find((name) => name === values.quality);
if (!quality) throw new Error(`--quality must be one of: ${QUALITIES.join(', ')}.`);
const [seconds, runs] = [Number(values.seconds), Number(values.runs)];
if (!(seconds > 0 && runs >= 1)) throw new Error('--seconds and --runs must be positive numbers.');

const allStages = (await new DataFolder('data').index()).stages.map((path) => path.split(/[/.]/)[1] ?? '');
const allMeasures = [...(Object.keys(SCREENS) as ScreenName[]), 'canvases'] as const;
const known = [...allStages, ...allMeasures];
const unknown = positionals.find((word) => !known.includes(word));
if (unknown) throw new Error(`There is no stage or measure "${unknown}". Use any of: ${known.join(', ')}.`);

/** Those that were named, or else all of them. */
function chosen<T extends string>(all: readonly T[]): readonly T[] {
  const named = all.filter((name) => positionals.includes(name));
  return named.length > 0 ? named : all;
}

const outDir = await mkdtemp(join(tmpdir(), 'phasebreak-bench-'));
const settings = { logLevel: 'error', build: { outDir, rolldownOptions: { input: PAGE } } } as const;
await build(settings);
const server = await preview({ ...settings, preview: { host: '127.0.0.1', port: 5219 } });
const url = `${server.resolvedUrls?.local[0]}${PAGE}`;
const browser = await chromium.launch(launchOptions());
const log = values.json ? console.error : console.log;
const figures: Record<string, number> = {};
const targets: Record<string, Target> = {};
try {
  for (const measure of chosen(allMeasures)) {
    if (measure === 'canvases') {
      Object.assign(figures, await measureCanvases(browser, url, chosen(allStages), log));
      Object.assign(targets, CANVAS_TARGETS);
      continue;
    }
    for (const stage of chosen(allStages)) {
      const test = { screen: measure, choice: { stage, renderer: 'auto', quality }, seconds, runs } as const;
      Object.assign(figures, await measureFrameRate(browser, url, test, log));
      Object.assign(targets, frameRateTargets(test));
    }
  }
} finally {
  await browser.close();
  await server.close();
  await rm(outDir, { recursive: true });
}

const results = Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, Number(value.toFixed(3))]));
if (values.json) console.log(JSON.stringify(results, null, 2));
else console.table(results);
enforceTargets(figures, targets);
