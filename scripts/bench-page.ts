// Measures the built game in Chromium. Usage: npm run bench:page -- [download] [key] [frames] [reload] [--json]
import { chromium } from '@playwright/test';
import { serveSite } from '../e2e/driving/site.ts';
import { enforceTargets, type Targets } from './bench/targets.ts';
import { measureDownload } from './bench-page/download.ts';
import { measureFrames } from './bench-page/frames.ts';
import { measureKey } from './bench-page/key.ts';
import { measureReload } from './bench-page/reload.ts';
import { launchOptions } from './chromium/find.ts';

const MEASURES = { download: measureDownload, key: measureKey, frames: measureFrames, reload: measureReload };

/** A quarter of a frame at 60 Hz. */
const SCRIPT_MILLIS = { max: 4.2 };
const RELOAD_MILLIS = { max: 500 };

/** The targets of each measure, as docs/performance.md lists them. */
const TARGETS: Readonly<Record<keyof typeof MEASURES, Targets>> = {
  download: { downloadKilobytes: { max: 450 } },
  key: { framesToJab: { max: 1 }, framesToWalk: { max: 1 } },
  frames: { webglScript99Millis: SCRIPT_MILLIS },
  reload: {
    reloadCharacterMillis: RELOAD_MILLIS,
    reloadCharacterSlowestMillis: RELOAD_MILLIS,
    reloadStageMillis: RELOAD_MILLIS,
    reloadStageSlowestMillis: RELOAD_MILLIS,
    reloadRulesMillis: RELOAD_MILLIS,
    reloadRulesSlowestMillis: RELOAD_MILLIS,
  },
};

const asked = process.argv.slice(2).filter((word) => word !== '--json');
const unknown = asked.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) throw new Error(`There is no measure "${unknown}". Use any of: ${Object.keys(MEASURES).join(', ')}.`);

const names = Object.keys(MEASURES) as (keyof typeof MEASURES)[];
const chosen = names.filter((name) => asked.length === 0 || asked.includes(name));

const site = await serveSite();
const browser = await chromium.launch(launchOptions());
const figures: Record<string, number> = {};
try {
  for (const name of chosen) Object.assign(figures, await MEASURES[name](browser, site.url));
} finally {
  await browser.close();
  site.close();
}

const results = Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, Number(value.toFixed(2))]));
if (process.argv.includes('--json')) console.log(JSON.stringify(results, null, 2));
else console.table(results);
for (const name of chosen) enforceTargets(figures, TARGETS[name]);
