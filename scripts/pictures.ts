// Films a CPU match for the README: `tsx scripts/pictures.ts [seed] [first tick]` writes out/film/*.png, and with
// ImageMagick installed, out/film/match.webp.
import { spawnSync } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { chromium } from '@playwright/test';
import { Driver } from '../e2e/driving/driver.ts';
import { serveSite } from '../e2e/driving/site.ts';
import { launchOptions } from './chromium/find.ts';

const [seed = 1, firstTick = 400] = process.argv.slice(2).map(Number);
const FOLDER = 'out/film';
const FRAMES = 130;
const TICKS_A_FRAME = 3;

await rm(FOLDER, { recursive: true, force: true });
const site = await serveSite();
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  // The page takes its match's seed from here.
  await page.addInitScript(`Math.random = () => ${seed} / 2 ** 31`);
  const game = await Driver.attach(page, site.url);
  await game.open('?mode=watch&p1=kaiya&p2=bollard&stage=harbour');
  await game.until('Fight');
  await game.ticks(Math.max(0, firstTick - (await game.fight()).tick));
  for (let frame = 0; frame < FRAMES; frame++) {
    await page.screenshot({ path: `${FOLDER}/${String(frame).padStart(3, '0')}.png` });
    await game.ticks(TICKS_A_FRAME);
  }
} finally {
  await browser.close();
  site.close();
}

const film = [
  '-delay',
  `${TICKS_A_FRAME}x60`,
  `${FOLDER}/*.png`,
  '-resize',
  '50%',
  '-quality',
  '60',
  `${FOLDER}/match.webp`,
];
if (spawnSync('convert', film, { stdio: 'inherit' }).error) console.error('Install ImageMagick to join the frames.');
