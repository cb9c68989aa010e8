// Screenshots every screen, and the best moments of CPU matches: npx tsx scripts/screens.ts --help
import { rm } from 'node:fs/promises';
import { type Browser, chromium, expect } from '@playwright/test';
import { cac } from 'cac';
import { Driver } from '../e2e/driving/driver.ts';
import { serveSite } from '../e2e/driving/site.ts';
import { tourArcade, tourCpu, tourTrials, tourTutorial } from '../e2e/driving/solo.ts';
import { tourFaults, tourMatch, tourSettings } from '../e2e/driving/tour.ts';
import { launchOptions } from './chromium/find.ts';
import { loadShipped } from './roster.ts';
import { filmFight, MATCHES } from './screens/fights.ts';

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

/** Those of `known` that were asked for, or with none asked, all of them. */
function chosen<T extends string>(noun: string, known: readonly T[], asked: unknown): readonly T[] {
  const names = String(asked ?? '')
    .split(',')
    .filter(Boolean);
  const unknown = names.find((name) => !known.some((each) => each === name));
  if (unknown) throw new Error(`There is no ${noun} "${unknown}". Use any of: ${known.join(', ')}.`);
  return known.filter((name) => names.length === 0 || names.includes(name));
}

async function shoot({ page }: Driver, path: string): Promise<void> {
  await page.screenshot({ path, animations: 'disabled', timeout: 120_000 });
  console.log(path);
}

async function shootMenus(browser: Browser, url: string, size: Size, folder: string): Promise<void> {
  for (const tour of [tourSettings, tourMatch, tourFaults, tourCpu, tourArcade, tourTutorial, tourTrials]) {
    const page = await browser.newPage(DEVICES[size]);
    const game = await Driver.attach(page, url);
    await tour(game, async (screen, stop = screen) => {
      if (screen) await expect(game.screen(screen)).toBeVisible();
      else if ('hasTouch' in DEVICES[size]) await page.touchscreen.tap(200, 40);
      await game.ticks(1);
      await shoot(game, `${folder}/${stop}.png`);
      // The tour goes on to read the keys off the lesson's card, which shows those of the device last used.
      if (stop === 'tutorial') await game.press('KeyS');
    });
    await page.close();
  }
}

async function run(askedSizes: string[], { out, only, match: askedMatch, seed }: Options): Promise<void> {
  const sizes = chosen('size', SIZES, askedSizes);
  const parts = chosen('part', PARTS, only);
  const firsts = MATCHES.map(({ p1 }) => p1);
  const matches = MATCHES.filter(({ p1 }) => chosen('match', firsts, askedMatch).includes(p1));
  const { roster } = await loadShipped();
  const site = await serveSite();
  const browser = await chromium.launch(launchOptions());
  try {
    for (const size of sizes) {
      if (parts.includes('menus')) await shootMenus(browser, site.url, size, `${out}/${size}`);
      for (const renderer of parts.filter((part) => part !== 'menus')) {
        for (const match of matches) {
          const folder = `${out}/${size}/${renderer}/${match.p1}`;
          await rm(folder, { recursive: true, force: true });
          const game = await Driver.attach(await browser.newPage(DEVICES[size]), site.url);
          await filmFight(game, {
            match,
            roster,
            renderer,
            seed,
            shoot: (name) => shoot(game, `${folder}/${name}.png`),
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
