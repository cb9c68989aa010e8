import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { zipSync } from 'fflate';
import { bytesOf, tinFiles } from '../src/mugen/testing/character.ts';
import { OUT } from './driving/site.ts';
import { expect, expectAccessible, keepRealFrames, siteUrl, test } from './driving/test.ts';

test.use({ viewport: { width: 1100, height: 640 } });

test.beforeEach(({ page }) => keepRealFrames(page));
test.beforeEach(async ({ game, page }) => {
  await page.goto(`${siteUrl()}workshop.html`);
  await expect(game.button('New fighter')).toBeVisible();
});

function zipOf(files) {
  const entries = Object.entries(files).map(([path, content]) => [`tin/${path}`, bytesOf(content)]);
  return [...zipSync(Object.fromEntries(entries))];
}

function dropZip(page, files) {
  return page.evaluate((bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'tin.zip'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, zipOf(files));
}

test('a MUGEN zip becomes a draft that fights, and what was skipped is shown', { tag: '@long' }, async ({
  game,
  page,
}) => {
  await dropZip(page, tinFiles(2));
  await expect(page.getByRole('radio', { name: /Five attack buttons/ })).toBeChecked();
  await expectAccessible(game, undefined);
  await game.button('Import').press('Enter');
  await expect(page.getByRole('region', { name: 'Skipped' })).toContainText(/tin\.air.*\dactions that nothing plays/);
  await expectAccessible(game, undefined);
  const [list] = await Promise.all([page.waitForEvent('download'), game.button(/Save the list/).click()]);
  expect(list.suggestedFilename()).toBe('skipped.txt');
  await game.button('Edit it').click();
  await expect(page.getByLabel('Problems')).toHaveText('No problems.');

  await page.getByLabel('More files').selectOption('sprites/body.json');
  await expect(page.locator('.cm-content')).toContainText('"image": "body.png"');

  await page.reload();
  await expect(page.getByLabel('Preview')).toHaveAttribute('data-health', 'good');
  await page.keyboard.press('F9');
  const playerOne = () => page.frames()[1]?.evaluate(() => window.phasebreak?.fight()?.fighters[0].id);
  await expect.poll(playerOne).toBe('tin');
});

test('a MUGEN folder can take six attack buttons', { tag: '@long' }, async ({ game, page }) => {
  for (const [path, content] of Object.entries(tinFiles(1))) {
    await mkdir(dirname(`${OUT}/tin/${path}`), { recursive: true });
    await writeFile(`${OUT}/tin/${path}`, content);
  }
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), game.button('Import a folder').click()]);
  await chooser.setFiles(`${OUT}/tin`);
  await page.getByRole('radio', { name: /Six attack buttons/ }).check();
  await game.button('Import').click();
  await expect(page.getByRole('region', { name: 'Moves' })).toContainText('5Z');
});

test('a damaged MUGEN character is refused, and makes no draft', async ({ game, page }) => {
  await dropZip(page, { ...tinFiles(), 'tin.sff': tinFiles()['tin.sff'].subarray(0, 3000) });
  await game.button('Import').click();
  await expect(page.getByRole('alert')).toContainText('Nothing was imported. tin.sff is damaged: it stops before');
  await game.button('Close').click();
  await expect(page.getByLabel('Your drafts')).toHaveCount(0);
});
