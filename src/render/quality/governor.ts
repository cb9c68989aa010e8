import { TICKS_PER_SECOND } from '../../core/units.ts';
import { LEVELS } from './levels.ts';

/** In milliseconds: the time since the frame before, and how long this one held the main thread. */
export interface FrameTiming {
  readonly gap: number;
  readonly work: number;
  /** Whether the frame was held up on purpose, so that only its work says anything of the level. */
  readonly isWarmingUp?: boolean;
}

const TICK = 1000 / TICKS_PER_SECOND;
const LOWEST = LEVELS.length - 1;
/** A gap this long, which the frame's own work does not explain, is a pause. */
const PAUSE = 250;
/** The frames that are judged together. */
const WINDOW = 120;
/** Frames that are ignored after a change, which resizes the canvas. */
const SETTLING = 2;
/** The fewest frames whose average means anything. */
const SAMPLE = 20;
/** The gap of a late frame, as a share of the display's period. */
const LATE = 1.4;
/** Work, as a share of the period: enough to lose ticks, far too much, about to be too much, heavy, and light enough for a step up. */
const STALLING = 4;
const OVERWHELMING = 2.2;
const FULL = 0.9;
const HEAVY = 0.65;
const LIGHT = 0.6;
/** Late frames in the window that lower the level: with heavy work, and with another cause, such as the GPU. */
const LATE_WHEN_HEAVY = 3;
const LATE_OTHERWISE = 8;
/** Frames to wait before a step up. The wait grows each time that a step up is undone within `TRIAL` frames. */
const FIRST_WAIT = 150;
const LONGEST_WAIT = 36_000;
const TRIAL = 1800;

function meanGapOf(frames: readonly FrameTiming[]): number {
  return frames.reduce((sum, { gap }) => sum + gap, 0) / frames.length;
}

function workAt(frames: readonly FrameTiming[], share: number): number {
  // A typed array sorts with no calls back into script, and this runs several times a frame.
  return new Float64Array(frames.map(({ work }) => work)).sort()[Math.floor(frames.length * share)] ?? 0;
}

/** Chooses a quality level from the timing of frames: down at once when they are late, and up again with care. */
export class QualityGovernor {
  /** An index into `LEVELS`. */
  level = 0;
  /** Milliseconds between frames when the game is not what holds them up. */
  period = TICK;
  private frames: FrameTiming[] = [];
  private lastWork = 0;
  private framesAtLevel = 0;
  private framesSinceRise = Number.POSITIVE_INFINITY;
  private wait = FIRST_WAIT;
  /** How things stood before the current series of steps down. */
  private before: { readonly level: number; readonly gap: number } | undefined;

  record(frame: FrameTiming): void {
    if (frame.gap > Math.max(PAUSE, frame.work * 2)) return;
    this.framesSinceRise++;
    const isStalling = Math.min(frame.work, this.lastWork) > this.period * STALLING;
    this.lastWork = frame.work;
    if (isStalling && this.level < LOWEST) this.moveTo(LOWEST);
    if (++this.framesAtLevel <= SETTLING) return;
    const { frames } = this;
    if (frames.push(frame) > WINDOW) frames.shift();
    if (frames.length >= SAMPLE) this.period = Math.max(TICK, Math.min(this.period, meanGapOf(frames) * 1.02));
    const late = frames.filter(({ gap, isWarmingUp }) => !isWarmingUp && gap > this.period * LATE).length;
    const steps = this.stepsDown(late);
    if (steps > 0) this.lower(steps);
    else if (frames.length === WINDOW) {
      this.before = undefined;
      if (this.level > 0 && this.framesAtLevel >= this.wait && this.hasRoom(late)) this.raise();
    }
  }

  private stepsDown(late: number): number {
    const { frames, period } = this;
    if (frames.length < LATE_WHEN_HEAVY) return 0;
    const lately = workAt(frames.slice(-LATE_WHEN_HEAVY), 0) / period;
    if (lately > OVERWHELMING) return Math.ceil(lately);
    const usually = frames.length < SAMPLE ? 0 : workAt(frames.slice(-SAMPLE), 0.25) / period;
    if (usually > FULL) return usually > LATE ? 2 : 1;
    if (frames.length >= SAMPLE * 3 && workAt(frames, 0.9) > period * FULL) return 1;
    if (late >= LATE_WHEN_HEAVY && workAt(frames, 0.75) > period * HEAVY) return 1;
    if (late < LATE_OTHERWISE || meanGapOf(frames) < period * 1.05) return 0;
    return late === frames.length ? 2 : 1;
  }

  private hasRoom(late: number): boolean {
    return late < LATE_WHEN_HEAVY && workAt(this.frames, 0.9) < this.period * LIGHT;
  }

  private lower(steps: number): void {
    const { frames, before, level } = this;
    const gap = meanGapOf(frames);
    if (level < LOWEST) {
      this.before ??= { level, gap };
      const undoesRise = this.framesSinceRise < TRIAL;
      if (undoesRise) this.wait = Math.min(LONGEST_WAIT, this.wait * 4);
      this.framesSinceRise = Number.POSITIVE_INFINITY;
      this.moveTo(Math.min(LOWEST, level + (undoesRise ? 1 : steps)));
    } else if (workAt(frames, 0.75) < TICK * HEAVY) {
      // The cheapest picture is late with time to spare, so the display or a battery saver sets the pace.
      this.period = gap;
      this.before = undefined;
      this.moveTo(before && gap > before.gap * 0.9 ? before.level : level);
    }
  }

  private raise(): void {
    this.framesSinceRise = 0;
    this.moveTo(this.level - 1);
  }

  private moveTo(level: number): void {
    this.level = level;
    this.frames = [];
    this.framesAtLevel = 0;
  }
}
