/** What the player can choose: automatic, or one of the levels by name. */
export type QualityChoice = 'auto' | keyof typeof NAMED_LEVELS;

/** How much is drawn. Nothing that a player needs to read the fight depends on it. */
export interface Quality {
  /** What the picture's width and height are multiplied by, as far as `scaleOf` allows. */
  readonly scale: number;
  /** The share that is drawn of a moving layer's copies, such as rain, and of each burst's sparks. */
  readonly ornament: number;
  /** Whether the floor, moving layers and particles are filtered. On the canvas, that doubles their cost. */
  readonly isSmooth: boolean;
  /** The same for the fighters. */
  readonly hasSmoothBodies: boolean;
  readonly hasSmears: boolean;
}

/** From the best to the cheapest. */
export const LEVELS: readonly Quality[] = [
  { scale: 1, ornament: 1, isSmooth: true, hasSmoothBodies: true, hasSmears: true },
  { scale: 1, ornament: 0.75, isSmooth: false, hasSmoothBodies: true, hasSmears: true },
  { scale: 5 / 6, ornament: 0.75, isSmooth: false, hasSmoothBodies: true, hasSmears: true },
  { scale: 2 / 3, ornament: 0.5, isSmooth: false, hasSmoothBodies: true, hasSmears: true },
  { scale: 1 / 2, ornament: 0.35, isSmooth: false, hasSmoothBodies: true, hasSmears: true },
  { scale: 1 / 3, ornament: 0.2, isSmooth: false, hasSmoothBodies: false, hasSmears: false },
];

export const NAMED_LEVELS = { high: 0, medium: 3, low: 5 } as const;

/** The HUD's small text needs this many rows of pixels. */
const FEWEST_ROWS = 360;

/** What a level multiplies the width and height by, for a picture of `rows` at its best. */
export function scaleOf({ scale }: Quality, rows: number): number {
  return Math.min(1, Math.max(scale, FEWEST_ROWS / rows));
}
