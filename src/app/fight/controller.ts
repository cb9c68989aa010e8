import type { ComponentChildren } from 'preact';
import type { Match, MatchSetup } from '../../core/match.ts';
import type { Snapshot } from '../../core/snapshot.ts';
import type { MatchStepper } from '../../lab/match-stepper.ts';
import type { MatchFiles } from '../../lab/replay/format.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { MatchPresenter } from './match-presenter.ts';

// The two sides of the contract between the shell and a mode: the shell runs a Fight, and the mode controls it.

/** A match that is on screen. */
export interface Fight {
  readonly controller: MatchController;
  readonly match: Match;
  readonly lineup: Lineup;
  /** The files that the rules and fighters were loaded from, if they are known. */
  readonly files: MatchFiles | undefined;
  readonly stepper: MatchStepper;
  readonly presenter: MatchPresenter;
  readonly isOver: boolean;
  /** Steps one tick with the controller's inputs, and presents it. */
  step(): void;
  /** Cuts the picture to `snapshot`, or with none, to wherever the match has been taken unseen. */
  jump(snapshot?: Snapshot): void;
}

/** Gives one player's input word for the tick about to be stepped. */
export type InputSource = (match: Match) => number;

/** A match that is stepped outside the shell, as an online one is. It goes on behind menus and out of focus. */
export interface MatchFeed {
  /** Steps the match that counts, which the replay and the results come from. The one on screen may be ahead of it. */
  readonly stepper: MatchStepper;
  readonly isRunning: boolean;
  /** What the loop multiplies its tick rate by. */
  pace(shown: Match): number;
  /** Called on every tick of the loop. Brings the match on screen up to date, and returns how many ticks it moved. */
  advance(fight: Fight): number;
}

/** How one match is played: who gives its inputs, how fast it runs, and what happens at its end. */
export interface MatchController {
  readonly inputs: readonly [InputSource, InputSource] | MatchFeed;
  /** The files of the rules and fighters, when they are not the site's own. */
  readonly files?: MatchFiles;
  /** Whether nobody will ever need the fight's controls. */
  readonly isCpuOnly?: boolean;
  /** Replaces parts of the usual setup, which is the player's rules and a fresh seed. */
  readonly setup?: Partial<MatchSetup>;
  /** The match starts only once this has settled. */
  readonly ready?: Promise<unknown>;
  /** Entries for the top of the pause menu, straight after Resume. */
  readonly firstPauseEntries?: readonly MenuEntry[];
  /** Entries for the end of the pause menu. */
  readonly pauseEntries?: readonly MenuEntry[];
  /** Drawn over the fight. */
  overlay?(fight: Fight): ComponentChildren;
  /** A line of news for the victory screen, asked for on every redraw. */
  resultsNote?(): string | undefined;
  /**
   * Asked on every tick of the loop, after the devices are read: how many of the match's ticks that one is worth.
   * 0 holds the match, 0.25 is slow motion and 4 fast forward. It may call `fight.step` and `fight.jump`. Default 1.
   */
  speed?(fight: Fight): number;
  /** Called once, before the first tick. */
  onStart?(fight: Fight): void;
  afterTick?(fight: Fight): void;
  /** Called on the tick that ends the match. */
  onEnd?(fight: Fight): void;
}
