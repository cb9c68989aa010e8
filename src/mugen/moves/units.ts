import type { Clsn } from '../files/air.ts';
import type { Scale } from '../files/scale.ts';

/** What is written to a YAML file. A key whose value is undefined is left out. */
export type Data = Record<string, unknown>;

export type Span = [first: number, last: number];

export interface Box {
  readonly x: Span;
  readonly y: Span;
}

/** One bar of MUGEN's power is 1000, and one bar of meter is 250. */
const POWER_TO_METER = 4;
const FULL_METER = 1000;
/** The largest length and the largest speed that a file may hold. */
const LONGEST = 10_000;
const FASTEST = 1000;

/** Rounds a number to some decimals, within limits. */
export function bounded(value: number, least: number, most: number, decimals = 0): number {
  // Adding 0 turns -0 into 0.
  return Number(Math.min(most, Math.max(least, value || 0)).toFixed(decimals)) + 0;
}

export function meterOf(power: number): number {
  return bounded(power / POWER_TO_METER, -FULL_METER, FULL_METER);
}

export function roundSpeed(centimetres: number): number {
  return bounded(centimetres, -FASTEST, FASTEST, 2);
}

export function roundLength(centimetres: number): number {
  return bounded(centimetres, -LONGEST, LONGEST);
}

/** Converts a character's pixels to centimetres. */
export class Units {
  readonly scale: Scale;

  constructor(scale: Scale) {
    this.scale = scale;
  }

  whole(pixels: number): number {
    return roundLength(pixels * this.scale.world);
  }

  speed(pixels: number): number {
    return roundSpeed(pixels * this.scale.world);
  }

  /** `stretch` resizes it further, and turns it round if it is negative. */
  box({ left, top, right, bottom }: Clsn, stretch = { x: 1, y: 1 }): Box {
    const extent = (ends: readonly number[], factor: number): Span => {
      const [low = 0, high = 0] = ends.map((end) => bounded(end * factor, -LONGEST, LONGEST - 1)).sort((a, b) => a - b);
      return [low, Math.max(high, low + 1)];
    };
    return { x: extent([left, right], this.scale.x * stretch.x), y: extent([top, bottom], -this.scale.y * stretch.y) };
  }
}

/** The runs of frames for which something holds. Frames count from 1. */
export function spansWhere(flags: readonly boolean[]): Span[] {
  const spans: Span[] = [];
  for (const [index, flag] of flags.entries()) {
    const last = spans.at(-1);
    if (flag && last?.[1] === index) last[1]++;
    else if (flag) spans.push([index + 1, index + 1]);
  }
  return spans;
}

/** A list as YAML gives it: nothing if it is empty, and its item if it has one. */
export function oneOrList<T>(items: readonly T[]): T | readonly T[] | undefined {
  return items.length > 1 ? items : items[0];
}
