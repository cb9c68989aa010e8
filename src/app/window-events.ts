import type { App } from './app.ts';
import { keepKeysInFrame } from './frame-keys.ts';

/** Pauses the game when its window loses the focus or the picture, and follows the system's settings. */
export function watchWindow(app: App): void {
  const { input, pause, notify } = app.context;
  const leave = (): void => {
    input.releaseAll();
    if (!app.fights.isUnpausable) pause();
  };
  const onPictureLost = (): void => {
    pause();
    notify('The browser took the picture away. If it does not come back, reload, or choose Canvas in Options.');
  };
  keepKeysInFrame();
  addEventListener('blur', leave);
  document.addEventListener('visibilitychange', () => document.hidden && leave());
  // Nobody should be hit while they cannot see. The event does not bubble.
  addEventListener('webglcontextlost', onPictureLost, { capture: true });
  matchMedia('(prefers-reduced-motion: reduce)').addEventListener('change', () => app.applySettings());
}
