import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import type { DataIndex } from '../../src/content/catalogue.ts';
import { Driver } from './driver.ts';

export { expect };

export function siteUrl(): string {
  return process.env.PHASEBREAK_URL ?? '';
}

/** Tests load only these, so that they neither slow down nor change as the roster grows. */
const SMALL_INDEX: DataIndex = {
  characters: ['characters/kaiya/character.yaml', 'characters/bollard/character.yaml'],
  stages: ['stages/training.yaml'],
};

/** A browser with no audio and no WebGL, and a small picture. Synthesis and painting would be most of a test's time. */
export function spareTheProcessor(): void {
  Object.assign(window, { AudioContext: undefined });
  const { getContext } = HTMLCanvasElement.prototype;
  Object.assign(HTMLCanvasElement.prototype, {
    getContext(this: HTMLCanvasElement, kind: string, options: unknown) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    },
  });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('#arena { width: 192px; height: 108px }');
  document.adoptedStyleSheets = [sheet];
}

/** `game` drives the page. A test fails if the page throws, or asks another host for anything. */
export const test = base.extend<{ game: Driver }>({
  async game({ page }, use) {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error.stack)));
    page.on('request', (request) => {
      if (request.url().startsWith('http') && !request.url().startsWith(siteUrl())) faults.push(request.url());
    });
    await page.addInitScript(spareTheProcessor);
    await page.route('**/data/index.json', (route) => route.fulfill({ json: SMALL_INDEX }));
    await use(await Driver.attach(page, siteUrl()));
    expect(faults).toEqual([]);
  },
});

/** Checks that a screen is showing, and that axe finds nothing serious on the page. */
export async function expectAccessible(game: Driver, screen: string | undefined): Promise<void> {
  if (screen) await expect(game.screen(screen)).toBeVisible();
  const { violations } = await new AxeBuilder({ page: game.page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${screen}: ${id}: ${html}`))).toEqual([]);
}
