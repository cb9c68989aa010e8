import type { Browser } from '@playwright/test';
import { drawWebglOnDemand } from '../../e2e/driving/webgl.ts';
import { percentile } from '../bench/percentile.ts';

interface TraceEvent {
  readonly name: string;
  readonly tid: number;
  /** Microseconds: when it began, how long it lasted, and how much of that its thread was running. */
  readonly ts: number;
  readonly dur?: number;
  readonly tdur?: number;
}

const FRAME = 1000 / 60;
const TICKS = 1200;
const FIGHTS = ['p1=kaiya&p2=bollard&stage=harbour', 'p1=wren&p2=pim&stage=foundry'];
const SCRIPT = ['FireAnimationFrame', 'FunctionCall', 'TimerFire', 'EventDispatch', 'RunMicrotasks'];

/** Software WebGL could not fill a whole window in time, and its script is the same at any size. */
const VIEWPORT = { width: 256, height: 144 };

/** Gives each frame exactly one tick, however late it comes, and marks it in the trace. */
function runOneTickPerFrame(frame: number): void {
  const request = requestAnimationFrame;
  let [last, now] = [0, 0];
  // The seed is fixed, and the low bits vary for the ids of requests to workers.
  const { random } = Math;
  Math.random = () => 0.5 + random() / 2 ** 32;
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      if (time !== last) {
        [last, now] = [time, now + frame];
        console.timeStamp();
      }
      callback(now);
    });
}

/** Milliseconds of processor time in the page's scripts, for each frame. Garbage collection inside them counts. */
function scriptTimes(events: readonly TraceEvent[]): number[] {
  const marks = events.filter(({ name }) => name === 'TimeStamp').sort((a, b) => a.ts - b.ts);
  const scripts = events
    .filter(({ name, tid }) => tid === marks[0]?.tid && SCRIPT.includes(name))
    .sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0));
  const times = marks.map(() => 0);
  let [frame, busyUntil] = [0, 0];
  for (const { ts, dur = 0, tdur = 0 } of scripts) {
    if (ts < busyUntil) continue;
    busyUntil = ts + dur;
    while ((marks[frame + 1]?.ts ?? Number.POSITIVE_INFINITY) <= busyUntil) frame++;
    times[frame] = (times[frame] ?? 0) + tdur / 1000;
  }
  return times;
}

async function traceFight(browser: Browser, url: string): Promise<number[]> {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addInitScript(runOneTickPerFrame, FRAME);
  // In software, the draw calls would take the processor from the script that is being timed.
  await drawWebglOnDemand(page);
  await page.goto(`${url}&renderer=webgl`);
  const waitOptions = { polling: 250, timeout: 600_000 };
  await page.waitForFunction(() => window.phasebreak?.fight(), undefined, waitOptions);
  // A press lets the sound start.
  await page.keyboard.press('KeyZ');
  await page.waitForFunction(() => window.phasebreak?.fight()?.phase === 'Fight', undefined, waitOptions);
  const end = TICKS + (await page.evaluate(() => window.phasebreak?.fight()?.tick ?? 0));
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await page.waitForFunction((tick) => (window.phasebreak?.fight()?.tick ?? 0) >= tick, end, waitOptions);
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  await page.close();
  return scriptTimes(traceEvents);
}

/** Watches two level 5 CPUs, with sound, on WebGL. The canvas is judged by its frame rate, in `bench:render`. */
export async function measureFrames(browser: Browser, url: string): Promise<Record<string, number>> {
  const times: number[] = [];
  for (const fight of FIGHTS) times.push(...(await traceFight(browser, `${url}?mode=watch&${fight}`)));
  return {
    webglScriptMillis: percentile(times, 0.5),
    webglScript99Millis: percentile(times, 0.99),
    webglScript99OfFrame: percentile(times, 0.99) / FRAME,
  };
}
