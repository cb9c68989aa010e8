import type { Page } from '@playwright/test';

/**
 * Gives every match in the page this seed, which it takes from the top 31 bits of Math.random. The lower bits must
 * still vary, because the workers' requests are told apart by them.
 */
export async function fixMatchSeed(page: Page, seed: number): Promise<void> {
  await page.addInitScript(`{ const { random } = Math; Math.random = () => (${seed} + random() / 2) / 2 ** 31; }`);
}
