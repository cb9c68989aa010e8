import { entryIn, numberIn, sectionOf, type TextFile } from './sections.ts';

/** Centimetres to one of the character's pixels. */
export interface Scale {
  /** For speeds, positions and distances. */
  readonly world: number;
  /** For sprites and Clsn boxes, which `xscale` and `yscale` in [Size] also resize. */
  readonly x: number;
  readonly y: number;
}

export const STANDARD_WIDTH = 320;

/** A usual fighter on MUGEN's standard screen is a little over 100 pixels tall, which this makes as tall as ours. */
export const STANDARD_PIXEL = 1.75;

/** `width` is the first number of `localcoord`. */
export function scaleOf(width: number, constants: TextFile | undefined): Scale {
  const world = (STANDARD_PIXEL * STANDARD_WIDTH) / width;
  const resized = (key: string): number => {
    const factor = numberIn(entryIn(sectionOf(constants, 'size'), key)?.value) ?? 1;
    return world * (factor > 0 ? factor : 1);
  };
  return { world, x: resized('xscale'), y: resized('yscale') };
}
