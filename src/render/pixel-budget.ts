import type { RendererKind } from './renderer-choice.ts';

/** The lowest and highest pixel counts. Canvas is used where there is no GPU, so its pixels cost processor time. */
const RANGES = { canvas: [960 * 540, 1920 * 1080], webgl: [1920 * 1080, 3840 * 2160] } as const;

const FRAMES_PER_PERIOD = 45;
/** Milliseconds between frames: above `SLOW` a frame is late (under 50 a second), and above `PAUSE` it is ignored. */
const SLOW = 20;
const PAUSE = 250;
const STEP = 0.55;

/** Dynamic resolution: the pixel limit falls while frames are late, and rises once they have long been on time. */
export class PixelBudget {
  pixels: number;
  private readonly range: readonly [number, number];
  private last = Number.NEGATIVE_INFINITY;
  private frames = 0;
  private late = 0;
  /**
   * Sampling periods in a row with no late frame, and how many earn a step up. That doubles each time, so it settles.
   */
  private goodPeriods = 0;
  private goodPeriodsNeeded = 20;

  constructor(kind: RendererKind) {
    this.range = RANGES[kind];
    this.pixels = this.range[1];
  }

  /** Records a frame of `drawn` pixels at `now` milliseconds. Returns whether the budget has changed. */
  recordFrame(now: number, drawn: number): boolean {
    const gap = now - this.last;
    this.last = now;
    if (gap > PAUSE) return false;
    this.late += gap > SLOW ? 1 : 0;
    if (++this.frames < FRAMES_PER_PERIOD) return false;
    const { pixels, late } = this;
    const [least, most] = this.range;
    this.frames = this.late = 0;
    this.goodPeriods = late > 0 ? 0 : this.goodPeriods + 1;
    if (late > FRAMES_PER_PERIOD / 4 && drawn > least) {
      this.pixels = Math.max(least, Math.floor(Math.min(pixels, drawn) * STEP));
    } else if (this.goodPeriods >= this.goodPeriodsNeeded && pixels < most) {
      this.pixels = Math.min(most, Math.ceil(pixels / STEP));
      this.goodPeriods = 0;
      this.goodPeriodsNeeded *= 2;
    }
    return this.pixels !== pixels;
  }
}
