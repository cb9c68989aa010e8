import type { Size } from '../fit.ts';

/** Every WebGL device takes a texture with this side, and its square is the largest canvas that Safari gives. */
export const MAX_TEXTURE_SIDE = 4000;

/** Pixels per unit at which art of this size fits a texture: `wanted`, or fewer. */
export function fitDensity(width: number, height: number, wanted: number): number {
  return Math.min(wanted, (MAX_TEXTURE_SIDE - 1) / Math.max(width, height));
}

/** How much painted art may be held. */
export interface ArtBudget {
  /** The most drawn pixels for each CSS pixel. */
  readonly pixelRatio: number;
  readonly stagePixels: number;
  /** The most pixels per centimetre for particles, which have hundreds of frames between them. */
  readonly particleDensity: number;
  /** How many stages, and fighters in one palette, are kept for later once no fight shows them. */
  readonly spareStages: number;
  readonly sparePuppets: number;
}

const PHONE: ArtBudget = { pixelRatio: 2, stagePixels: 17e6, particleDensity: 1.25, spareStages: 0, sparePuppets: 0 };
const DESKTOP: ArtBudget = { pixelRatio: 4, stagePixels: 48e6, particleDensity: 3, spareStages: 2, sparePuppets: 6 };

/** A screen whose shorter side is under this many CSS pixels is a phone's. */
const PHONE_SIDE = 600;

/** `screen` is in CSS pixels. */
export function artBudgetOf({ width, height }: Size): ArtBudget {
  return Math.min(width, height) < PHONE_SIDE ? PHONE : DESKTOP;
}

/** Pixels per centimetre at which `area` square centimetres fit the budget: `wanted`, or fewer. */
export function stageDensityOf(area: number, wanted: number, { stagePixels }: ArtBudget): number {
  // In steps, so that a small edit to one layer seldom repaints the others.
  return Math.min(wanted, Math.max(1, Math.floor(Math.sqrt(stagePixels / area) * 8)) / 8);
}
