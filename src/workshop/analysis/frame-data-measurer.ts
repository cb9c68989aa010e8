import { WorkerClient } from '../../browser/worker.ts';
import type { FrameData } from '../../lab/frame-data.ts';
import type { DraftSnapshot } from '../drafts/build.ts';
import type { MeasureDraft } from './frame-data.worker.ts';

/** Measures frame data in a worker, since it plays every move many times. Only the latest request is queued. */
export class FrameDataMeasurer {
  private readonly worker = new WorkerClient<MeasureDraft>(
    new Worker(new URL('./frame-data.worker.ts', import.meta.url), { type: 'module' }),
  );
  private readonly onResult: (frames: FrameData | undefined) => void;
  private queued: DraftSnapshot | undefined;
  private isBusy = false;

  constructor(onResult: (frames: FrameData | undefined) => void) {
    this.onResult = onResult;
  }

  measure(snapshot: DraftSnapshot): void {
    this.queued = this.isBusy ? snapshot : undefined;
    if (this.isBusy) return;
    this.isBusy = true;
    void this.worker
      .run((measureDraft) => measureDraft(snapshot))
      .catch((error: unknown) => void console.error(error))
      .then((frames) => this.finish(frames));
  }

  close(): void {
    this.worker.stop();
  }

  private finish(frames: FrameData | undefined): void {
    this.isBusy = false;
    if (this.queued) this.measure(this.queued);
    else this.onResult(frames);
  }
}
