import { loadavg } from 'node:os';
import type { Browser } from '@playwright/test';
import { percentile } from '../bench/percentile.ts';
import type { Figures, Targets } from '../bench/targets.ts';
import type { FightChoice } from './page.ts';

/** `slowdown` throttles the processor, and `share` is the least part of an empty page's frame rate to keep. */
export const SCREENS = {
  '720p': { viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1, slowdown: 1, share: 0.99 },
  '1080p': { viewport: { width: 1920, height: 1080 }, deviceScaleFactor: 1, slowdown: 1, share: 0.97 },
  phone: { viewport: { width: 844, height: 390 }, deviceScaleFactor: 2, slowdown: 4, share: 0.5 },
} as const;

export type ScreenName = keyof typeof SCREENS;

export interface FrameRateTest {
  readonly screen: ScreenName;
  readonly choice: FightChoice;
  readonly seconds: number;
  readonly runs: number;
}

interface Run {
  readonly share: number;
  readonly lostTicks: number;
  readonly readyMillis: number;
  readonly longestTaskMillis: number;
  /** The main thread's processor time for each frame, which a busy machine hardly changes. */
  readonly frameMillis: number;
}

const EMPTY_SECONDS = 1;

async function runOnce(browser: Browser, url: string, test: FrameRateTest, log: (line: string) => void): Promise<Run> {
  const { viewport, deviceScaleFactor, slowdown } = SCREENS[test.screen];
  const page = await browser.newPage({ viewport, deviceScaleFactor });
  await page.goto(url);
  const tools = await page.context().newCDPSession(page);
  await tools.send('Performance.enable');
  const busySeconds = async (): Promise<number> =>
    (await tools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN;
  const empty = await page.evaluate(([choice, time]) => window.bench.load(choice, time), [
    test.choice,
    EMPTY_SECONDS,
  ] as const);
  await tools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  const { ready, longestTask } = await page.evaluate(() => window.bench.start());
  const intro = await page.evaluate(() => window.bench.playIntro());
  const before = await busySeconds();
  const { frames, seconds, lostTicks, picture } = await page.evaluate((time) => window.bench.play(time), test.seconds);
  const frameMillis = (((await busySeconds()) - before) * 1000) / frames;
  await page.close();
  const rate = frames / seconds;
  log(`${test.choice.stage}, ${test.screen}: ${rate.toFixed(1)} of ${empty.toFixed(1)} fps on ${picture}
  ${frameMillis.toFixed(1)} ms a frame, ${lostTicks} ticks lost, load average ${loadavg()[0]?.toFixed(1)}
  intro: ${(intro.frames / intro.seconds).toFixed(1)} fps on ${intro.picture}, ${intro.lostTicks} ticks lost
  ready in ${ready.toFixed(0)} ms, with a longest task of ${longestTask.toFixed(0)} ms`);
  // An empty page that was itself held up must not flatter the fight.
  const share = Math.min(1, rate / empty);
  return { share, lostTicks, readyMillis: ready, longestTaskMillis: longestTask, frameMillis };
}

function nameOf({ choice, screen }: FrameRateTest, figure: string): string {
  return `${choice.stage} ${screen} ${figure}`;
}

export function frameRateTargets(test: FrameRateTest): Targets {
  return {
    [nameOf(test, 'share')]: { min: SCREENS[test.screen].share, max: 1 },
    [nameOf(test, 'lostTicks')]: { max: 0 },
  };
}

/** Each figure is the median of several runs, since anything else on the machine takes frames too. */
export async function measureFrameRate(
  browser: Browser,
  url: string,
  test: FrameRateTest,
  log: (line: string) => void,
): Promise<Figures> {
  const runs: Run[] = [];
  while (runs.length < test.runs) runs.push(await runOnce(browser, url, test, log));
  const figures = ['share', 'lostTicks', 'frameMillis', 'readyMillis', 'longestTaskMillis'] as const;
  const median = (figure: keyof Run): number =>
    percentile(
      runs.map((run) => run[figure]),
      0.5,
    );
  return Object.fromEntries(figures.map((figure) => [nameOf(test, figure), median(figure)]));
}
