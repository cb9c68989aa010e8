// Screenshots every screen, and the best moments of CPU matches: npx tsx scripts/screens.ts --help

import { rm } from 'node:fs/promises';
import { type Browser, chromium, expect } from '@playwright/test';
import { cac } from 'cac';
import { walkThroughSurvival, walkThroughTeams } from '../e2e/driving/bout-walkthroughs.ts';
import { Driver } from '../e2e/driving/driver.ts';
import { serveSite } from '../e2e/driving/site.ts';
import {
  walkThroughArcade,
  walkThroughCpu,
  walkThroughTrials,
  walkThroughTutorial,
} from '../e2e/driving/solo-walkthroughs.ts';
import { walkThroughErrors, walkThroughMatch, walkThroughSettings } from '../e2e/driving/walkthroughs.ts';
import { chosen } from './chosen.ts';
import { launchOptions } from './chromium/find.ts';
import { loadShipped } from './roster.ts';
import { MATCHES, screenshotFight } from './screens/fights.ts';

interface Options {
  readonly out: string;
  readonly only?: string;
  readonly match?: string;
  readonly seed: number;
}

const DEVICES = {
  '720p': { viewport: { width: 1280, height: 720 } },
  '1080p': { viewport: { width: 1920, height: 1080 } },
  phone: { viewport: { width: 844, height: 390 }, deviceScaleFactor: 1.5, hasTouch: true, isMobile: true },
  upright: { viewport: { width: 390, height: 844 }, deviceScaleFactor: 1.5, hasTouch: true, isMobile: true },
};
type Size = keyof typeof DEVICES;
const SIZES = Object.keys(DEVICES) as Size[];
const PARTS = ['menus', 'canvas', 'webgl'] as const;

async function screenshot({ page }: Driver, path: string): Promise<void> {
  await page.screenshot({ path, animations: 'disabled', timeout: 120_000 });
  console.log(path);
}

async function screenshotMenus(browser: Browser, url: string, size: Size, folder: string): Promise<void> {
  for (const walkThrough of [
    walkThroughSettings,
    walkThroughMatch,
    walkThroughErrors,
    walkThroughCpu,
    walkThroughArcade,
    walkThroughTeams,
    walkThroughSurvival,
    walkThroughTutorial,
    walkThroughTrials,
  ]) {
    const page = await browser.newPage(DEVICES[size]);
    const game = await Driver.attach(page, url);
    await walkThrough(game, async (screen, name = screen) => {
      if (screen) await expect(game.screen(screen)).toBeVisible();
      else if ('hasTouch' in DEVICES[size]) await page.touchscreen.tap(200, 40);
      await game.ticks(1);
      await screenshot(game, `${folder}/${name}.png`);
      // The walkthrough next reads key names from the lesson's card, which shows the device last used.
      if (name === 'tutorial') await game.press('KeyS');
    });
    await page.close();
  }
}

async function run(askedSizes: string[], { out, only, match: askedMatch, seed }: Options): Promise<void> {
  const sizes = chosen('The size', SIZES, askedSizes);
  const parts = chosen('--only', PARTS, only);
  const playerOnes = MATCHES.map(({ p1 }) => p1);
  const matches = MATCHES.filter(({ p1 }) => chosen('--match', playerOnes, askedMatch).includes(p1));
  const { roster } = await loadShipped();
  const site = await serveSite();
  const browser = await chromium.launch(launchOptions());
  try {
    for (const size of sizes) {
      if (parts.includes('menus')) await screenshotMenus(browser, site.url, size, `${out}/${size}`);
      for (const renderer of parts.filter((part) => part !== 'menus')) {
        for (const match of matches) {
          const folder = `${out}/${size}/${renderer}/${match.p1}`;
          await rm(folder, { recursive: true, force: true });
          const game = await Driver.attach(await browser.newPage(DEVICES[size]), site.url);
          await screenshotFight(game, {
            match,
            roster,
            renderer,
            seed,
            screenshot: (name) => screenshot(game, `${folder}/${name}.png`),
          });
          await game.page.close();
        }
      }
    }
  } finally {
    await browser.close();
    site.close();
  }
}

const cli = cac('screens');
cli
  .command('[...sizes]', `Any of ${SIZES.join(', ')}. Default: all`)
  .option('--out <folder>', 'Where the pictures go', { default: 'out/screens' })
  .option('--only <parts>', 'With commas: menus, or the fights on canvas or webgl')
  .option('--match <fighters>', 'With commas: only the fights that have these as player 1')
  .option('--seed <number>', 'Another number gives other fights', { default: 1 })
  .action(run);
cli.help();
cli.parse();
