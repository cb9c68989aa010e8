import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { expect, expectAccessible, test } from './driving/test.ts';
import { heavyByKeys } from './driving/walkthroughs.ts';

const SAMPLE = await readFile(new URL('../fixtures/format-1/kaiya-vs-bollard.replay', import.meta.url));

test.use({ reducedMotion: 'reduce' });

const bar = (game) => game.page.getByRole('region', { name: 'Replay controls' });
const tickOf = async (game) => (await game.fight()).tick;
/** The state that a replay must reproduce. It leaves out the last input, which seeking does not set. */
const scene = ({ tick, phase, fighters }) => ({ tick, phase, fighters: fighters.map(({ input, ...rest }) => rest) });

async function openList(game) {
  await game.open();
  await game.press('Enter');
  await game.choose('Replays');
  await expect(game.screen('replays')).toBeVisible();
}

async function watching(game) {
  await expect(bar(game)).toBeVisible();
  await game.ticks(1);
}

async function pick(game, buffer, name = 'sent.replay') {
  const choosing = game.page.waitForEvent('filechooser');
  await game.button('Import').click();
  await (await choosing).setFiles({ name, mimeType: 'application/octet-stream', buffer });
}

async function seek(game, share) {
  const track = game.page.getByRole('slider', { name: 'Position' });
  const { x, y, width, height } = await track.boundingBox();
  await game.page.mouse.move(x + width / 2, y + height / 2);
  await game.page.mouse.down();
  await game.page.mouse.move(x + width * share, y + height / 2);
  await game.page.mouse.up();
}

async function download(game, button) {
  const saving = game.page.waitForEvent('download');
  await button.click();
  return readFile(await (await saving).path());
}

/** Plays part of a match and quits to the replay list. Returns the match's last state. */
async function abandonMatch(game) {
  await game.openFight();
  await heavyByKeys(game);
  await game.press('Escape');
  const left = scene(await game.fight());
  await game.choose('Main menu');
  await game.choose('Replays');
  await expect(game.screen('replays').getByRole('listitem')).toHaveText([/Kaiya.*Bollard.*Versus · left at/]);
  return left;
}

test('a match replays as it was played, even after its fighter is edited', async ({ game, page }) => {
  await game.shortenMatch();
  await game.openFight();
  await heavyByKeys(game);
  const midway = scene(await game.fight());
  await game.win(() => heavyByKeys(game));
  const end = scene(await game.fight());
  await game.ticks(32);
  await game.choose('Watch replay');
  await watching(game);
  await game.ticks(midway.tick - (await tickOf(game)));
  expect(scene(await game.fight())).toEqual(midway);
  await game.press('Escape');
  await game.choose('Results');
  await expect(game.screen('results')).toContainText('Kaiya wins');

  // The page is reloaded, and the site serves Bollard with his normal health again.
  await page.unroute('**/bollard/character.yaml');
  await openList(game);
  await expect(game.screen('replays').getByRole('listitem')).toHaveText([/Kaiya1Bollard0Versus/]);
  await expectAccessible(game, 'replays');
  await game.button(/^Link/).click();
  await expect(game.screen('refusal')).toContainText('does not have the files it was played with');
  await game.press('Escape');
  await game.button(/^Watch/).click();
  await watching(game);
  expect((await game.fight()).fighters[1].health).toBe(240);
  await game.press('ArrowUp', 'ArrowUp', 'ArrowUp');
  await game.ticks(Math.ceil(end.tick / 8) + 60);
  await expect(game.button('Play again')).toBeVisible();
  expect(scene(await game.fight())).toEqual(end);
});

test('a replay is paused, stepped, slowed, sought and taken over', { tag: '@long' }, async ({ game, page }) => {
  await openList(game);
  await pick(game, SAMPLE);
  await watching(game);
  await game.press('ArrowRight', 'ArrowRight', 'ArrowDown');
  const skipped = await tickOf(game);
  expect(skipped).toBeGreaterThan(360);
  await game.ticks(20);
  expect(await tickOf(game)).toBe(skipped + 10);
  await game.press('ArrowUp', 'Enter', 'KeyX');
  await expect(game.button('Boxes')).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(game, undefined);

  await seek(game, 0.25);
  const sought = scene(await game.fight());
  expect(Math.abs(sought.tick - 3286 / 4)).toBeLessThan(10);
  await game.press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  expect(await tickOf(game)).toBe(sought.tick - 3);
  await game.press('ArrowRight', 'ArrowRight', 'ArrowRight');
  expect(scene(await game.fight())).toEqual(sought);

  /** Player 1's inputs over a second, while the player holds down. */
  const attempt = async () => {
    await expect(page.locator('.taken-over')).toContainText('You are Bollard');
    expect(scene(await game.fight())).toEqual(sought);
    await page.keyboard.down('KeyS');
    while ((await tickOf(game)) === sought.tick) await game.ticks(1);
    const words = [];
    for (let turn = 0; turn < 15; turn++) {
      await game.ticks(4);
      const [other, own] = (await game.fight()).fighters;
      expect(own.input).toBe(2);
      words.push(other.input);
    }
    await page.keyboard.up('KeyS');
    return words;
  };
  const { words, holds } = JSON.parse(gunzipSync(SAMPLE).toString()).players[0];
  const unrolled = words.flatMap((word, index) => Array(holds[index]).fill(word));
  const recorded = Array.from({ length: 15 }, (_, turn) => unrolled[sought.tick + 4 * (turn + 1)]);
  await game.press('KeyC', 'ArrowRight');
  await expectAccessible(game, 'take-over');
  await game.choose('Fight');
  expect(await attempt()).toEqual(recorded);

  await game.press('Escape');
  await game.choose('Back to replay');
  await watching(game);
  await game.press('KeyC', 'ArrowDown', 'ArrowLeft');
  await expect(game.screen('take-over')).toContainText('CPU level 5');
  await game.choose('Fight');
  const fresh = await attempt();
  expect(fresh).not.toEqual(recorded);
  expect(fresh.some(Boolean)).toBe(true);
  await game.press('Escape');
  await game.choose(/^Retry from/);
  expect(scene(await game.fight())).toEqual(sought);

  // Taken over in the winner's pose, the match is soon won.
  await game.press('Escape');
  await game.choose('Back to replay');
  await watching(game);
  await seek(game, 0.99);
  await game.press('KeyC');
  await game.choose('Fight');
  await game.until('MatchOver');
  await expect(game.screen('take-over-end')).toContainText('You win');
});

test('an abandoned match goes out as a file and a link, and comes back from both', async ({ game, page }) => {
  const left = await abandonMatch(game);
  const file = await download(game, game.button(/^Export/));
  await game.button(/^Link/).click();
  await expectAccessible(game, 'replay-link');
  const link = new URL(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await game.press('Escape');
  await game.button(/^Delete /).click();
  await game.press('Enter');
  await expect(game.screen('replays')).toContainText('No replays yet');

  await pick(game, file);
  await watching(game);
  await seek(game, 1.01);
  expect(scene(await game.fight())).toEqual(left);

  await page.goto('about:blank');
  await game.open(link.hash);
  await watching(game);
  await seek(game, 1.01);
  expect(scene(await game.fight())).toEqual(left);
  await page.evaluate(() => location.replace(location.href.slice(0, -30)));
  await expect(game.screen('refusal')).toContainText(/link cannot be opened: .*damaged or cut short/);
});

test('a damaged file is refused, and one that plays differently is shown only until it diverges', async ({ game }) => {
  await openList(game);
  await pick(game, SAMPLE.subarray(0, 9000), '<b>cut.replay');
  await expect(game.screen('refusal')).toContainText('<b>cut.replay cannot be opened: it is damaged or cut short.');
  await expectAccessible(game, 'refusal');
  await game.press('Enter');
  await expect(game.screen('replays')).toContainText('No replays yet');

  const data = JSON.parse(gunzipSync(SAMPLE).toString());
  data.checks[12] = 0;
  await pick(game, Buffer.from(JSON.stringify(data)));
  await expect(game.screen('refusal')).toContainText('no longer plays as it was recorded, from 0:12 of 0:54');
  await game.choose('Watch up to 0:12');
  await watching(game);
  await seek(game, 1.01);
  await game.ticks(8);
  expect(await tickOf(game)).toBe(720);
});

test('with storage blocked a match is still listed, and an error in a fight offers its replay', {
  tag: '@long',
}, async ({ game, page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
  });
  await abandonMatch(game);
  await expect(page.getByRole('status')).toContainText('Storage is full or blocked');

  await game.openFight();
  await heavyByKeys(game);
  const before = scene(await game.fight());
  await page.evaluate(() => {
    CanvasRenderingContext2D.prototype.drawImage = () => {
      throw new Error('Out of paint');
    };
  });
  await game.ticks(1);
  await expect(game.screen('failure')).toContainText('Out of paint');
  await expectAccessible(game, 'failure');
  const file = await download(game, game.button('Save replay'));
  await openList(game);
  await pick(game, file);
  await watching(game);
  await game.press('Enter');
  await seek(game, 1.01);
  await game.press('ArrowLeft');
  expect(scene(await game.fight())).toEqual(before);
});
