// Rewrites the README's pictures in docs/pictures: `tsx scripts/pictures.ts [seed] [blow of the still]`. It needs
// libwebp's tools (`webp` on Debian).
import { spawnSync } from 'node:child_process';
import { rm } from 'node:fs/promises';
import { type Browser, chromium } from '@playwright/test';
import { Driver } from '../e2e/driving/driver.ts';
import { fixMatchSeed } from '../e2e/driving/seed.ts';
import { serveSite } from '../e2e/driving/site.ts';
import { launchOptions } from './chromium/find.ts';

const [seed = 1, stillBlow = 14] = process.argv.slice(2).map(Number);
const FOLDER = 'out/film';
const TICKS_A_FRAME = 3;
const FRAMES = Array.from({ length: 140 }, (_, frame) => `${FOLDER}/${String(frame).padStart(3, '0')}.png`);
/** The film shows the first of these cinematics that a match of CPUs reaches, and this many ticks before it. */
const FILM = { link: 'p1=sprat&p2=odile&stage=marsh', moves: ['duet', 'cradle'], lead: 230 };
const STILL_LINK = 'p1=harrow&p2=vesper&stage=tide-clock';

function run(tool: string, ...args: string[]): void {
  const { error, status } = spawnSync(tool, args, { stdio: 'inherit' });
  if (status !== 0) throw new Error(`${tool} failed. The frames are in ${FOLDER}.`, { cause: error });
}

async function saveStill({ page }: Driver, name: string): Promise<void> {
  await page.screenshot({ path: `${FOLDER}/${name}.png`, animations: 'disabled' });
  run('cwebp', '-quiet', '-q', '85', `${FOLDER}/${name}.png`, '-o', `docs/pictures/${name}.webp`);
}

async function open(browser: Browser, url: string, width: number, link?: string): Promise<Driver> {
  const page = await browser.newPage({ viewport: { width, height: (width * 9) / 16 } });
  await fixMatchSeed(page, seed);
  const game = await Driver.attach(page, url);
  await game.store('settings', { quality: 'high' });
  await game.open(link && `?mode=watch&${link}`);
  return game;
}

async function recordRoster(game: Driver): Promise<void> {
  await game.press('Enter');
  await game.choose('Versus');
  await game.press('KeyF', 'Comma', 'ArrowDown', 'ArrowDown');
  await game.page.getByText('Keeper of the Tide Clock').waitFor();
  await game.ticks(30);
  await saveStill(game, 'roster');
}

/** The still is taken just after the `stillBlow`th blow. */
async function recordFight(game: Driver): Promise<void> {
  for (let [blows, health] = [-1, 0]; blows < stillBlow; await game.ticks(TICKS_A_FRAME)) {
    const [one, two] = (await game.fight()).fighters;
    if (one.health + two.health !== health) blows++;
    health = one.health + two.health;
  }
  await saveStill(game, 'fight');
}

async function findCinematic(game: Driver): Promise<number> {
  for (let now = await game.fight(); now.phase !== 'MatchOver'; now = await game.fight()) {
    if (now.fighters.some(({ move = '' }) => FILM.moves.includes(move))) return now.tick;
    await game.ticks(30);
  }
  throw new Error(`No super lands in the match of seed ${seed}. Try another.`);
}

async function recordFilm(game: Driver, cinematic: number): Promise<void> {
  await game.ticks(cinematic - FILM.lead - (await game.fight()).tick);
  for (const path of FRAMES) {
    await game.page.screenshot({ path });
    await game.ticks(TICKS_A_FRAME);
  }
  const delay = String((TICKS_A_FRAME * 1000) / 60);
  run('img2webp', '-lossy', '-q', '40', '-d', delay, ...FRAMES, '-o', 'docs/pictures/match.webp');
}

await rm(FOLDER, { recursive: true, force: true });
const site = await serveSite();
const browser = await chromium.launch(launchOptions());
try {
  await recordRoster(await open(browser, site.url, 1280));
  await recordFight(await open(browser, site.url, 1280, STILL_LINK));
  const cinematic = await findCinematic(await open(browser, site.url, 640, FILM.link));
  await recordFilm(await open(browser, site.url, 640, FILM.link), cinematic);
} finally {
  await browser.close();
  site.close();
}
