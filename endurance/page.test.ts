import { chromium, expect as expectOfPage } from '@playwright/test';
import { afterAll, expect, test } from 'vitest';
import { Driver } from '../e2e/driving/driver.ts';
import { serveSite } from '../e2e/driving/site.ts';
import { heavyByKeys } from '../e2e/driving/walkthroughs.ts';
import { findHeapLeak } from '../scripts/bench/heap-leak.ts';
import { percentile } from '../scripts/bench/percentile.ts';
import { launchOptions } from '../scripts/chromium/find.ts';

const site = await serveSite();
const browser = await chromium.launch(launchOptions());
afterAll(async () => {
  await browser.close();
  site.close();
});

const MATCHES = 50;
/** The art caches are full after this many matches. */
const WARM_UP_MATCHES = 20;
/** The matches after the warm-up are one cycle of fighters and stages, played twice. */
const CYCLE = (MATCHES - WARM_UP_MATCHES) / 2;

/** Counts the page's live WebGL textures and canvases. */
function trackResources() {
  const [textures, canvases] = [new Set(), new Set()];
  const gl = WebGL2RenderingContext.prototype;
  const { createTexture, deleteTexture } = gl;
  gl.createTexture = function () {
    const texture = createTexture.call(this);
    textures.add(texture);
    return texture;
  };
  gl.deleteTexture = function (texture) {
    textures.delete(texture);
    deleteTexture.call(this, texture);
  };
  // Software WebGL would take most of an hour over frames that nobody looks at.
  gl.clear = gl.drawArrays = gl.drawElements = () => {};
  const { createElement } = Document.prototype;
  Document.prototype.createElement = function (...args) {
    const element = createElement.apply(this, args);
    if (element instanceof HTMLCanvasElement) canvases.add(new WeakRef(element));
    return element;
  };
  window.countResources = () => {
    for (const ref of canvases) if (!ref.deref()) canvases.delete(ref);
    return { textures: textures.size, canvases: canvases.size };
  };
}

function seedRandom(seed) {
  let draws = 0;
  Math.random = () => Math.abs(Math.sin(seed * 100 + ++draws) * 10_000) % 1;
}

async function openGame(viewport) {
  const page = await browser.newPage({ viewport });
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return { page, errors, game: await Driver.attach(page, site.url) };
}

test.each(['webgl', 'canvas'])('fifty matches in one page leave nothing behind, on %s', async (renderer) => {
  const { page, errors, game } = await openGame({ width: 480, height: 270 });
  await page.addInitScript(trackResources);
  await page.route('**/character.yaml', async (route) =>
    route.fulfill({ body: `${(await (await route.fetch()).text()).replace(/^health: .*/m, '')}\nhealth: 160\n` }),
  );
  await game.store('settings', { rounds_to_win: 1 });
  await game.open(`?renderer=${renderer}`);
  await game.press('Enter');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');

  const readings = [];
  for (let match = 1; match <= MATCHES; match++) {
    await page.evaluate(seedRandom, match > WARM_UP_MATCHES + CYCLE ? match - CYCLE : match);
    await game.choose('Quick fight');
    await expectOfPage(game.screen('briefing')).toBeVisible();
    await game.press('Enter');
    await game.until('Fight');
    await game.win(() => heavyByKeys(game));
    await game.choose('Main menu');
    // The fight behind the menu is the next match's, and is let load so that every reading is of the same moment.
    await expect.poll(() => page.evaluate(() => window.phasebreak.fight().mode), { timeout: 60_000 }).toBeUndefined();
    await devtools.send('HeapProfiler.collectGarbage');
    const { metrics } = await devtools.send('Performance.getMetrics');
    const metric = (wanted) => metrics.find(({ name }) => name === wanted).value;
    const kilobytes = Math.round(metric('JSHeapUsedSize') / 1000);
    const counts = await page.evaluate(() => window.countResources());
    readings.push({ kilobytes, listeners: metric('JSEventListeners'), nodes: metric('Nodes'), ...counts });
  }
  console.table(readings);

  expect(findHeapLeak(readings.slice(WARM_UP_MATCHES).map(({ kilobytes }) => kilobytes))).toBeUndefined();
  // Single readings jump about, so the cycles' medians are compared.
  const median = (key, cycle) =>
    percentile(
      cycle.map((reading) => reading[key]),
      0.5,
    );
  for (const key of Object.keys(readings[0]))
    expect(median(key, readings.slice(-CYCLE)), key).toBeLessThanOrEqual(
      median(key, readings.slice(WARM_UP_MATCHES, -CYCLE)) * 1.1,
    );
  expect(errors).toEqual([]);
  await page.close();
});

test.each(['webgl', 'canvas'])('a round survives changes to its window, on %s', async (renderer) => {
  const { page, errors, game } = await openGame({ width: 640, height: 360 });
  await game.openFight(`p1=kaiya&p2=bollard&stage=training&renderer=${renderer}`);
  /** The picture scaled down to 16x9, as RGBA values. */
  const thumbnail = () =>
    page.evaluate(async () => {
      const context = new OffscreenCanvas(16, 9).getContext('2d');
      const drawn = window.fakeDevices.frame(1);
      context.imageSmoothingQuality = 'high';
      context.drawImage(document.querySelector('#arena canvas'), 0, 0, 16, 9);
      await drawn;
      return [...context.getImageData(0, 0, 16, 9).data];
    });
  await game.ticks(60);
  const before = await thumbnail();
  const expectSameFight = async () => {
    const { tick } = await game.fight();
    await game.ticks(4);
    const differences = (await thumbnail()).map((value, index) => Math.abs(value - before[index]));
    expect(differences.reduce((sum, each) => sum + each) / differences.length).toBeLessThan(4);
    expect((await game.fight()).tick).toBe(tick + 5);
  };
  expect(new Set(before).size).toBeGreaterThan(50);

  if (renderer === 'webgl') {
    const signal = (method, event) =>
      page.evaluate(
        ([method, event]) => {
          const canvas = document.querySelector('#arena canvas');
          window.loseContextExtension ??= canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
          return new Promise((done) => {
            canvas.addEventListener(event, () => setTimeout(done), { once: true });
            window.loseContextExtension[method]();
          });
        },
        [method, event],
      );
    await signal('loseContext', 'webglcontextlost');
    await game.ticks(8);
    await expectOfPage(game.screen('pause')).toBeVisible();
    await signal('restoreContext', 'webglcontextrestored');
    await game.press('Escape');
    await expectSameFight();
  }

  for (const viewport of [
    { width: 200, height: 700 },
    { width: 1, height: 1 },
    { width: 960, height: 540 },
  ]) {
    await page.setViewportSize(viewport);
    await page.screenshot();
    await game.ticks(4);
  }
  await expectSameFight();

  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    delete document.hidden;
  });
  const { tick } = await game.fight();
  await game.ticks(20);
  await expectOfPage(game.screen('pause')).toBeVisible();
  expect((await game.fight()).tick).toBe(tick);
  await game.press('Escape');
  await expectSameFight();
  expect(errors).toEqual([]);
  await page.close();
});
