import type { ComponentChildren } from 'preact';
import type { LoadedCharacter } from '../content/character/load.ts';
import type { Match, MatchSetup } from '../core/match.ts';
import type { Lineup } from '../ui/select/lineup.ts';
import type { MenuEntry } from '../ui/widgets/menu.tsx';
import type { Fight } from './fight/fight.ts';
import type { Game } from './app.tsx';

/** Gives one player's input word for the tick about to be stepped. */
export type InputSource = (match: Match) => number;

/** How one match is played. */
export interface Bout {
  readonly inputs: readonly [InputSource, InputSource];
  /** Whether nobody will ever need the fight's controls. */
  readonly isCpuOnly?: boolean;
  /** Replaces parts of the usual setup: the player's rules and a fresh seed. */
  readonly setup?: Partial<MatchSetup>;
  /** The match starts only once this has settled. */
  readonly ready?: Promise<unknown>;
  /** Added to the pause menu. */
  readonly pauseEntries?: readonly MenuEntry[];
  /** The same, but straight after Resume. */
  readonly firstPauseEntries?: readonly MenuEntry[];
  /** Drawn over the fight. */
  overlay?(fight: Fight): ComponentChildren;
  /**
   * Asked on every tick of the loop, after the devices are read: how many of the match's ticks that one is worth.
   * 0 holds the match, 0.25 is slow motion and 4 fast forward. It may call `fight.step` and `fight.jump`. Left out: 1.
   */
  speed?(fight: Fight): number;
  /** Called once, before the first tick. */
  onStart?(fight: Fight): void;
  afterTick?(fight: Fight): void;
  /** Called on the tick that ends the match. */
  onEnd(fight: Fight): void;
}

/** A way to play. Add it to `MODES`, and it is in the main menu and can be linked to. */
export interface Mode {
  /** Its `mode=` in a link. */
  readonly id: string;
  readonly name: string;
  readonly blurb: string;
  /** People at the controls. One may use every device; two have one each. */
  readonly players: 1 | 2;
  /** Chosen in the main menu: leads, by whatever screens, to `game.play`. */
  open(game: Game): void;
  /** Nobody plays, so nobody is shown the controls. */
  readonly isWatched?: boolean;
  /** The same mode with its CPU at a level, as `level=` in a link asks. */
  atLevel?(level: number): Mode;
  /** Opened by a link, in place of playing at once. `fighter` is its `p1`, if it has one. */
  enter?(game: Game, fighter: LoadedCharacter | undefined): void;
  /** Called for every match, rematches too. */
  bout(game: Game, lineup: Lineup): Bout;
}
