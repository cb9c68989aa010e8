import type { LoadedCharacter } from '../content/character/load.ts';
import type { Lineup } from '../ui/select/lineup.ts';
import type { MatchController } from './fight/controller.ts';

/** The groups of the main menu. */
export type MenuSection = 'fight' | 'learn' | 'more' | 'settings';

/** What the menu and a link need to know of a mode before its code has downloaded. */
export interface ModeInfo {
  /** Its `mode=` in a link. */
  readonly id: string;
  readonly name: string;
  /** One line about it, for the main menu. */
  readonly blurb: string;
  readonly section: MenuSection;
  /** How many people are at the controls. One may use every device; two have one each. */
  readonly players: 1 | 2;
  /** Whether it is left out of the main menu. A link still opens it. */
  readonly isHidden?: boolean;
  /** Whether nobody plays, so that nobody is shown the controls. */
  readonly isWatched?: boolean;
  /** Whether a link to it opens screens, through `openWith`, in place of a fight. */
  readonly opensOnScreens?: boolean;
}

export interface OfferedMode extends ModeInfo {
  /** Downloads the mode's code. */
  load(): Promise<Mode>;
}

/** A way to play. */
export interface Mode extends ModeInfo {
  /** Called when it is chosen in the main menu. It leads, by whatever screens, to `app.play`. */
  open(): void;
  /** The same mode with its CPU at a level, as `level=` in a link asks. */
  atLevel?(level: number): Mode;
  /** Called by a link in place of playing at once. `fighter` is the link's `p1`, if it has one. */
  openWith?(fighter: LoadedCharacter | undefined): void;
  /** Called for every match, rematches too. */
  createController(lineup: Lineup): MatchController;
}
