import { gzipSync } from 'node:zlib';
import { type Browser, expect } from '@playwright/test';

/** Every file that a cold start asks for, through the title and the menu, until a fight is running. */
export async function measureDownload(browser: Browser, url: string): Promise<Record<string, number>> {
  const context = await browser.newContext();
  const asked = new Set<string>();
  context.on('request', (request) => asked.add(request.url()));
  const page = await context.newPage();
  await page.goto(url);
  for (const screen of ['title', 'main-menu', 'briefing']) {
    await expect(page.locator(`[data-screen=${screen}]`)).toBeVisible({ timeout: 60_000 });
    await page.keyboard.press('Enter');
  }
  await page.waitForFunction(() => window.phasebreak?.fight()?.mode === 'cpu');
  await context.close();

  const files = [...asked].filter((file) => file.startsWith(url));
  let bytes = 0;
  for (const file of files) bytes += gzipSync(await (await fetch(file)).arrayBuffer()).length;
  return { downloadKilobytes: bytes / 1000, downloadFiles: files.length };
}
