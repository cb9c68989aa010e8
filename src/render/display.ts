import 'pixi.js/unsafe-eval';
import { CanvasRenderer, type Container, type Texture, Ticker, WebGLRenderer } from 'pixi.js';
import { fitPicture, type Size } from './fit.ts';
import { PixelBudget } from './pixel-budget.ts';
import { patchBatchLeak } from './pixi-batch-leak.ts';
import { chooseRenderer, type RendererChoice, type RendererKind, webglDriver } from './renderer-choice.ts';

export type { RendererChoice };

export interface Display {
  readonly kind: RendererKind;
  /** In drawn pixels. A new object after each change. */
  readonly size: Size;
  show(scene: Container): void;
  /** Uploads or rasterises a texture now, so that its first draw does not stall a frame. Call it before `show`. */
  upload(texture: Texture): void;
  destroy(): void;
}

const BACKGROUND = '#0b0a14';

/** Clears the canvas in one pass. Pixi's own clear takes two. */
function clearCanvas({ canvasContext: { rootContext: context }, width, height }: CanvasRenderer): void {
  context.setTransform(1, 0, 0, 1, 0, 0);
  context.globalAlpha = 1;
  context.fillStyle = BACKGROUND;
  context.fillRect(0, 0, width, height);
}

async function startRenderer(kind: RendererKind): Promise<CanvasRenderer | WebGLRenderer> {
  patchBatchLeak();
  const renderer = kind === 'webgl' ? new WebGLRenderer() : new CanvasRenderer();
  await renderer.init({
    background: BACKGROUND,
    clearBeforeRender: kind === 'webgl',
    antialias: true,
    skipExtensionImports: true,
    gcActive: false,
  });
  // Pixi's system ticker would request animation frames of its own.
  Ticker.system.stop();
  return renderer;
}

/** Centres a canvas in `host` and keeps it fitted. Unless `isFixed`, it lowers the resolution when frames are late. */
export async function openDisplay(host: HTMLElement, choice: RendererChoice, isFixed = false): Promise<Display> {
  const kind = chooseRenderer(choice, webglDriver);
  const renderer = await startRenderer(kind);
  const { canvas } = renderer;
  Object.assign(canvas.style, { position: 'absolute', inset: '0', margin: 'auto' });
  if (getComputedStyle(host).position === 'static') host.style.position = 'relative';
  host.append(canvas);

  const budget = new PixelBudget(kind);
  let size: Size = { width: 0, height: 0 };
  let density = 0;
  const fit = (): void => {
    density = devicePixelRatio;
    const room = { width: host.clientWidth || innerWidth, height: host.clientHeight || innerHeight };
    const { css, pixels } = fitPicture(room, density, budget.pixels);
    Object.assign(canvas.style, { width: `${css.width}px`, height: `${css.height}px` });
    if (pixels.width !== size.width || pixels.height !== size.height) size = pixels;
  };
  // A new `size` object makes a paused fight redraw.
  canvas.addEventListener('webglcontextrestored', () => {
    size = { ...size };
  });
  const observer = new ResizeObserver(fit);
  observer.observe(host);
  fit();

  return {
    kind,
    get size(): Size {
      // Moving to another screen changes the density and resizes nothing.
      if (density !== devicePixelRatio) fit();
      return size;
    },
    show(scene) {
      // Resizing wipes the canvas, so it waits for a frame: until then the old picture is stretched.
      if (renderer.width !== size.width || renderer.height !== size.height) renderer.resize(size.width, size.height);
      if (renderer instanceof CanvasRenderer) clearCanvas(renderer);
      renderer.render(scene);
      if (!isFixed && budget.recordFrame(performance.now(), size.width * size.height)) fit();
    },
    upload({ source }) {
      // A canvas defers rasterising until it is first drawn somewhere.
      if (renderer instanceof CanvasRenderer) renderer.canvasContext.rootContext.drawImage(source.resource, 0, 0, 1, 1);
      else renderer.texture.initSource(source);
    },
    destroy() {
      observer.disconnect();
      renderer.destroy({ removeView: true });
    },
  };
}
