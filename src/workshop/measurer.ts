import type { FrameData } from '../lab/frame-data.ts';
import type { Build } from './build.ts';
import type { Draft } from './drafts/draft.ts';
import type { StartSearch } from './panels/combos.tsx';

export interface Measuring {
  readonly draft: Draft;
  readonly read: Build['read'];
}

/** The combo search has a worker of its own, so that it can be stopped. */
export function comboSearch(request: Measuring): StartSearch {
  return (tell) => {
    const worker = new Worker(new URL('./combos.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => tell(data);
    worker.onerror = ({ message }) => tell({ fault: message ?? 'Check the connection.' });
    worker.postMessage(request);
    return () => worker.terminate();
  };
}

/** Measures frame data in a worker, since it plays every move many times. Only the latest request waits its turn. */
export class Measurer {
  private readonly worker = new Worker(new URL('./measure.worker.ts', import.meta.url), { type: 'module' });
  private next: Measuring | undefined;
  private isBusy = false;

  constructor(onResult: (frames: FrameData | undefined) => void) {
    const finish = (frames: FrameData | undefined): void => {
      this.isBusy = false;
      if (this.next) this.measure(this.next);
      else onResult(frames);
    };
    this.worker.onmessage = ({ data }: MessageEvent<FrameData | undefined>) => finish(data);
    this.worker.onerror = () => finish(undefined);
  }

  measure(request: Measuring): void {
    this.next = this.isBusy ? request : undefined;
    if (!this.isBusy) this.worker.postMessage(request);
    this.isBusy = true;
  }

  close(): void {
    this.worker.terminate();
  }
}
