import type { Page } from '@playwright/test';

declare global {
  interface Window {
    /** Draws the current frame again, this time with WebGL's draw calls on. Added by `drawWebglOnDemand`. */
    drawFrame(): Promise<void>;
  }
}

const SKIP_DRAW_CALLS = `{
  let isDrawing = false;
  for (const name of ['clear', 'drawArrays', 'drawElements', 'blitFramebuffer']) {
    const draw = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...args) {
      if (isDrawing) draw.apply(this, args);
    };
  }
  window.drawFrame = async () => {
    isDrawing = true;
    await window.fakeDevices.frame(0);
    isDrawing = false;
  };
}`;

/** Software WebGL is slow, so this skips its draw calls except in `window.drawFrame`. The renderer's script still runs. */
export async function drawWebglOnDemand(page: Page): Promise<void> {
  await page.addInitScript(SKIP_DRAW_CALLS);
}
