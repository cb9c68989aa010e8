import type { Character } from '../../core/definitions/character.ts';
import type { Gauge } from '../../core/definitions/gauge.ts';
import { CHANGE_TICKS, type GaugeChange } from './gauge-changes.ts';

export const GAUGE_COLOR = '#62e6ff';
export const SPENT_COLOR = '#ffa33d';

/** What a gauge shows in one frame. */
export interface Reading {
  /** How full it is, from 0 to 1. */
  readonly share: number;
  readonly changes: readonly GaugeChange[];
  readonly time: number;
  readonly reducedMotion: boolean;
}

/** The gauges that a form shows: the system's first wheel, or else its own first, goes round the portrait. */
export function shownGauges({ gauges }: Character, form: number): { wheel: Gauge | undefined; others: Gauge[] } {
  const shown = gauges.filter(({ style, forms }) => style !== 'hidden' && forms & (1 << form));
  const wheels = shown.filter(({ style }) => style === 'wheel');
  const wheel = wheels.find(({ isSystem }) => isSystem) ?? wheels[0];
  return { wheel, others: shown.filter((gauge) => gauge !== wheel) };
}

/** How many segments are wholly filled. The margin allows for rounding in `share`. */
export function filledSegments(share: number, segments: number): number {
  return Math.floor(share * segments + 1e-9);
}

/** The part of a change that still shows, as two shares, and how far through its time it is. */
export function extentOf({ from, to, tick }: GaugeChange, { share, time }: Reading): [number, number, number] {
  const age = Math.min(1, Math.max(0, (time - tick + 1) / CHANGE_TICKS));
  return to > from ? [from, Math.min(to, share), age] : [Math.max(to, share), from, age];
}
