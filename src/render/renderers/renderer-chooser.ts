import { CanvasRenderer } from './canvas-renderer.ts';
import type { Renderer, RendererChoice, RendererKind } from './renderer.ts';
import { probeInPage, probeInWorker, rememberedRenderer } from './renderer-probe.ts';

/** Pixi is downloaded only by those who draw with it. */
async function startWebgl(): Promise<Renderer> {
  return (await import('./webgl-renderer.ts')).startWebglRenderer();
}

/**
 * Says which renderer each fight uses. Left to choose, it starts on the canvas, which is ready at once. It measures
 * WebGL meanwhile, and gives it to the next fight if it is fast.
 */
export class RendererChooser {
  /** Whether WebGL was measured, and is slow. */
  lacksGpu = rememberedRenderer() === 'canvas';
  private readonly stop = new AbortController();
  private latest: Promise<Renderer>;
  /** `unmeasurable` means that a worker could not tell, so the page must. */
  private verdict: RendererKind | 'unmeasured' | 'measuring' | 'unmeasurable';

  constructor(choice: RendererChoice) {
    this.latest = choice === 'webgl' ? startWebgl() : Promise.resolve(new CanvasRenderer());
    this.verdict = choice === 'auto' ? (rememberedRenderer() ?? 'unmeasured') : 'canvas';
  }

  /** Starts the measurement, if one is needed. Call it once the start-up is over. */
  measure(): void {
    if (this.verdict !== 'unmeasured') return;
    this.verdict = 'measuring';
    probeInWorker(this.stop.signal).then((kind) => {
      this.lacksGpu = kind === 'canvas';
      this.verdict = kind ?? 'unmeasurable';
    });
  }

  /** The renderer for a new fight. It rejects only if WebGL was asked for by name, and fails. */
  next(): Promise<Renderer> {
    const { verdict, latest } = this;
    if (verdict !== 'webgl' && verdict !== 'unmeasurable') return latest;
    // Nothing more is to be changed, whether or not WebGL starts.
    this.verdict = 'canvas';
    const kind = verdict === 'webgl' ? Promise.resolve(verdict) : probeInPage();
    this.latest = kind.then((found) => (found === 'webgl' ? startWebgl() : latest)).catch(() => latest);
    return this.latest;
  }

  destroy(): void {
    this.stop.abort();
  }
}
