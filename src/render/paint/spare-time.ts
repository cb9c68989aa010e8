import { type BakeQueue, runBakeQueue } from './bake-queue.ts';
import type { Texture } from './texture.ts';

/** With no frame for this long, the picture is standing still behind a menu. */
const STILL_MILLISECONDS = 100;
const SLICE_MILLISECONDS = 6;
/** A machine with no time to spare still gets through the queue. */
const FRAMES_PER_FORCED_STEP = 6;

/** Works through a queue in the time that frames leave over, and in short slices while none are being drawn. */
export class SpareTimePainter {
  private readonly upload: (texture: Texture) => void;
  private queue: BakeQueue | undefined;
  private framesWithNoTime = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(upload: (texture: Texture) => void) {
    this.upload = upload;
  }

  /** Replaces the queue. */
  start(queue: BakeQueue): void {
    this.queue = queue;
    this.resumeIn(STILL_MILLISECONDS);
  }

  get isBusy(): boolean {
    return this.queue !== undefined;
  }

  /** Call once a frame is on its way to the screen, with the clock's time at which to stop. */
  afterFrame(deadline: number): void {
    const mayRun = performance.now() < deadline || ++this.framesWithNoTime % FRAMES_PER_FORCED_STEP === 0;
    if (mayRun ? this.run(deadline) : this.isBusy) this.resumeIn(STILL_MILLISECONDS);
  }

  stop(): void {
    this.queue = undefined;
    clearTimeout(this.timer);
  }

  private run(deadline: number): boolean {
    if (this.queue && !runBakeQueue(this.queue, this.upload, deadline)) this.stop();
    return this.isBusy;
  }

  private resumeIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (this.run(performance.now() + SLICE_MILLISECONDS)) this.resumeIn(SLICE_MILLISECONDS);
    }, milliseconds);
  }
}
