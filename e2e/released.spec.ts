import { readFile } from 'node:fs/promises';
import { expect, siteUrl, test } from './driving/test.ts';

// Links and browser storage saved by release 0.1.0, opened in the current build.

const read = (name) => readFile(new URL(`../fixtures/format-1/edition-1/${name}`, import.meta.url), 'utf8');
const samples = JSON.parse(await read('replays.json'));
const storage = JSON.parse(await read('browser-storage.json'));

test.use({ reducedMotion: 'reduce' });

async function watchToEnd(game) {
  const track = game.page.getByRole('slider', { name: 'Position' });
  await expect(track).toBeVisible();
  await game.ticks(1);
  const { x, y, width, height } = await track.boundingBox();
  await game.page.mouse.move(x + width / 2, y + height / 2);
  await game.page.mouse.down();
  await game.page.mouse.move(x + width + 5, y + height / 2);
  await game.page.mouse.up();
  const { tick, fighters } = await game.fight();
  return [tick, ...fighters.map(({ health }) => health)];
}

test('an old link plays as it was recorded, and only then is its release downloaded', async ({ game, page }) => {
  const downloads = [];
  page.on('request', (request) => downloads.push(...(/releases\/.*/.exec(request.url()) ?? [])));
  await game.open();
  expect(downloads).toEqual([]);

  const { link, result } = samples.find(({ name }) => name === 'pim-corner-super');
  await page.evaluate((fragment) => location.assign(fragment), link);
  expect(await watchToEnd(game)).toEqual([result.ticks, result.p1.health, result.p2.health]);
  expect(downloads).toEqual(['releases/index.json', 'releases/0.1.0.json']);
});

test.describe('with the storage of a browser', () => {
  test.use({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    storageState: ({}, use) => use({ cookies: [], origins: [{ origin: new URL(siteUrl()).origin, ...storage }] }),
  });

  test('its controls, settings and matches are intact', async ({ game, page }) => {
    await game.open();
    await game.press('Enter');
    await game.choose('Options');
    await expect(game.screen('options')).toContainText(/80.*70/s);
    await game.press('Escape');
    await game.choose('Replays');
    await game.button(/^Link/).click();
    await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/#replay=H4sI/);
    await game.press('Escape');
    await game.button(/^Watch/).click();
    expect(await watchToEnd(game)).toEqual([355, 1000, 880]);

    await game.openFight();
    await page.keyboard.down('Space');
    await game.ticks(12);
    expect((await game.fight()).fighters[0].y).toBeGreaterThan(0);
    await expect(page.getByRole('status')).toHaveText('');
  });

  test('its Workshop draft opens', async ({ game }) => {
    await game.page.goto(`${siteUrl()}workshop.html`);
    await game.page
      .getByRole('button', { name: /Rocket/ })
      .first()
      .click();
    await expect(game.page.getByLabel('Preview')).toHaveAttribute('data-health', 'good');
    await expect(game.page.locator('.cm-content')).toContainText('name: Rocket');
  });
});
