import type { RendererKind } from './renderer-choice.ts';

/** Canvas is chosen where there is no GPU, and then every pixel costs processor time. */
const RANGES = { canvas: [960 * 540, 1920 * 1080], webgl: [1920 * 1080, 3840 * 2160] } as const;

const FRAMES_JUDGED = 45;
/** Milliseconds between frames: slower than 50 a second, and so long that it was a pause. */
const SLOW = 20;
const PAUSE = 250;
const STEP = 0.55;

/** How many pixels may be drawn. It falls while frames come late, and climbs again once they have long been on time. */
export class PixelBudget {
  pixels: number;
  private readonly range: readonly [number, number];
  private last = Number.NEGATIVE_INFINITY;
  private frames = 0;
  private late = 0;
  /** Spells of frames with none late, and how many earn a step up. Each step asks for more, so it settles. */
  private calm = 0;
  private patience = 20;

  constructor(kind: RendererKind) {
    this.range = RANGES[kind];
    this.pixels = this.range[1];
  }

  /** Notes a frame of `drawn` pixels at `now` milliseconds. Returns whether the budget has changed. */
  note(now: number, drawn: number): boolean {
    const gap = now - this.last;
    this.last = now;
    if (gap > PAUSE) return false;
    this.late += gap > SLOW ? 1 : 0;
    if (++this.frames < FRAMES_JUDGED) return false;
    const { pixels, late } = this;
    const [least, most] = this.range;
    this.frames = this.late = 0;
    this.calm = late > 0 ? 0 : this.calm + 1;
    if (late > FRAMES_JUDGED / 4 && drawn > least) {
      this.pixels = Math.max(least, Math.floor(Math.min(pixels, drawn) * STEP));
    } else if (this.calm >= this.patience && pixels < most) {
      this.pixels = Math.min(most, Math.ceil(pixels / STEP));
      this.calm = 0;
      this.patience *= 2;
    }
    return this.pixels !== pixels;
  }
}
