import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveOwnSite } from '../e2e/driving/own-site.ts';
import { OUT, serveSite } from '../e2e/driving/site.ts';
import { openFirefoxPage } from './browsers/firefox.ts';
import { openWebkitPage } from './browsers/webkit.ts';
import { LivePage, PATIENCE } from './online/live-page.ts';

const [WIDTH, HEIGHT] = [960, 540];
const PICTURES = `${OUT}/other-browsers`;

/** Put in the page itself, since WebDriver cannot add a script before a page loads. */
const WATCH_ERRORS = `<script>
  window.errors = [];
  addEventListener('error', (event) => event.message && errors.push(event.message));
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
</script>`;

function coloursInPicture() {
  const context = Object.assign(document.createElement('canvas'), { width: 64, height: 36 }).getContext('2d');
  context.drawImage(document.querySelector('#arena canvas'), 0, 0, 64, 36);
  return new Set(new Uint32Array(context.getImageData(0, 0, 64, 36).data.buffer)).size;
}

beforeAll(async () => {
  (await serveSite()).close();
  await mkdir(PICTURES, { recursive: true });
}, 300_000);

test.each([
  ['Firefox', () => openFirefoxPage({ width: WIDTH, height: HEIGHT })],
  ['WebKit', () => openWebkitPage(WIDTH, HEIGHT)],
])('%s plays from the title through a fight, and opens the Workshop', async (name, open) => {
  const folder = await mkdtemp(join(tmpdir(), 'phasebreak-'));
  const site = await serveOwnSite(folder);
  onTestFinished(() => site.close() ?? rm(folder, { recursive: true }));
  for (const path of ['index.html', 'workshop.html'])
    await site.edit(path, (text) => text.replace('<head>', `$&${WATCH_ERRORS}`));
  // The edit shortens the match, and has the browser compile a fighter in its worker.
  await site.edit('data/characters/bollard/character.yaml', (text) => text.replace(/^health: .*/m, 'health: 100'));

  const page = await open();
  const live = new LivePage(page);
  const until = (expression) =>
    expect.poll(() => page.evaluate(expression), { ...PATIENCE, message: expression }).toBeTruthy();
  const tap = async (key) => {
    await page.keyboard.down(key);
    await sleep(60);
    await page.keyboard.up(key);
    await sleep(200);
  };
  const untilScreen = (screen) => until(`!!document.querySelector('[data-screen=${screen}]:not([inert])')`);
  const picture = (moment) => page.screenshot({ path: `${PICTURES}/${name}-${moment}.png` });

  await page.goto(site.url);
  await untilScreen('title');
  await until('phasebreak.fight()?.tick > 30');
  await picture('title');
  await tap('Enter');
  await live.click('Versus');
  await untilScreen('character-select');
  for (let presses = 0; presses < 4; presses++) await tap('Enter');
  for (const screen of ['stage-select', 'briefing']) {
    await untilScreen(screen);
    await tap('Enter');
  }
  await until(`phasebreak.fight().mode === 'versus' && phasebreak.fight().phase === 'Fight'`);
  expect((await live.fight()).fighters).toMatchObject([{ id: 'kaiya' }, { id: 'bollard', health: 100 }]);
  expect(await page.evaluate(`(${coloursInPicture})()`)).toBeGreaterThan(300);
  await picture('fight');

  await page.keyboard.down('KeyD');
  const attack = async () => {
    await tap('KeyH');
    return (await live.fight()).phase;
  };
  await expect.poll(attack, { timeout: 240_000 }).toBe('MatchOver');
  await page.keyboard.up('KeyD');
  await untilScreen('results');
  await until('!!navigator.serviceWorker.controller');
  expect([await live.text('[role=status]'), await page.evaluate('errors')]).toEqual(['', []]);

  site.isUp = false;
  await page.goto(`${site.url}workshop.html?open=kaiya`);
  await live.untilText('.cm-content', 'name: Kaiya');
  await until(`document.querySelector('[aria-label=Preview]')?.dataset.health === 'good'`);
  await until(`document.querySelectorAll('tbody tr').length > 10`);
  await until('[...document.images].every((image) => image.naturalWidth > 0)');
  await picture('workshop');
  expect(await page.evaluate('errors')).toEqual([]);
});
