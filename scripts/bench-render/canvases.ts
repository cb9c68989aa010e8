import type { Browser } from '@playwright/test';
import type { Figures, Targets } from '../bench/targets.ts';
import type { CanvasCount } from './canvas-counter.ts';

const PHONE = { width: 844, height: 390 };
const PHONES = [2, 3].map((deviceScaleFactor) => ({ viewport: PHONE, deviceScaleFactor }));
const WALL = { viewport: { width: 3840, height: 2160 }, deviceScaleFactor: 2 };
const BYTES_PER_PIXEL = 4;

export const CANVAS_TARGETS: Targets = { largestCanvasMegapixels: { max: 16 }, phoneCanvasMegabytes: { max: 150 } };

async function count(
  browser: Browser,
  url: string,
  stage: string,
  renderer: 'canvas' | 'webgl',
  device: typeof WALL,
): Promise<CanvasCount> {
  const page = await browser.newPage(device);
  await page.goto(url);
  const choice = { stage, renderer, quality: 'high' } as const;
  const counted = await page.evaluate((choice) => window.bench.countCanvases(choice), choice);
  await page.close();
  return counted;
}

/** Paints all of each stage's art on both renderers, on a phone at 2x and 3x, and the first stage's on an 8K screen. */
export async function measureCanvases(
  browser: Browser,
  url: string,
  stages: readonly string[],
  log: (line: string) => void,
): Promise<Figures> {
  let [largest, onPhone] = [0, 0];
  for (const stage of stages) {
    for (const device of stage === stages[0] ? [...PHONES, WALL] : PHONES) {
      for (const renderer of ['canvas', 'webgl'] as const) {
        const counted = await count(browser, url, stage, renderer, device);
        const megabytes = (counted.mostHeld * BYTES_PER_PIXEL) / 1e6;
        largest = Math.max(largest, counted.largest / 1e6);
        if (device !== WALL) onPhone = Math.max(onPhone, megabytes);
        const { viewport, deviceScaleFactor } = device;
        const where = `${viewport.width}x${viewport.height} at ${deviceScaleFactor}x on ${renderer}`;
        log(`${stage}, ${where}: ${megabytes.toFixed(0)} MB, the largest ${(counted.largest / 1e6).toFixed(1)} Mpx`);
      }
    }
  }
  return { largestCanvasMegapixels: largest, phoneCanvasMegabytes: onPhone };
}
