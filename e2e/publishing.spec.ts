import { readFile, writeFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { png } from '../src/cli/testing/png.ts';
import { Driver } from './driving/driver.ts';
import { buildUpload, githubPages, indexFallback, itch } from './driving/hosts.ts';
import { serveFolder } from './driving/online.ts';
import { startRelay } from './driving/relay.ts';
import { playOut } from './driving/solo-walkthroughs.ts';
import { CPU_SAVING_SCRIPTS, disableOfflineCopy, reduceCpuLoad } from './driving/test.ts';

const TITLE = 'Moon <b>Brawl';
const FINISH =
  '{ input: L+M+H, condition: self.world_x < 0, frames: { startup: 1, active: 2, recovery: 4 }, hitbox: { x: [0, 600], y: [0, 300] }, height: unblockable, damage: 5000 }';
/** One fighter and one stage, and none of the shipped ones. On the left, the V key knocks the other side out. */
const GAME = {
  'site.yaml': `format: 1\ntitle: ${TITLE}\nicon: icon.png\nshipped_fighters: none\nshipped_stages: none\n`,
  'icon.png': png(192),
  'rules.yaml': 'rounds: { to_win: 1, entrance: 8, announce: 8, finish: 8, result: 8 }',
  'Zoë/character.yaml': 'format: 1\nname: Zoë\nextend: kaiya\ninclude: _Moves.yaml\n',
  'Zoë/_Moves.yaml': `moves: { finish: ${FINISH} }`,
  'moon.yaml': await readFile('data/stages/training.yaml', 'utf8'),
};

/** `publish` puts the game on a host. Its online settings name a relay on loopback, and no other server. */
const test = base.extend({
  async publish({ context }, use, testInfo) {
    const [relay, hosts, errors] = [await startRelay(), [], []];
    context.on('weberror', (error) => errors.push(String(error.error().stack)));
    await use(async (host) => {
      hosts.push(await host(await buildUpload(testInfo.outputPath(), { ...GAME, 'online.yaml': relay.onlineYaml })));
      return hosts[0].url;
    });
    for (const host of hosts) host.close();
    await relay.close();
    expect(errors).toEqual([]);
  },
});
test.use({ reducedMotion: 'reduce' });

const button = (frame, name) => frame.getByRole('button', { name, exact: true });
const screen = (frame, name) => frame.locator(`[data-screen="${name}"]`);
const fightOf = (frame) => () => frame.evaluate(() => window.phasebreak?.fight());

/** Opens a host's page, and gives the frame that shows the game's title. It runs on the real clock. */
async function visit(page, url, { isSaved = false } = {}) {
  for (const script of CPU_SAVING_SCRIPTS)
    if (!isSaved || script !== disableOfflineCopy) await page.context().addInitScript(script);
  await page.goto(url);
  const game = page.frames().at(-1);
  await expect(game.getByRole('heading', { name: TITLE })).toHaveText(TITLE.replace(' ', ''));
  return game;
}

/** Presses a key until it has had its effect, since a press that comes during a change of screen is dropped. */
async function pressUntil(page, key, isDone) {
  await expect.poll(async () => (await isDone()) || page.keyboard.press(key), { intervals: [250] }).toBe(true);
}

async function visitWorkshop(page, game) {
  await button(game, 'Workshop').click();
  await expect.poll(() => game.title().catch(() => '')).toBe(`${TITLE} Workshop`);
  await game.getByRole('button', { name: /^Zoë/ }).click();
  await expect(game.getByLabel('Preview')).toHaveAttribute('data-health', 'good');
  await page.keyboard.press('F9');
  const draftFight = () => game.evaluate(() => frames[0]?.phasebreak?.fight());
  await expect.poll(draftFight).toMatchObject({ mode: 'training', fighters: [{ id: 'Zoë' }, { id: 'Zoë' }] });
  await page.keyboard.press('F9');
  await button(game, 'Workshop').click();
  await game.getByRole('link', { name: 'Back to the game' }).click();
  await expect(screen(game, 'title')).toBeVisible();
}

test('on itch.io, the game takes keys in its frame, and the Workshop’s links work', { tag: '@long' }, async ({
  page,
  publish,
}) => {
  const game = await visit(page, await publish(itch));
  await pressUntil(page, 'Enter', () => screen(game, 'main-menu').isVisible());
  await visitWorkshop(page, game);
});

for (const host of [itch, githubPages, indexFallback]) {
  test(`${host.name}: a fight, and every link that the pages make`, { tag: '@long' }, async ({ page, publish }) => {
    const game = await visit(page, await publish(host), { isSaved: true });
    expect([await game.title(), await game.locator('.logo img').evaluate((img) => img.naturalWidth)]).toEqual([
      TITLE,
      192,
    ]);
    await game.locator('.start').click();
    await button(game, 'Quick fight').click();
    await pressUntil(page, 'Enter', async () => {
      const fight = await fightOf(game)();
      return fight?.mode !== undefined && fight.phase === 'Fight';
    });
    await pressUntil(page, 'KeyV', () => screen(game, 'results').isVisible());
    await button(game, 'Main menu').click();

    await button(game, 'Replays').click();
    await button(game, /^Link/).click();
    await expect(screen(game, 'replay-link')).toContainText('Copied');
    const friend = await page.context().newPage();
    const link = await game.getByRole('textbox', { name: 'Link' }).inputValue();
    await friend.setContent('<textarea></textarea>');
    await friend.getByRole('textbox').press('ControlOrMeta+V');
    await expect(friend.getByRole('textbox')).toHaveValue(link);
    await friend.goto(link);
    await expect(friend.getByRole('region', { name: 'Replay controls' })).toBeVisible();
    await friend.goto('about:blank');
    await page.bringToFront();
    await button(game, 'Close').click();
    await pressUntil(page, 'Escape', () => screen(game, 'main-menu').isVisible());

    await visitWorkshop(page, game);
    await game.locator('.start').click();
    await button(game, 'Online').click();
    await button(game, 'Make a room').click();
    await button(game, 'Copy link').click();
    await expect(game.getByLabel('Invitation')).toContainText('Copied');
    const invitation = await game.locator('.invitation .link').textContent();
    await friend.goto(invitation);
    await expect(friend.locator('.invitation .link')).toHaveText(invitation);
  });
}

test('in a frame, keys do not scroll the host’s page, and a click takes them back', { tag: '@long' }, async ({
  page,
  publish,
}) => {
  const game = await visit(page, await publish(itch));
  await game.goto(game.url().replace(/\?.*/, '?mode=training'));
  await pressUntil(page, 'Enter', async () => (await fightOf(game)())?.phase === 'Fight');
  for (const key of ['ArrowDown', 'Space', 'PageDown', 'End']) await page.keyboard.press(key);
  const { tick } = await fightOf(game)();
  await expect.poll(async () => (await fightOf(game)()).tick).toBeGreaterThan(tick + 30);
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await page.getByLabel('Comment').click();
  await expect(page.frameLocator('iframe').locator('[data-screen]')).toBeVisible();
  await page.keyboard.type('good game');
  await expect(page.getByLabel('Comment')).toHaveValue('good game');
  await page.mouse.click(750, 20);
  await pressUntil(page, 'Escape', async () => (await game.locator('[data-screen]').count()) === 0);
});

test('a game of one fighter and one stage has every mode', { tag: '@long' }, async ({ page, publish }) => {
  await reduceCpuLoad(page);
  const game = await Driver.attach(page, await publish(githubPages));
  for (const mode of ['tutorial', 'training', 'cpu', 'watch']) {
    await game.open(`?mode=${mode}`);
    // A CPU on the left may knock the other out on the round's first tick.
    if (mode !== 'watch') await game.until('Fight');
    expect(await game.fight()).toMatchObject({ mode, fighters: [{ id: 'Zoë' }, { id: 'Zoë' }] });
  }
  await game.open('?mode=trials&p1=Zoë');
  await game.button(/^Trial 1\b/).click({ timeout: 150_000 });
  await game.until('Fight');

  await game.open('?mode=arcade');
  await game.press('Enter', 'Enter');
  for (let rung = 1; rung <= 5; rung++) {
    await expect(game.screen('ladder')).toContainText(`Level ${rung}`);
    await game.press('Enter');
    await playOut(game, 'KeyV');
    await game.choose(rung < 5 ? 'Next fight' : 'Ending');
  }
  await expect(game.screen('ending')).toBeVisible();
});

test('under play, eight tabs load and follow a save', { tag: '@long' }, async ({ context }) => {
  const server = await serveFolder({ 'site.yaml': 'format: 1\ntitle: Moon\n' });
  try {
    const pages = [];
    for (let tab = 0; tab < 8; tab++) {
      const page = await context.newPage();
      await reduceCpuLoad(page);
      const listening = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'));
      await page.goto(server.url + (tab < 7 ? 'workshop.html' : ''));
      await listening;
      pages.push(page);
    }
    const game = pages[7];
    await writeFile(`${server.folder}/site.yaml`, 'format: 1\ntitle: Sun\nshipped_stages: [moon]\n');
    await expect(game.getByRole('heading', { name: 'Sun' })).toBeVisible();
    await expect(game).toHaveTitle('Sun');
    await expect(game.getByRole('alert')).toContainText('site.yaml:3:18: error: there is no shipped stage "moon"');
    await button(pages[0], /^Kaiya/).click();
    await expect(pages[0]).toHaveTitle('kaiya · Sun Workshop');
  } finally {
    await server.close();
  }
});
