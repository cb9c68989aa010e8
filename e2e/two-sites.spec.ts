import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { Driver } from './driving/driver.ts';
import { serveOwnSite } from './driving/own-site.ts';
import { reduceCpuLoad } from './driving/test.ts';

const stored = JSON.parse(
  await readFile(new URL('../fixtures/format-1/edition-1/browser-storage.json', import.meta.url), 'utf8'),
);

test(
  'two sites on one origin each get what 0.1.0 stored, and a closed tab loses under two seconds',
  { tag: '@long' },
  async ({ browser }, info) => {
    const site = await serveOwnSite(info.outputPath('host'));
    const origins = [{ origin: new URL(site.url).origin, ...stored }];
    const context = await browser.newContext({ storageState: { cookies: [], origins }, reducedMotion: 'reduce' });
    const visit = async (folder) => {
      const page = await context.newPage();
      await reduceCpuLoad(page);
      return Driver.attach(page, new URL(folder, site.url).href);
    };
    const replaysOf = async (game) => {
      await game.open();
      await game.press('Enter');
      await game.choose('Replays');
      return game.screen('replays').getByRole('listitem');
    };
    try {
      const first = await visit('./');
      await first.openFight();
      await first.ticks(610 - (await first.fight()).tick);
      // Nothing that the page does as it closes is relied on, so it is given no chance to.
      const newest = async () => {
        const finished = (request) =>
          new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
        const database = await finished(indexedDB.open('phasebreak.replays@/game/'));
        const all = await finished(database.transaction('replays').objectStore('replays').getAll());
        return Math.max(...all.map((entry) => entry.recording?.ticks ?? 0));
      };
      await expect.poll(() => first.page.evaluate(newest)).toBe(600);
      await first.page.close();

      await expect(await replaysOf(await visit('./'))).toContainText([/left at 0:10/, /0:05/]);
      const other = await visit('../other/');
      await expect(await replaysOf(other)).toHaveText([/0:05/]);
      await other.page.goto(new URL('../other/workshop.html', site.url).href);
      await expect(other.page.getByLabel('Your drafts')).toContainText('Rocket');
    } finally {
      await context.close();
      site.close();
    }
  },
);
