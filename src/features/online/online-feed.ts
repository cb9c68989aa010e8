import type { AppContext } from '../../app/context.ts';
import type { Fight, MatchFeed } from '../../app/fight/controller.ts';
import type { Match, MatchSetup } from '../../core/match.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import type { MatchStepper } from '../../lab/match-stepper.ts';
import { MOST_PREDICTED, RollbackSession } from '../../net/rollback/session.ts';
import type { SpectatorSession } from '../../net/rollback/spectator.ts';
import { PlayedMatch } from '../../net/room/played-match.ts';
import type { WatchedMatch } from '../../net/room/watched-match.ts';
import { paceOf } from '../../render/effects/ko-slow-motion.ts';

/** A wait shorter than this many ticks is not explained. */
const LONG_WAIT_TICKS = 45;

/** Joins a room's match to the fight on screen and to the player's controls. */
export class OnlineFeed implements MatchFeed {
  readonly match: PlayedMatch | WatchedMatch;
  readonly session: RollbackSession | SpectatorSession;
  readonly stepper: MatchStepper;
  isRunning = true;
  /** The HUD's line about the link. It changes once a second, so that it can be read. */
  figures = '';
  private readonly app: AppContext;
  private waitedTicks = 0;
  private loopTicks = 0;
  private deepestRollback = 0;

  constructor(app: AppContext, match: PlayedMatch | WatchedMatch, setup: MatchSetup) {
    this.app = app;
    this.match = match;
    this.session = match.begin(setup);
    this.stepper = this.session.confirmed.stepper;
  }

  get isWaiting(): boolean {
    return this.waitedTicks >= LONG_WAIT_TICKS;
  }

  pace(shown: Match): number {
    // The slow motion starts late enough for both players to have confirmed the KO, so that both slow on one tick.
    return this.session.pace * paceOf(shown, MOST_PREDICTED);
  }

  advance({ match: shown }: Fight): number {
    const { match, session, app } = this;
    if (!this.isRunning) return 0;
    const rolledBack = session instanceof RollbackSession ? session.rolledBackTicks : 0;
    // Behind a menu, the fighter stands still.
    const word = app.screens.isEmpty ? app.input.word(0) : 0;
    const ticks = match instanceof PlayedMatch ? Number(match.advance(word)) : match.advance();
    this.waitedTicks = ticks > 0 ? 0 : this.waitedTicks + 1;
    this.updateFigures(rolledBack);
    // The last ticks may be confirmed while the match waits, and their result must still be shown.
    const moved = Math.max(ticks, Number(match.outcome === 'finished'));
    if (moved > 0) session.showIn(shown);
    return moved;
  }

  private updateFigures(rolledBackBefore: number): void {
    const { session } = this;
    if (!(session instanceof RollbackSession)) {
      this.figures = 'Watching';
      return;
    }
    this.deepestRollback = Math.max(this.deepestRollback, session.rolledBackTicks - rolledBackBefore);
    if (this.loopTicks++ % TICKS_PER_SECOND !== 0) return;
    const ping = session.pingMs === undefined ? '–' : Math.round(session.pingMs);
    this.figures = `Ping ${ping} ms · Delay ${session.delay} · Rollback ${this.deepestRollback}`;
    this.deepestRollback = 0;
  }
}
