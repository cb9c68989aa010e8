import { test as base, expect } from '@playwright/test';
import { writeFighterLink } from '../src/app/drafts/link.ts';
import { Driver } from './driving/driver.ts';
import { serveOwnSite } from './driving/own-site.ts';
import { CPU_SAVING_SCRIPTS, disableOfflineCopy } from './driving/test.ts';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async site({}, use, info) {
    const site = await serveOwnSite(info.outputPath('host'));
    await use(site);
    site.close();
  },
  /** The game, after one visit that was long enough to save it. */
  async game({ page, site }, use) {
    for (const script of CPU_SAVING_SCRIPTS) if (script !== disableOfflineCopy) await page.addInitScript(script);
    const game = await Driver.attach(page, site.url);
    await game.openFight();
    await game.ticks(150);
    await game.press('Escape');
    await expect.poll(() => page.evaluate(() => !!navigator.serviceWorker.controller), { timeout: 60_000 }).toBe(true);
    await use(game);
  },
});

const healthOf = async (game) => (await game.fight()).fighters[0].health;

test('after one visit the whole game plays offline, and the copy never hides an edit', async ({ game, page, site }) => {
  const devtools = await page.context().newCDPSession(page);
  const { errors, data } = await devtools.send('Page.getAppManifest');
  expect([errors, JSON.parse(data).display]).toEqual([[], 'fullscreen']);

  await site.edit('data/characters/kaiya/character.yaml', (text) => text.replace(/^health: .*/m, 'health: 777'));
  await game.open('?p1=kaiya&p2=bollard&stage=training');
  expect(await healthOf(game)).toBe(777);
  const savedFile = async () => (await caches.match('./data/characters/kaiya/character.yaml')).text();
  await expect.poll(() => page.evaluate(savedFile)).toContain('777');

  site.isUp = false;
  await devtools.send('Network.clearBrowserCache');
  await game.open('?mode=training&p1=kaiya&p2=wren&stage=rooftop');
  expect(await game.fight()).toMatchObject({
    mode: 'training',
    stage: 'rooftop',
    fighters: [{ health: 777 }, { id: 'wren' }],
  });
  await page.goto(`${site.url}workshop.html`);
  await expect(page.getByText('Pim').first()).toBeVisible();
});

test('a new deployment is offered at the menu, never in a match, and a live server removes the copy', {
  tag: '@long',
}, async ({ game, page, site }) => {
  await site.edit('offline.json', (text) => JSON.stringify({ ...JSON.parse(text), deployment: 'next' }));
  await site.edit('index.html', (text) => text.replace('<title>Phasebreak', '<title>Next'));
  const asked = [];
  page.on('request', (request) => request.url().endsWith('offline.json') && asked.push(request));
  await game.press('Escape');
  await game.ticks(120);
  await game.press('Escape');
  expect(asked).toEqual([]);
  await game.choose('Main menu');
  await game.button('Reload').click();
  await expect(page).toHaveTitle('Next');

  await site.edit('data/index.json', (text) => JSON.stringify({ ...JSON.parse(text), live: true }));
  await page.reload();
  const leftOver = async () => [...(await navigator.serviceWorker.getRegistrations()), ...(await caches.keys())].length;
  await expect.poll(() => page.evaluate(leftOver)).toBe(0);
});

test("a fighter's link opens offline", { tag: '@long' }, async ({ game, page, site }) => {
  site.isUp = false;
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  const files = { 'character.yaml': 'format: 1\nname: Gale\nextend: wren\nhealth: 321' };
  await game.open(`index.html${writeFighterLink({ id: 'gale', files })}`);
  await game.button('Training').click();
  await expect(game.screen('briefing')).toBeVisible();
  await game.press('Enter');
  await game.until('Fight');
  expect(await healthOf(game)).toBe(321);
});
