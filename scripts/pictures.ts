// Records a CPU match for the README: `tsx scripts/pictures.ts [seed] [first tick] [frame of the still]` rewrites
// docs/pictures. It needs libwebp's tools (`webp` on Debian).
import { spawnSync } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { chromium } from '@playwright/test';
import { Driver } from '../e2e/driving/driver.ts';
import { serveSite } from '../e2e/driving/site.ts';
import { launchOptions } from './chromium/find.ts';

const [seed = 1, firstTick = 930, stillFrame = 14] = process.argv.slice(2).map(Number);
const FOLDER = 'out/film';
const TICKS_A_FRAME = 3;
const STILL = `${FOLDER}/still.png`;
const FRAMES = Array.from({ length: 148 }, (_, frame) => `${FOLDER}/${String(frame).padStart(3, '0')}.png`);

function run(tool: string, ...args: string[]): void {
  const { error, status } = spawnSync(tool, args, { stdio: 'inherit' });
  if (status !== 0) throw new Error(`${tool} failed. The frames are in ${FOLDER}.`, { cause: error });
}

await rm(FOLDER, { recursive: true, force: true });
const site = await serveSite();
const browser = await chromium.launch(launchOptions());
try {
  // The still is saved at 1280x720 device pixels, and the animation at 640x360 CSS pixels.
  const page = await browser.newPage({ viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 });
  // The page takes its match's seed from Math.random.
  await page.addInitScript(`Math.random = () => ${seed} / 2 ** 31`);
  const game = await Driver.attach(page, site.url);
  await game.open('?mode=watch&p1=kaiya&p2=bollard&stage=harbour');
  await game.until('Fight');
  await game.ticks(Math.max(0, firstTick - (await game.fight()).tick));
  for (const [frame, path] of FRAMES.entries()) {
    await page.screenshot({ path, scale: 'css' });
    if (frame === stillFrame) await page.screenshot({ path: STILL });
    await game.ticks(TICKS_A_FRAME);
  }
} finally {
  await browser.close();
  site.close();
}

run('cwebp', '-quiet', '-q', '85', STILL, '-o', 'docs/pictures/fight.webp');
const delay = String((TICKS_A_FRAME * 1000) / 60);
run('img2webp', '-lossy', '-q', '40', '-d', delay, ...FRAMES, '-o', 'docs/pictures/match.webp');
