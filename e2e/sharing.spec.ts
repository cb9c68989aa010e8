import { readdir, readFile } from 'node:fs/promises';
import { zipSync } from 'fflate';
import { bytesOf } from '../src/app/drafts/draft.ts';
import { writeFighterLink } from '../src/app/drafts/link.ts';
import { newVisitor, SHORT_MATCH, serveFolder, untilFighting } from './driving/online.ts';
import { Button, SimulatedPad } from './driving/pad.ts';
import { expect, expectAccessible, siteUrl, test } from './driving/test.ts';

const ROOKIE = `# Keep this comment.
format: 1
name: <b>Rook
author: <img src=x onerror=alert(1)>
health: 321
moves:
  jab: { input: 5L, frames: { startup: 4, active: 3, recovery: 7 }, hitbox: { x: [20, 110], y: [100, 150] } }
`;
// It has a shipped fighter's id.
const LINK = writeFighterLink({ id: 'kaiya', files: { 'character.yaml': ROOKIE } });
const SHARED_ID = expect.stringMatching(/^kaiya-\w{10}$/);
const WITH_SYSTEM = (await readFile('fixtures/format-1/fighter-link.txt', 'utf8')).replace(/^.*#/, '#').trim();

async function spriteZip() {
  const folder = 'docs/examples/sprite-sheet';
  const names = (await readdir(folder, { recursive: true })).filter((name) => name.includes('.'));
  const files = await Promise.all(names.map(async (name) => [`pixel/${name}`, await readFile(`${folder}/${name}`)]));
  return Buffer.from(zipSync(Object.fromEntries(files)));
}

async function drop(page, name, bytes) {
  const makeTransfer = ([fileName, numbers]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(numbers)], fileName));
    return transfer;
  };
  await page.dispatchEvent('body', 'drop', {
    dataTransfer: await page.evaluateHandle(makeTransfer, [name, [...bytes]]),
  });
}

async function startFromBriefing(game) {
  await expect(game.screen('briefing')).toBeVisible();
  await game.press('Enter');
  await game.until('Fight');
}

test('a link shows its fighter as text, and the keyboard fights it', async ({ game, page }) => {
  await page.goto(siteUrl() + LINK);
  await expect(game.screen('shared-fighter')).toContainText('<b>RookBy <img src=x onerror=alert(1)>');
  await game.choose('Fight it');
  await startFromBriefing(game);
  expect(await game.fight()).toMatchObject({
    mode: 'cpu',
    fighters: [{ id: 'kaiya' }, { id: SHARED_ID, health: 321 }],
  });
  expect(page.url()).toBe(siteUrl());
});

test("the Workshop's link comes back as a draft, and never replaces one", { tag: '@long' }, async ({ game, page }) => {
  await page.goto(`${siteUrl()}workshop.html`);
  await drop(page, 'rook.yaml', bytesOf(ROOKIE));
  await game.button('Share').click();
  const link = await page.getByLabel('Link').inputValue();
  await expect(page.getByRole('dialog')).toContainText(`${link.length} characters long`);
  await expectAccessible(game, undefined);
  await game.button('Close').click();
  await page.locator('.cm-content').press('Control+End');
  await page.keyboard.type('# Later');

  for (let times = 0; times < 2; times++) {
    await page.goto(link);
    await game.button('Edit it').click();
    await expect(page.locator('.cm-content')).toContainText('# Keep this comment.');
    await expect(page.locator('.cm-content')).not.toContainText('# Later');
  }
  await game.button('Workshop').click();
  await expect(page.getByRole('region', { name: 'Your drafts' }).getByRole('listitem')).toHaveCount(2);
});

test('a dropped zip is played by pad, outlasts a reload, and its replay plays once it is removed', {
  tag: '@long',
}, async ({ game, page }) => {
  await game.open();
  const pad = await new SimulatedPad(game).plug(0);
  await drop(page, 'pixel.zip', await spriteZip());
  await expectAccessible(game, 'shared-fighter');
  await pad.press(Button.Down, Button.A);
  await expect(game.screen('briefing')).toBeVisible();
  await pad.press(Button.A);
  await game.until('Fight');
  await pad.hold([Button.Right], 130);
  await pad.press(Button.Start);
  const [{ id }] = (await game.fight()).fighters;
  expect(id).toMatch(/^pixel-/);

  await game.open(`?mode=training&p1=${id}`);
  expect((await game.fight()).fighters[0].id).toBe(id);
  await game.open();
  await game.press('Enter');
  await game.choose('Versus');
  await expect(game.button('Pixel, shared')).toBeVisible();
  await game.press('Escape');
  await game.choose('Shared');
  await expectAccessible(game, 'shared-list');
  await game.button(/^Remove Pixel/).click();
  await game.button('Remove').click();
  await expect(game.screen('shared-list')).toContainText('None yet');

  await game.open();
  await game.press('Enter');
  await game.choose('Replays');
  await game.button(/^Link Pixel/).click();
  await expect(game.screen('refusal')).toContainText('send the file');
  await game.button('Close').click();
  await game.button(/^Watch Pixel/).click();
  await expect.poll(() => game.fight()).toMatchObject({ mode: 'replay', fighters: [{ id }, {}] });
});

test('an open tab takes links and files, and refuses bad ones', { tag: '@long' }, async ({ game, page }) => {
  const expectRefusal = async (text) => {
    await expect(game.screen('refusal')).toContainText(text);
    await game.button('Close').click();
  };
  await game.open();
  for (let times = 0; times < 2; times++) {
    await page.goto(siteUrl() + LINK);
    await game.screen('shared-fighter').getByRole('button', { name: 'Back' }).click();
  }
  await page.goto(siteUrl() + LINK.slice(0, -9));
  await expectRefusal('cut short');
  await drop(page, 'pixel.zip', (await spriteZip()).subarray(0, 5000));
  await expectRefusal('pixel.zip cannot be opened. The zip is damaged');
  await drop(page, 'rook.yaml', bytesOf(`${ROOKIE}helth: 1`));
  await expectRefusal('character.yaml:8:1');

  await game.press('Enter');
  await game.choose('Shared');
  await page.getByLabel('Paste a link').fill(`http://localhost:5173/${LINK}`);
  await game.screen('shared-fighter').getByRole('button', { name: 'Back' }).click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), game.button('Open a zip').click()]);
  await chooser.setFiles({ name: 'pixel.zip', mimeType: 'application/zip', buffer: await spriteZip() });
  await game.screen('shared-fighter').getByRole('button', { name: 'Back' }).click();
  await expect(game.screen('shared-list').getByRole('listitem')).toHaveText([/Pixel/, /<b>Rook/]);
});

test("a fighter's own system is given to both, until the usual rules are chosen", { tag: '@long' }, async ({
  game,
  page,
}) => {
  await page.goto(siteUrl() + WITH_SYSTEM);
  await game.button('Fight it').click();
  await page.waitForURL(/mode=cpu/);
  await game.open(new URL(page.url()).search);
  await game.until('Fight');
  // She extends Kaiya, and so needs other colours.
  expect((await game.fight()).fighters).toMatchObject([{ id: 'kaiya', palette: 0 }, { palette: 1 }]);
  await game.press('Escape');
  await game.choose('Move list');
  await expect(page.getByText('Mirror').first()).toBeVisible();
  await game.press('Escape');
  await game.choose('Main menu');
  await game.button('Usual rules').click();
  await page.waitForURL(siteUrl());
});

test('a shared fighter is brought online', { tag: '@long' }, async ({ browser }) => {
  const server = await serveFolder(SHORT_MATCH);
  const [host, guest] = [await newVisitor(browser, server.url), await newVisitor(browser, server.url)];
  try {
    await host.game.open(LINK);
    await host.game.button('Online').click();
    await host.game.button('Make a room').click();
    const { hash } = new URL(await host.game.page.locator('.invitation .link').innerText());
    await guest.game.open(`?mode=online&p1=kaiya${hash}`);
    await guest.game.button('Accept').click();
    await untilFighting([host, guest]);
    expect((await guest.game.fight()).fighters).toMatchObject([{ id: SHARED_ID, health: 321 }, { id: 'kaiya' }]);
    expect([...host.faults, ...guest.faults]).toEqual([]);
  } finally {
    await Promise.all([host, guest].map(({ game }) => game.page.context().close()));
    await server.close();
  }
});

test('a MUGEN zip is passed on to the Workshop', { tag: '@long' }, async ({ game, page }) => {
  await game.open();
  await drop(page, 'tin.zip', zipSync({ 'tin/tin.def': bytesOf('[Info]\nname = Tin') }));
  await game.button('Open the Workshop').click();
  await page.waitForURL(`${siteUrl()}workshop.html`);
  await expect(page.getByRole('dialog')).toContainText('MUGEN');
});
