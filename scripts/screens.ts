// Screenshots every screen: `tsx scripts/screens.ts [size...]` writes out/screens/<size>/<screen>.png.
import { chromium, expect } from '@playwright/test';
import { Driver } from '../e2e/driving/driver.ts';
import { serveSite } from '../e2e/driving/site.ts';
import { tourArcade, tourCpu, tourTrials, tourTutorial } from '../e2e/driving/solo.ts';
import { tourFaults, tourMatch, tourSettings } from '../e2e/driving/tour.ts';
import { launchOptions } from './chromium/find.ts';

const SIZES = {
  '720p': { viewport: { width: 1280, height: 720 } },
  '1080p': { viewport: { width: 1920, height: 1080 } },
  phone: { viewport: { width: 844, height: 390 }, deviceScaleFactor: 1.5, hasTouch: true, isMobile: true },
  upright: { viewport: { width: 390, height: 844 }, deviceScaleFactor: 1.5, hasTouch: true, isMobile: true },
};

const asked = process.argv.slice(2);
const unknown = asked.find((size) => !Object.hasOwn(SIZES, size));
if (unknown) throw new Error(`There is no size "${unknown}". Use any of: ${Object.keys(SIZES).join(', ')}.`);

const site = await serveSite();
const browser = await chromium.launch(launchOptions());
try {
  for (const [size, device] of Object.entries(SIZES).filter(([name]) => asked.length === 0 || asked.includes(name))) {
    for (const tour of [tourSettings, tourMatch, tourFaults, tourCpu, tourArcade, tourTutorial, tourTrials]) {
      const page = await browser.newPage(device);
      const game = await Driver.attach(page, site.url);
      await tour(game, async (screen, stop = screen) => {
        if (screen) await expect(game.screen(screen)).toBeVisible();
        else if ('hasTouch' in device) await page.touchscreen.tap(200, 40);
        await game.ticks(1);
        const path = `out/screens/${size}/${stop}.png`;
        await page.screenshot({ path, animations: 'disabled' });
        console.log(path);
      });
      await page.close();
    }
  }
} finally {
  await browser.close();
  site.close();
}
