import { nextTask } from '../browser/next-task.ts';
import { at } from '../util/lists.ts';
import { fitPicture, type Size } from './fit.ts';
import { pixelRatio } from './paint/screen-budget.ts';
import { QualityGovernor } from './quality/governor.ts';
import { LEVELS, NAMED_LEVELS, type Quality, type QualityChoice, scaleOf } from './quality/levels.ts';
import type { Renderer, RendererChoice, RendererKind } from './renderers/renderer.ts';
import { RendererChooser } from './renderers/renderer-chooser.ts';

export type { QualityChoice, RendererChoice };

export interface FrameWork {
  draw(): void;
  /** Called after the frame, with the clock's time at which the next one needs the thread. */
  useSpareTime(deadline: number): void;
  /** Whether frames are being held up on purpose, to paint ahead. */
  readonly isWarmingUp: boolean;
}

export interface Display {
  /** The renderer that is on screen. */
  readonly kind: RendererKind;
  /** In drawn pixels. A new object whenever the picture must be drawn again. */
  readonly size: Size;
  readonly quality: Quality;
  /** Pins the quality, or leaves it to follow the frame rate. It takes effect at once. */
  chooseQuality(choice: QualityChoice): void;
  /** The renderer for a new fight. It takes over the screen with its first frame. */
  nextRenderer(): Promise<Renderer>;
  show(renderer: Renderer, work: FrameWork): void;
  destroy(): void;
}

/** Canvas is used where there is no GPU, so its pixels cost processor time. */
const MOST_PIXELS: Readonly<Record<RendererKind, number>> = { canvas: 1920 * 1080, webgl: 3840 * 2160 };
/** The share of a frame that may be filled by painting ahead. */
const USABLE_SHARE = 0.7;
/** Frames before WebGL is measured, so that it takes nothing from the start-up. */
const FRAMES_BEFORE_MEASURING = 30;

function isSameSize(one: Size, other: Size): boolean {
  return one.width === other.width && one.height === other.height;
}

class FittedDisplay implements Display {
  quality = at(LEVELS, 0);
  private readonly host: HTMLElement;
  private readonly chooser: RendererChooser;
  private readonly governor = new QualityGovernor();
  private readonly observer = new ResizeObserver(() => this.fit());
  private choice: QualityChoice;
  private shown: Renderer;
  /** The pixel limit follows the newest renderer, so that a fight that is loading is painted for its own size. */
  private newest: RendererKind;
  private drawnSize: Size = { width: 0, height: 0 };
  private density = 0;
  private frames = 0;
  private lastRefresh = Number.NEGATIVE_INFINITY;

  constructor(host: HTMLElement, chooser: RendererChooser, renderer: Renderer, choice: QualityChoice) {
    this.host = host;
    this.chooser = chooser;
    this.choice = choice;
    this.shown = renderer;
    this.newest = renderer.kind;
    if (getComputedStyle(host).position === 'static') host.style.position = 'relative';
    this.mount();
    this.observer.observe(host);
  }

  get kind(): RendererKind {
    return this.shown.kind;
  }

  get size(): Size {
    // Moving to another screen changes the density and resizes nothing.
    if (this.density !== pixelRatio()) this.fit();
    return this.drawnSize;
  }

  chooseQuality(choice: QualityChoice): void {
    if (choice === this.choice) return;
    this.choice = choice;
    this.fit();
    this.drawnSize = { ...this.drawnSize };
  }

  async nextRenderer(): Promise<Renderer> {
    const renderer = await this.chooser.next();
    if (renderer.kind !== this.newest) {
      this.newest = renderer.kind;
      this.fit();
    }
    return renderer;
  }

  show(renderer: Renderer, { draw, useSpareTime, isWarmingUp }: FrameWork): void {
    const start = performance.now();
    // The timeline's time is that of the display's refresh, however long the ticks before this call took.
    const refresh = Number(document.timeline.currentTime ?? start);
    const gap = refresh - this.lastRefresh;
    this.lastRefresh = refresh;
    if (renderer !== this.shown) this.replace(renderer);
    // Resizing wipes the canvas, so it waits for a frame: until then the old picture is stretched.
    renderer.begin(this.size);
    draw();
    renderer.end();
    if (++this.frames === FRAMES_BEFORE_MEASURING) this.chooser.measure();
    // A canvas is rasterised after the frame's scripts, and before the next task.
    nextTask().then(() => {
      if (this.choice === 'auto') this.governor.record({ gap, work: performance.now() - start, isWarmingUp });
      useSpareTime(refresh + this.governor.period * USABLE_SHARE);
      if (this.wantedQuality() !== this.quality) this.fit();
    });
  }

  destroy(): void {
    this.observer.disconnect();
    this.chooser.destroy();
    this.shown.canvas.remove();
    this.shown.destroy();
  }

  private mount(): void {
    const { canvas } = this.shown;
    Object.assign(canvas.style, { position: 'absolute', inset: '0', margin: 'auto' });
    canvas.addEventListener('webglcontextrestored', () => {
      this.drawnSize = { ...this.drawnSize };
    });
    this.host.append(canvas);
    this.fit();
  }

  private replace(renderer: Renderer): void {
    this.shown.canvas.remove();
    this.shown.destroy();
    this.shown = renderer;
    this.mount();
  }

  private wantedQuality(): Quality {
    return at(LEVELS, this.choice === 'auto' ? this.governor.level : NAMED_LEVELS[this.choice]);
  }

  private fit(): void {
    const { host } = this;
    this.density = pixelRatio();
    this.quality = this.wantedQuality();
    const room = { width: host.clientWidth || innerWidth, height: host.clientHeight || innerHeight };
    const { css, pixels } = fitPicture(room, this.density, MOST_PIXELS[this.newest]);
    Object.assign(this.shown.canvas.style, { width: `${css.width}px`, height: `${css.height}px` });
    const scale = scaleOf(this.quality, pixels.height);
    const size = { width: Math.round(pixels.width * scale), height: Math.round(pixels.height * scale) };
    // With no GPU, smooth enlarging takes the browser most of a frame. By a whole number, it can do without.
    const isBlocky = this.chooser.lacksGpu && scale < 1 && Number.isInteger(1 / scale);
    this.shown.canvas.style.imageRendering = isBlocky ? 'pixelated' : '';
    if (!isSameSize(size, this.drawnSize)) this.drawnSize = size;
  }
}

/** Centres a canvas in `host` and keeps it fitted. Rejects if `choice` is WebGL, and that cannot be started. */
export async function openDisplay(
  host: HTMLElement,
  choice: RendererChoice,
  quality: QualityChoice = 'auto',
): Promise<Display> {
  const chooser = new RendererChooser(choice);
  return new FittedDisplay(host, chooser, await chooser.next(), quality);
}
