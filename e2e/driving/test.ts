import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import type { DataIndex } from '../../src/content/data-index.ts';
import { Driver } from './driver.ts';

export { expect };

export function siteUrl(): string {
  return process.env.PHASEBREAK_URL ?? '';
}

/** Tests load only these fighters and this stage, so that they neither slow down nor change as the roster grows. */
const SMALL_INDEX: DataIndex = {
  characters: ['characters/kaiya/character.yaml', 'characters/bollard/character.yaml'],
  stages: ['stages/training.yaml'],
};

function disableAudio(): void {
  Object.assign(window, { AudioContext: undefined });
}

function disableWebgl(): void {
  const { getContext } = HTMLCanvasElement.prototype;
  Object.assign(HTMLCanvasElement.prototype, {
    getContext(this: HTMLCanvasElement, kind: string, options: unknown) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    },
  });
}

export function disableOfflineCopy(): void {
  Reflect.deleteProperty(Navigator.prototype, 'serviceWorker');
}

function shrinkPicture(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('#arena { width: 192px; height: 108px }');
  document.adoptedStyleSheets = [sheet];
}

export const CPU_SAVING_SCRIPTS = [disableAudio, disableWebgl, disableOfflineCopy, shrinkPicture] as const;

/** Turns off audio, WebGL and the offline copy, and shrinks the picture, since synthesis and painting would be most of a test's time. */
export async function reduceCpuLoad(page: Page): Promise<void> {
  for (const script of CPU_SAVING_SCRIPTS) await page.addInitScript(script);
}

/** The Workshop's editor needs real frames. Only the game, in its iframe, keeps the fake requestAnimationFrame. */
export async function keepRealFrames(page: Page): Promise<void> {
  await page.addInitScript(() => {
    for (const name of top === window ? (['requestAnimationFrame', 'cancelAnimationFrame'] as const) : [])
      Object.defineProperty(window, name, { value: window[name], writable: false });
  });
}

/** `game` drives the page. A test fails if the page throws, or asks another host for anything. */
export const test = base.extend<{ game: Driver; allowWebgl: boolean }>({
  /** Leaves WebGL on, and the picture as large as the viewport. */
  allowWebgl: [false, { option: true }],
  async game({ page, allowWebgl }, use) {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error.stack)));
    page.on('request', (request) => {
      if (request.url().startsWith('http') && !request.url().startsWith(siteUrl())) errors.push(request.url());
    });
    for (const script of allowWebgl ? [disableAudio, disableOfflineCopy] : CPU_SAVING_SCRIPTS)
      await page.addInitScript(script);
    await page.route('**/data/index.json', (route) => route.fulfill({ json: SMALL_INDEX }));
    await use(await Driver.attach(page, siteUrl()));
    expect(errors).toEqual([]);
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
