import { expect, test } from './driving/test.ts';
import { drawWebglOnDemand } from './driving/webgl.ts';

test.use({ viewport: { width: 800, height: 450 }, allowWebgl: true });

const FIGHT = 'p1=kaiya&p2=bollard&stage=training';
const canvasOf = (page) => page.locator('#arena canvas');
const rowsOf = (page) => canvasOf(page).evaluate((canvas) => canvas.height);
// A canvas gives only the kind of context that it already has.
const isWebgl = (page) => canvasOf(page).evaluate((canvas) => canvas.getContext('2d') === null);
const measured = (page) => page.evaluate(() => JSON.parse(localStorage.getItem('phasebreak.renderer')));

/** Stands in for a fast GPU in a browser whose workers have no WebGL. */
function pretendFastGpu() {
  WebGLRenderingContext.prototype.drawArrays = () => {};
  window.Worker = class extends Worker {
    constructor(url, options) {
      if (String(url).includes('fill-rate')) throw new Error('Not in this browser');
      super(url, options);
    }
  };
}

test('a quality that is chosen in Options shows at once, behind the menu, and is stored', async ({ game, page }) => {
  await game.store('settings', { quality: 'high' });
  await game.openFight(`${FIGHT}&renderer=canvas`);
  expect(await rowsOf(page)).toBe(450);
  await game.press('Escape');
  await game.choose('Options');
  await game.reach(page.getByRole('slider', { name: 'Quality' }));
  await game.press('ArrowRight');
  await game.ticks(1);
  expect(await rowsOf(page)).toBe(360);
  expect(JSON.parse(await game.stored('settings')).quality).toBe('medium');
});

test('a first fight is drawn on the canvas, while a worker measures WebGL', async ({ game, page }) => {
  await game.openFight(FIGHT);
  await expect.poll(() => measured(page), { timeout: 20_000 }).toMatchObject({ fill_rate: expect.any(Number) });
  expect(await isWebgl(page)).toBe(false);
});

test('fast WebGL takes over at the next fight, and from the start of the next visit', { tag: '@long' }, async ({
  game,
  page,
}) => {
  await drawWebglOnDemand(page);
  await page.addInitScript(pretendFastGpu);
  await game.openFight(FIGHT);
  expect(await isWebgl(page)).toBe(false);
  await game.press('Escape');
  await game.choose('Main menu');
  await expect.poll(() => game.ticks(1).then(() => isWebgl(page)), { timeout: 20_000 }).toBe(true);
  await game.openFight(FIGHT);
  expect(await isWebgl(page)).toBe(true);
});
