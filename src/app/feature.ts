import type { Rescue } from '../ui/screens/failure.tsx';
import type { MenuEntry } from '../ui/widgets/menu.tsx';
import type { Prompt } from '../ui/widgets/prompts.tsx';
import type { AppContext } from './context.ts';
import type { Fight } from './fight/controller.ts';
import type { MenuSection, Mode, OfferedMode } from './mode.ts';

export interface MainMenuEntry extends MenuEntry {
  readonly section: MenuSection;
}

/**
 * What one folder of `src/features` adds to the game. Every part is optional. The title waits for every feature's own
 * file, so that file imports the rest of its folder only when it is needed.
 */
export interface Feature {
  /** Entries of the main menu. They are listed before the feature's modes. */
  readonly menuEntries?: readonly MainMenuEntry[];
  /** Each mode gets an entry in the main menu, and a link. */
  readonly modes?: readonly OfferedMode[];
  /** Shortcuts for the screens that lead up to a fight. */
  readonly setupPrompts?: readonly Prompt[];
  /** Entries for the pause menu of every fight. */
  pauseEntries?(fight: Fight): readonly MenuEntry[];
  /** Entries for the victory screen, which `back` shows again. */
  resultsEntries?(fight: Fight, back: () => void): readonly MenuEntry[];
  /** Called once, when the first screen is showing. */
  onReady?(): void;
  /** Called once, to download what `onFight` needs. The first fight waits for it. */
  prepareForFights?(): Promise<unknown>;
  /** Called with every new fight, before its first tick. The fight behind the title has no mode. */
  onFight?(fight: Fight, mode: Mode | undefined): void;
  /**
   * Called on each tick of a screen that can wait, and never while a match runs. Returns true if it has opened a screen,
   * which keeps this tick's presses from the menus.
   */
  interruptMenu?(): boolean;
  onPause?(): void;
  /** Called when the player leaves whatever is going on for the title or the main menu. */
  onHome?(): void;
  /** Functions for `window.phasebreak`. They must return copies, so that nothing can be changed through them. */
  readonly windowApi?: Readonly<Record<string, () => unknown>>;
  /** Called when an error ends the game, for anything that the player can still save. */
  rescue?(): Rescue | undefined;
}

/** Makes a feature. The other features do not exist yet, so `app.modes` and `app.setupPrompts` are for later. */
export type CreateFeature = (app: AppContext) => Feature;
