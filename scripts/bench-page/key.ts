import type { Browser } from '@playwright/test';
import { Driver } from '../../e2e/driving/driver.ts';
import { fixMatchSeed } from '../../e2e/driving/seed.ts';

const FRAMES = 4;
const PAINT_MS = 3000;

/** Returns the picture just before the key goes down, and on each frame after. */
async function captureFrames(browser: Browser, url: string, key: string | undefined): Promise<string[]> {
  const page = await browser.newPage({ viewport: { width: 640, height: 360 } });
  await fixMatchSeed(page, 2 ** 30);
  const game = await Driver.attach(page, url);
  await game.store('settings', { quality: 'high' });
  await game.openFight('p1=kaiya&p2=bollard&stage=training&renderer=canvas');
  // Art is painted ahead by the clock, so it is left to finish, or two runs would differ.
  await page.waitForTimeout(PAINT_MS);
  await game.ticks(60);
  const pictures: string[] = [];
  for (let frame = 0; frame <= FRAMES; frame++) {
    await game.ticks(1);
    pictures.push(await page.locator('#arena canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL()));
    if (key && frame === 0) await page.keyboard.down(key);
  }
  await page.close();
  return pictures;
}

/** Captures the same fight with and without a key, and finds the first frame that differs: 1 is the very next. */
export async function measureKey(browser: Browser, url: string): Promise<Record<string, number>> {
  const idle = await captureFrames(browser, url, undefined);
  const framesTo = async (key: string): Promise<number> => {
    const first = (await captureFrames(browser, url, key)).findIndex((picture, frame) => picture !== idle[frame]);
    if (first < 1) throw new Error(first === 0 ? 'The fights differed before the key' : `${key} changed nothing`);
    return first;
  };
  return { framesToJab: await framesTo('KeyF'), framesToWalk: await framesTo('KeyD') };
}
