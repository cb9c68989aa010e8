import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { type Browser, type BrowserContextOptions, expect } from '@playwright/test';
import { DataFolder } from '../../src/cli/server/data-folder.ts';
import { serve } from '../../src/cli/server/serve.ts';
import type { OnlineInfo } from '../../src/features/online/describe-room.ts';
import { Driver } from './driver.ts';
import { OUT } from './site.ts';
import { reduceCpuLoad } from './test.ts';

/** One round, against a Bollard who falls to three heavies. */
export const SHORT_MATCH = {
  'rules.yaml': 'rounds: { to_win: 1 }',
  'bollard.yaml': 'format: 1\nextend: bollard\nhealth: 240',
};

/** Serves the built site as `phasebreak play` does, with an author's folder of these files. */
export async function serveFolder(
  files: Record<string, string>,
): Promise<{ url: string; folder: string; close(): Promise<void> }> {
  const folder = await mkdtemp(join(tmpdir(), 'phasebreak-online-'));
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  const address = { host: '127.0.0.1', port: 0 };
  const server = await serve(`${OUT}/site`, new DataFolder(resolve('data'), folder), address, console.error);
  return { url: server.url, folder, close: () => server.close().then(() => rm(folder, { recursive: true })) };
}

/** One person's browser. */
export interface Visitor {
  readonly game: Driver;
  /** Errors that the page has thrown, and any address off this machine that it has asked for. */
  readonly faults: string[];
  /** The addresses of the WebSockets that it has opened, apart from the one for live reload. */
  readonly sockets: string[];
  online(): Promise<OnlineInfo | undefined>;
}

export async function newVisitor(browser: Browser, url: string, options: BrowserContextOptions = {}): Promise<Visitor> {
  const page = await (await browser.newContext({ reducedMotion: 'reduce', ...options })).newPage();
  const [faults, sockets]: [string[], string[]] = [[], []];
  const check = (address: string): void => {
    if (/^(http|ws)/.test(address) && new URL(address).hostname !== '127.0.0.1') faults.push(address);
  };
  page.on('pageerror', (error) => faults.push(String(error.stack)));
  page.on('request', (request) => check(request.url()));
  page.on('websocket', (socket) => {
    if (!socket.url().endsWith('/data/changes')) sockets.push(socket.url());
    check(socket.url());
  });
  await reduceCpuLoad(page);
  const online = (): Promise<OnlineInfo | undefined> =>
    page.evaluate(() => (window.phasebreak as unknown as { online(): OnlineInfo } | undefined)?.online());
  return { game: await Driver.attach(page, url), faults, sockets, online };
}

/** Gives every page frames together, until `isDone`. Packets travel between the frames. */
export async function playUntil(visitors: readonly Visitor[], isDone: () => Promise<unknown>): Promise<void> {
  const step = async (): Promise<boolean> => {
    for (let frame = 0; frame < 4; frame++) await Promise.all(visitors.map(({ game }) => game.ticks(4)));
    return Boolean(await isDone());
  };
  await expect.poll(step, { intervals: [0], timeout: 120_000 }).toBe(true);
}

export async function untilFighting(visitors: readonly Visitor[]): Promise<void> {
  await playUntil(visitors, async () => {
    const fights = await Promise.all(visitors.map(({ game }) => game.page.evaluate(() => window.phasebreak?.fight())));
    return fights.every((fight) => fight?.mode === 'online' && fight.phase === 'Fight');
  });
}

/** The winner walks in and strikes by real keys, while the loser taps down, so that both have to roll back. */
export async function playToResults(winner: Visitor, loser: Visitor, others: readonly Visitor[] = []): Promise<void> {
  const all = [winner, loser, ...others];
  const forward = (await winner.online())?.player === 1 ? 'KeyD' : 'KeyA';
  const isOver = ({ game }: Visitor): Promise<boolean> => game.screen('results').isVisible();
  await winner.game.page.keyboard.down(forward);
  await playUntil(all, async () => {
    if ((await winner.game.fight()).phase === 'Fight') {
      await Promise.all([winner.game.page.keyboard.press('KeyH'), loser.game.page.keyboard.press('KeyS')]);
      await Promise.all(all.map(({ game }) => game.ticks(4)));
      for (let frame = 0; frame < 8; frame++) await Promise.all(all.map(({ game }) => game.ticks(4)));
    } else await winner.game.page.keyboard.up(forward);
    return !(await Promise.all(all.map(isOver))).includes(false);
  });
}

/** Checks that everyone has confirmed the same match, and that no page has had a fault. */
export async function expectSameMatch(visitors: readonly Visitor[]): Promise<void> {
  const [first, ...others] = await Promise.all(visitors.map((visitor) => visitor.online()));
  expect(first?.checks.length).toBeGreaterThan(5);
  for (const other of others)
    expect(other).toMatchObject({ confirmedTick: first?.confirmedTick, checks: first?.checks });
  expect(visitors.flatMap(({ faults }) => faults)).toEqual([]);
}
