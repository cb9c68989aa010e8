import type { Size } from '../fit.ts';

/** Every WebGL device takes a texture with this side, and its square is the largest canvas that Safari gives. */
export const MAX_TEXTURE_SIDE = 4000;

/** Pixels per unit at which art of this size fits a texture: `wanted`, or fewer. */
export function fitDensity(width: number, height: number, wanted: number): number {
  return Math.min(wanted, (MAX_TEXTURE_SIDE - 1) / Math.max(width, height));
}

/** How much painted scenery may be held. */
export interface StageBudget {
  readonly pixels: number;
  /** How many stages are kept for later, once no fight shows them. */
  readonly spareStages: number;
}

/** A screen whose shorter side is under this many CSS pixels is a phone's. */
const PHONE_SIDE = 600;

/** `screen` is in CSS pixels. */
export function stageBudgetOf(screen: Size): StageBudget {
  return Math.min(screen.width, screen.height) < PHONE_SIDE
    ? { pixels: 18_000_000, spareStages: 0 }
    : { pixels: 48_000_000, spareStages: 2 };
}

/** Pixels per centimetre at which `area` square centimetres fit the budget: `wanted`, or fewer. */
export function stageDensityOf(area: number, wanted: number, { pixels }: StageBudget): number {
  // In steps, so that a small edit to one layer seldom repaints the others.
  return Math.min(wanted, Math.max(1, Math.floor(Math.sqrt(pixels / area) * 8)) / 8);
}
