/** Asks for one track, or with none named, for every effect. */
export interface Order {
  readonly rate: number;
  readonly track?: string;
}

export interface Recording {
  readonly name: string;
  readonly file: Blob;
}

/** Synthesises off the main thread, and returns a way to call the order off. A failure costs only the sound. */
export function record(order: Order, deliver: (recording: Recording) => void): () => void {
  const warn = (cause: unknown): void => console.warn(`Could not make the ${order.track ?? 'effects'} sound:`, cause);
  try {
    const worker = new Worker(new URL('./studio.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Recording>): void => deliver(data);
    worker.onerror = (event): void => {
      event.preventDefault();
      warn(event.message ?? 'its worker did not load');
    };
    worker.postMessage(order);
    return () => worker.terminate();
  } catch (cause) {
    warn(cause);
    return () => {};
  }
}
