import { runInWorker } from '../../browser/worker.ts';
import type { MeasureFillRate } from './fill-rate.worker.ts';
import type { RendererKind } from './renderer.ts';

/** Millions of pixels a second: a 1280x720 picture, covered seven times over in each frame. */
const LEAST_FILL_RATE = 400;
const STORAGE_KEY = 'phasebreak.renderer';
const DAY = 24 * 60 * 60 * 1000;
/** A low rate may come from a busy moment, so it is trusted for less time. */
const KEPT_FOR: Readonly<Record<RendererKind, number>> = { canvas: DAY, webgl: 30 * DAY };

/** What is stored. `machine` tells when the browser or the screen has changed. */
interface Measurement {
  readonly format: 1;
  readonly machine: string;
  readonly fill_rate: number;
  readonly time: number;
}

function kindFor(fillRate: number): RendererKind {
  return fillRate >= LEAST_FILL_RATE ? 'webgl' : 'canvas';
}

function thisMachine(): string {
  const sides = [screen.width, screen.height].sort((a, b) => b - a);
  return `${navigator.userAgent} ${sides.join('x')}`;
}

/** The renderer that an earlier visit measured to be right, unless that is out of date. */
export function rememberedRenderer(): RendererKind | undefined {
  try {
    const { machine, fill_rate, time }: Measurement = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '');
    const kind = kindFor(fill_rate);
    return machine === thisMachine() && Math.abs(Date.now() - time) < KEPT_FOR[kind] ? kind : undefined;
  } catch {
    // Storage is blocked, or holds nothing that can be read.
    return undefined;
  }
}

function remember(fillRate: number): RendererKind {
  const measurement: Measurement = {
    format: 1,
    machine: thisMachine(),
    fill_rate: Math.round(fillRate),
    time: Date.now(),
  };
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(measurement));
  } catch {
    // The next visit measures again.
  }
  return kindFor(fillRate);
}

/** Measures WebGL without holding up the page. Undefined if the browser has no WebGL in workers. */
export async function probeInWorker(signal: AbortSignal): Promise<RendererKind | undefined> {
  const fillRate = await runInWorker<MeasureFillRate, number | undefined>(
    () => new Worker(new URL('./fill-rate.worker.ts', import.meta.url), { type: 'module' }),
    (measure) => measure(),
    signal,
  ).catch(() => undefined);
  return fillRate === undefined ? undefined : remember(fillRate);
}

/** Measures WebGL on the main thread, so it is only for use between fights. */
export async function probeInPage(): Promise<RendererKind> {
  const { measureFillRate } = await import('./fill-rate.ts');
  return remember(measureFillRate(document.createElement('canvas')) ?? 0);
}
