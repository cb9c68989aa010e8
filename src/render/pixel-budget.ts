import type { RendererKind } from './renderer-choice.ts';

/** Canvas is chosen where there is no GPU, and then every pixel costs processor time. */
const RANGES = { canvas: [1280 * 720, 1920 * 1080], webgl: [1920 * 1080, 3840 * 2160] } as const;

const FRAMES_JUDGED = 45;
/** Milliseconds between frames: slower than 50 a second, and so long that it was a pause. */
const SLOW = 20;
const PAUSE = 250;
const STEP = 2 / 3;

/** How many pixels may be drawn. It falls, never below a floor, while most frames come late. */
export class PixelBudget {
  pixels: number;
  private readonly least: number;
  private last = Number.NEGATIVE_INFINITY;
  private frames = 0;
  private late = 0;

  constructor(kind: RendererKind) {
    [this.least, this.pixels] = RANGES[kind];
  }

  /** Notes a frame of `drawn` pixels at `now` milliseconds. Returns whether the budget has fallen. */
  note(now: number, drawn: number): boolean {
    const gap = now - this.last;
    this.last = now;
    if (gap > PAUSE || drawn <= this.least || this.pixels === this.least) return false;
    this.late += gap > SLOW ? 1 : 0;
    if (++this.frames < FRAMES_JUDGED) return false;
    const isSlow = this.late > this.frames / 2;
    this.frames = this.late = 0;
    if (isSlow) this.pixels = Math.max(this.least, Math.floor(Math.min(this.pixels, drawn) * STEP));
    return isSlow;
  }
}
