import type { Controls } from '../content/controls/load.ts';
import { Input } from '../input/input.ts';
import { readKeyLayout } from '../input/labels.ts';
import { watchKeyboard } from '../input/sources/keyboard.ts';
import { Pads } from '../input/sources/pads.ts';
import type { Game } from './app.tsx';
import type { Saved } from './storage/saved-records.ts';

/** The page's devices. Once `stopped` is aborted, keys go back to the browser. */
export async function connectInput(controls: Controls, saved: Saved, stopped: AbortSignal): Promise<Input> {
  const keys = watchKeyboard(window, (control) => !stopped.aborted && input.claims(control));
  const input: Input = new Input(controls, keys, new Pads(() => navigator.getGamepads()), {
    load: (id) => saved.controls.value.devices[id] ?? {},
    save: (id, setup) => saved.controls.update((all) => ({ ...all, devices: { ...all.devices, [id]: setup } })),
  });
  if (matchMedia('(pointer: coarse)').matches) input.use(input.screen);
  addEventListener('pointerdown', ({ pointerType }) => {
    if (pointerType === 'touch') input.use(input.screen);
  });
  input.keyLayout = await readKeyLayout(navigator);
  return input;
}

/** Ties the game to what happens to its window. */
export function watchPage(game: Game): void {
  const leave = (): void => {
    game.input.releaseAll();
    game.pause();
  };
  const onPictureLost = (): void => {
    game.pause();
    game.notify('The browser took the picture away. If it does not come back, reload, or choose Canvas in Options.');
  };
  addEventListener('blur', leave);
  document.addEventListener('visibilitychange', () => document.hidden && leave());
  // Nobody should be hit while they cannot see. The event does not bubble.
  addEventListener('webglcontextlost', onPictureLost, { capture: true });
  matchMedia('(prefers-reduced-motion: reduce)').addEventListener('change', () => game.applyPreferences());
}
