import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { type Key, type LivePage, PATIENCE } from './live-page.ts';

const RESULTS = '[data-screen=results]';
const MATCH_MS = 180_000;

/** Two rounds to win, each of a few heavies. Everyone starts with Kaiya. */
export const BRISK_MATCH = { 'kaiya.yaml': 'format: 1\nextend: kaiya\nhealth: 300' };

export async function untilFighting(pages: readonly LivePage[]): Promise<void> {
  for (const page of pages)
    await expect.poll(() => page.fight(), PATIENCE).toMatchObject({ mode: 'online', phase: 'Fight' });
}

/** Makes a room, joins it and starts its first match. Returns the room's code. */
export async function startMatch(host: LivePage, guest: LivePage, url: string, guestUrl = url): Promise<string> {
  const code = await host.makeRoom(url);
  await guest.joinRoom(guestUrl, code);
  // The buttons move as the line above them changes.
  for (const page of [host, guest]) await page.untilText('.room .status', 'It is your turn');
  for (const page of [host, guest]) await page.click('Ready');
  await untilFighting([host, guest]);
  return code;
}

async function hold({ page }: LivePage, key: Key, ms: number): Promise<void> {
  await page.keyboard.down(key);
  await sleep(ms);
  await page.keyboard.up(key);
}

/** The winner walks in and strikes once, while the loser ducks, so that each has the other's input to guess. */
export async function exchangeBlows(winner: LivePage, loser: LivePage): Promise<void> {
  const forward = (await winner.online()).player === 1 ? 'KeyD' : 'KeyA';
  await Promise.all([hold(winner, forward, 400), hold(loser, 'KeyS', 150)]);
  await hold(winner, 'KeyH', 50);
  await sleep(400);
}

export async function playToResults(winner: LivePage, loser: LivePage): Promise<void> {
  const deadline = Date.now() + MATCH_MS;
  while (!(await winner.text(RESULTS))) {
    expect(await winner.text('[data-screen]:not([data-screen=results])'), 'a screen over the match').toBe('');
    expect(Date.now(), 'the match should have ended').toBeLessThan(deadline);
    // Keys pressed as the results open would choose from them.
    const fighters = (await winner.fight())?.fighters ?? [];
    await (fighters.every(({ health }) => health > 0) ? exchangeBlows(winner, loser) : sleep(200));
  }
}

/** Checks that every page has confirmed the same match, to the same winner, with no fault. */
export async function expectSameMatch(pages: readonly LivePage[], winnerName: string): Promise<void> {
  for (const page of pages) await page.untilText(RESULTS, `Victory for ${winnerName}`);
  const infos = await Promise.all(pages.map((page) => page.online()));
  const [first] = infos;
  expect(first?.checks.length).toBeGreaterThan(10);
  for (const info of infos) expect(info).toMatchObject({ confirmedTick: first?.confirmedTick, checks: first?.checks });
  for (const page of pages) expect((await page.networkUse()).faults).toEqual([]);
  console.table(infos.map(({ checks, ...figures }) => figures));
}
