import type { App } from './app.ts';

/** Pauses the game when its window loses the focus, full screen or the picture, and follows the system's settings. */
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
  // The browser keeps the Esc that ends full screen. `leave` drops it if it does arrive, so that it cannot resume.
  const onWindowed = (): void => {
    if (!app.fights.isUnpausable) leave();
    else if (app.fights.isFighting) notify('An online match cannot pause.');
  };
  addEventListener('blur', leave);
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || onWindowed());
  // Full screen that the page did not ask for, such as F11's, has no `fullscreenchange`.
  matchMedia('(display-mode: fullscreen)').addEventListener('change', ({ matches }) => matches || onWindowed());
  document.addEventListener('visibilitychange', () => document.hidden && leave());
  // Nobody should be hit while they cannot see. The event does not bubble.
  addEventListener('webglcontextlost', onPictureLost, { capture: true });
  matchMedia('(prefers-reduced-motion: reduce)').addEventListener('change', () => app.applySettings());
}
