import { type Display, openDisplay, type RendererChoice } from '../../render/display.ts';
import type { AppContext } from '../context.ts';

// What a fight needs and the title does not. It is one module so that it downloads together.

export { resumeAfterEdit } from '../../lab/resume-after-edit.ts';
export { createFightView } from '../../render/fight-view.ts';
export { FightOverlay } from '../../ui/fight/fight-overlay.tsx';
export { showPause } from '../flow/pause.tsx';
export { showResults } from '../flow/results.tsx';
export { MatchPresenter } from './match-presenter.ts';
export { RunningFight } from './running-fight.ts';

/** A stored choice of renderer that no longer works must not keep the player from the options. */
export function openAnyDisplay(
  host: HTMLElement,
  choice: RendererChoice,
  { settings, notify }: AppContext,
): Promise<Display> {
  const { quality } = settings.value;
  return openDisplay(host, choice, quality).catch((error: unknown) => {
    if (choice === 'canvas') throw error;
    notify('WebGL could not be started, so the game is drawn without it.');
    return openDisplay(host, 'canvas', quality);
  });
}
