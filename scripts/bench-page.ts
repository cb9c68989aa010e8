// Measures the built game in Chromium. Usage: npm run bench:page -- [download] [key] [frames] [reload] [--json]
import { chromium } from '@playwright/test';
import { serveSite } from '../e2e/driving/site.ts';
import { measureDownload } from './bench-page/download.ts';
import { measureFrames } from './bench-page/frames.ts';
import { measureKey } from './bench-page/key.ts';
import { measureReload } from './bench-page/reload.ts';
import { launchOptions } from './chromium/find.ts';

const MEASURES = { download: measureDownload, key: measureKey, frames: measureFrames, reload: measureReload };

const asked = process.argv.slice(2).filter((word) => word !== '--json');
const unknown = asked.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) throw new Error(`There is no measure "${unknown}". Use any of: ${Object.keys(MEASURES).join(', ')}.`);

const site = await serveSite();
const browser = await chromium.launch(launchOptions());
const results: Record<string, number> = {};
try {
  for (const [name, measure] of Object.entries(MEASURES)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    for (const [figure, value] of Object.entries(await measure(browser, site.url)))
      results[figure] = Number(value.toFixed(2));
  }
} finally {
  await browser.close();
  site.close();
}

if (process.argv.includes('--json')) console.log(JSON.stringify(results, null, 2));
else console.table(results);
