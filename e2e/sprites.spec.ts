import { cp, readFile, writeFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { hexOfRgb } from '../src/content/look/rgb.ts';
import { decodePng } from '../src/content/png/decode.ts';
import { encodePng } from '../src/content/png/encode.ts';
import { forEachPixel } from '../src/content/png/raster.ts';
import { Driver } from './driving/driver.ts';
import { newVisitor, playToResults, SHORT_MATCH, serveFolder, untilFighting } from './driving/online.ts';
import { drawWebglOnDemand } from './driving/webgl.ts';

const EXAMPLE = 'docs/examples/sprite-sheet';
const [GREEN_SUIT, BLUE_SUIT, GREEN_LIGHT, BLUE_LIGHT] = ['#45a552', '#2b7fe0', '#a8f060', '#7fdcff'];

/** Those of some exact colours that cover a patch of the picture, below the HUD. */
async function colorsShown({ page }, colors) {
  const { width, height } = page.viewportSize();
  const picture = await page.screenshot({ clip: { x: 0, y: height / 4, width, height: height * 0.65 } });
  const counts = new Map();
  forEachPixel(decodePng(picture).value, (rgb) => counts.set(rgb, (counts.get(rgb) ?? 0) + 1));
  const shown = [...counts].filter(([, count]) => count > 60).map(([rgb]) => hexOfRgb(rgb));
  return colors.filter((color) => shown.includes(color));
}

for (const renderer of ['canvas', 'webgl']) {
  test(`on ${renderer}, a mirror match of sprites has two palettes, which projectiles follow`, {
    tag: '@long',
  }, async ({ page }) => {
    const server = await serveFolder({});
    await cp(EXAMPLE, `${server.folder}/pixel`, { recursive: true });
    try {
      await drawWebglOnDemand(page);
      const game = await Driver.attach(page, server.url);
      await game.store('settings', { quality: 'high' });
      await game.openFight(`p1=pixel&p2=pixel&stage=training&renderer=${renderer}`);
      await game.ticks(60);
      for (const [action, key] of [
        ['down', 'ArrowDown'],
        ['down', 'ArrowLeft'],
        ['up', 'ArrowDown'],
        ['press', 'KeyK'],
      ]) {
        await page.keyboard[action](key);
        await game.ticks(2);
      }
      await game.ticks(16);
      await page.evaluate(() => window.drawFrame());
      const colors = [GREEN_SUIT, BLUE_SUIT, BLUE_LIGHT];
      expect(await colorsShown(game, [...colors, GREEN_LIGHT])).toEqual(colors);
    } finally {
      await server.close();
    }
  });
}

/** Gives the page's picture its full size back. */
const enlarge = ({ page }) => page.evaluate(() => document.adoptedStyleSheets.splice(0).length);

test(
  "a draft's sheets and palette files reach the other player, and the replay",
  { tag: '@long' },
  async ({ browser }, { outputDir }) => {
    const folder = `${outputDir}/pixel`;
    await cp(EXAMPLE, folder, { recursive: true });
    const magenta = Uint8Array.from({ length: 4 * 16 }, (_, at) => (at % 4 === 1 ? 0 : 255));
    await writeFile(`${folder}/magenta.png`, encodePng({ width: 16, height: 1, data: magenta }));
    const text = await readFile(`${folder}/character.yaml`, 'utf8');
    await writeFile(
      `${folder}/character.yaml`,
      text.replace(/ {2}palettes:\n( {4}.*\n)+/, '  palettes: { one: magenta.png }\n'),
    );

    const server = await serveFolder(SHORT_MATCH);
    const viewport = { width: 800, height: 450 };
    const [host, guest] = [
      await newVisitor(browser, server.url, { viewport }),
      await newVisitor(browser, server.url, { viewport }),
    ];
    try {
      const { page } = guest.game;
      await page.goto(`${server.url}workshop.html`);
      const choosing = page.waitForEvent('filechooser');
      await guest.game.button('Import a folder').click();
      await (await choosing).setFiles(folder);
      await expect(page.getByText('No problems.')).toBeVisible();
      await expect(page.getByText(/^Draft kept/)).toBeAttached();

      await host.game.open('?mode=online&p1=bollard#room=sprites');
      await guest.game.open('?mode=online#room=sprites');
      await guest.game.choose('Choose fighter');
      await guest.game.button('Pixel').click();
      await guest.game.press('Enter');
      await host.game.button(/^Accept/).click();
      await untilFighting([host, guest]);
      await enlarge(host.game);
      await expect
        .poll(() => host.game.ticks(1).then(() => colorsShown(host.game, ['#ff00ff', GREEN_SUIT])))
        .toEqual(['#ff00ff']);

      await playToResults(guest, host);
      await host.game.button('Watch replay').click();
      await expect(host.game.page.getByRole('region', { name: 'Replay controls' })).toBeVisible();
      await expect.poll(() => host.game.ticks(20).then(() => colorsShown(host.game, ['#ff00ff']))).toEqual(['#ff00ff']);
      expect([...host.faults, ...guest.faults]).toEqual([]);
    } finally {
      await Promise.all([host, guest].map(({ game }) => game.page.context().close()));
      await server.close();
    }
  },
);
