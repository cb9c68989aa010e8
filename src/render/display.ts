import 'pixi.js/unsafe-eval';
import { CanvasRenderer, type Container, type Texture, Ticker, WebGLRenderer } from 'pixi.js';
import { plugBatchLeak } from './batches.ts';
import { fitPicture, type Size } from './fit.ts';
import { PixelBudget } from './pixel-budget.ts';
import { chooseRenderer, type RendererChoice, type RendererKind, webglDriver } from './renderer-choice.ts';

export type { RendererChoice };

export interface Display {
  readonly kind: RendererKind;
  /** In drawn pixels. A new object after each change. */
  readonly size: Size;
  show(scene: Container): void;
  /** Does now what the first drawing of a texture would cost. Call it before `show`. */
  ready(texture: Texture): void;
  destroy(): void;
}

const BACKGROUND = '#0b0a14';

/** Pixi's own clearing goes over a canvas twice. */
function wipe({ canvasContext: { rootContext: pen }, width, height }: CanvasRenderer): void {
  pen.setTransform(1, 0, 0, 1, 0, 0);
  pen.globalAlpha = 1;
  pen.fillStyle = BACKGROUND;
  pen.fillRect(0, 0, width, height);
}

async function startRenderer(kind: RendererKind): Promise<CanvasRenderer | WebGLRenderer> {
  plugBatchLeak();
  const renderer = kind === 'webgl' ? new WebGLRenderer() : new CanvasRenderer();
  await renderer.init({
    background: BACKGROUND,
    clearBeforeRender: kind === 'webgl',
    antialias: true,
    skipExtensionImports: true,
    gcActive: false,
  });
  // Pixi's housekeeping would ask for animation frames of its own.
  Ticker.system.stop();
  return renderer;
}

/** Puts a canvas in the middle of `host`, and keeps it fitted. Unless it `isFixed`, it sheds pixels when frames come late. */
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
  // A new size has a still picture drawn again.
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
      if (renderer instanceof CanvasRenderer) wipe(renderer);
      renderer.render(scene);
      if (!isFixed && budget.note(performance.now(), size.width * size.height)) fit();
    },
    ready({ source }) {
      // A canvas only notes what is painted on it, until it is drawn.
      if (renderer instanceof CanvasRenderer) renderer.canvasContext.rootContext.drawImage(source.resource, 0, 0, 1, 1);
      else renderer.texture.initSource(source);
    },
    destroy() {
      observer.disconnect();
      renderer.destroy({ removeView: true });
    },
  };
}
