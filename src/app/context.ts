import type { Sound } from '../audio/sound.ts';
import type { InputDevices } from '../input/input-devices.ts';
import type { Lineup } from '../ui/select/lineup.ts';
import type { MenuEntry } from '../ui/widgets/menu.tsx';
import type { Prompt } from '../ui/widgets/prompts.tsx';
import type { Fight } from './fight/controller.ts';
import type { Mode, OfferedMode } from './mode.ts';
import type { ScreenStack } from './screen-stack.tsx';
import type { Settings } from './settings.ts';
import type { SiteContent } from './site/content.ts';
import type { SavedRecords } from './storage/saved-records.ts';

/** All that a feature is given of the shell. */
export interface AppContext {
  /** The site's rules, fighters and stages. */
  readonly content: SiteContent;
  readonly input: InputDevices;
  readonly sound: Sound;
  readonly screens: ScreenStack;
  readonly settings: Settings;
  readonly storage: SavedRecords;
  /** The modes of every feature. One feature reaches another's mode by its id, as a link does. */
  readonly modes: readonly OfferedMode[];
  /** The shortcuts that features offer on every screen that leads up to a fight. */
  readonly setupPrompts: readonly Prompt[];
  notify(message: string): void;
  /** Starts a match as soon as it can be drawn. */
  play(mode: Mode, lineup: Lineup): void;
  /** A random lineup. Where it can be, it is the one behind the title, which needs no more downloading. */
  randomLineup(): Promise<Lineup>;
  pause(): void;
  /** Closes every screen, which lets the fight go on. */
  resume(): void;
  /** Shows the victory screen with a mode's own entries. `names` says what to call the two players. */
  showResults(fight: Fight, entries: readonly MenuEntry[], names?: readonly [string, string]): void;
  /** What the features add to a victory screen, for a mode that has its own. `back` shows that screen again. */
  resultsEntries(fight: Fight, back: () => void): MenuEntry[];
  /** Leaves whatever is going on for the main menu. */
  goHome(): void;
}
