import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { type BrowserContext, chromium, type Page } from '@playwright/test';
import { launchOptions } from '../chromium/find.ts';
import type { CountingServer } from './server.ts';

export interface Timeline {
  /** When each screen was first on the page. */
  readonly screens: Record<string, number>;
  readonly tasks: { readonly startTime: number; readonly duration: number }[];
  firstTick?: number;
}

declare global {
  interface Window {
    startTimeline: Timeline;
  }
}

/** The two largest fighters and the largest stage that the baseline has too, against the CPU. */
const LINK = '?mode=cpu&p1=pim&p2=wren&stage=harbour';
/** The browser reports no task that is shorter than this. */
const SHORTEST_REPORTED_MS = 50;
/** A browser that has just started is still busy. */
const SETTLE_MS = 1500;
const WAIT = { timeout: 120_000, polling: 10 };

/** Runs `visit` in a browser with a new profile, and so with nothing cached or stored. */
async function withNewProfile<T>(visit: (context: BrowserContext) => Promise<T>): Promise<T> {
  const profile = await mkdtemp(join(tmpdir(), 'phasebreak-'));
  const viewport = { width: 1280, height: 720 };
  const context = await chromium.launchPersistentContext(profile, { ...launchOptions(), viewport });
  try {
    await context.addInitScript({ path: fileURLToPath(new URL('watch-page.js', import.meta.url)) });
    return await visit(context);
  } finally {
    await context.close();
    await rm(profile, { recursive: true, force: true });
  }
}

async function open(context: BrowserContext, url: string): Promise<Page> {
  const page = await context.newPage();
  await sleep(SETTLE_MS);
  await page.goto(url, { waitUntil: 'commit' });
  return page;
}

interface Played extends Timeline {
  readonly firstTick: number;
  /** The gzipped size of each file that was asked for before the first tick. */
  readonly files: Map<string, number>;
}

/** Lets the fight run until it has been under way for this many ticks, and if asked, until the site is saved offline. */
async function play(page: Page, server: CountingServer, ticks: number, waitsForCopy = false): Promise<Played> {
  await page.waitForFunction(
    (least) => window.startTimeline?.firstTick && (window.phasebreak?.fight()?.tick ?? 0) >= least,
    ticks,
    { ...WAIT, polling: 250 },
  );
  if (waitsForCopy)
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, { ...WAIT, polling: 250 });
  const [timeline, origin] = await page.evaluate(() => [window.startTimeline, performance.timeOrigin] as const);
  const { firstTick = Number.NaN } = timeline;
  await page.close();
  return { ...timeline, firstTick, files: server.sentBetween(origin - 1, origin + firstTick) };
}

export interface TitleVisit {
  /** Until the main menu is up, when Enter is pressed as soon as there is a title. */
  readonly titleMillis: number;
  readonly longestTaskMillis: number;
  readonly longestTaskAfterTitleMillis: number;
  readonly files: Map<string, number>;
}

/** A cold visit that presses through the title, the menu and the versus card, and plays Quick fight for six seconds. */
export function visitTitle(server: CountingServer): Promise<TitleVisit> {
  return withNewProfile(async (context) => {
    const page = await open(context, server.url);
    for (const screen of ['title', 'main-menu', 'briefing']) {
      await page.waitForFunction((name) => window.startTimeline?.screens[name], screen, WAIT);
      // The menu is left up until the fight behind it runs, so that loading that fight is measured too.
      if (screen === 'main-menu') await page.waitForFunction(() => window.phasebreak?.fight()?.tick, null, WAIT);
      await page.keyboard.press('Enter');
    }
    const { screens, tasks, files } = await play(page, server, 360);
    const longestAfter = (time: number): number =>
      Math.max(
        SHORTEST_REPORTED_MS,
        ...tasks.filter(({ startTime }) => startTime >= time).map(({ duration }) => duration),
      );
    return {
      titleMillis: screens['main-menu'] ?? Number.NaN,
      longestTaskMillis: longestAfter(0),
      longestTaskAfterTitleMillis: longestAfter(screens.title ?? 0),
      files,
    };
  });
}

export interface LinkVisits {
  readonly coldMillis: number;
  readonly secondMillis: number;
  readonly files: Map<string, number>;
}

/**
 * A cold visit to a fight's link, and then a second one in a new tab. With `waitsForCopy`, the first lasts until the
 * site is saved for offline play, so that the second goes through the service worker, as a player's would.
 */
export function visitLink(server: CountingServer, waitsForCopy: boolean): Promise<LinkVisits> {
  return withNewProfile(async (context) => {
    const cold = await play(await open(context, server.url + LINK), server, 60, waitsForCopy);
    const second = await play(await open(context, server.url + LINK), server, 1);
    return { coldMillis: cold.firstTick, secondMillis: second.firstTick, files: cold.files };
  });
}
