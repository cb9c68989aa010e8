import type { AppContext } from '../../app/context.ts';
import type { Fight, MatchController } from '../../app/fight/controller.ts';
import type { MatchSetup } from '../../core/match.ts';
import { otherSeat, type Seat } from '../../core/seat.ts';
import type { MatchFiles } from '../../lab/replay/format.ts';
import { Recorder } from '../../lab/replay/recorder.ts';
import { PlayedMatch } from '../../net/room/played-match.ts';
import type { Room } from '../../net/room/room.ts';
import type { MatchOutcome } from '../../net/room/room-link.ts';
import type { WatchedMatch } from '../../net/room/watched-match.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import { shareRecordings } from './desync.ts';
import { MatchOverlay } from './match-overlay.tsx';
import { OnlineFeed } from './online-feed.ts';
import { endingOf, nameOf, newsOf, waitOf } from './wording.ts';

export interface OnlineMatchParts {
  readonly room: Room;
  readonly match: PlayedMatch | WatchedMatch;
  readonly setup: MatchSetup;
  readonly files: MatchFiles;
  readonly lineup: Lineup;
  /** Entries for the results, and for a player's menu during the match. */
  resultsEntries(): MenuEntry[];
  readonly delayEntry: MenuEntry;
  showRoom(): void;
}

/** Controls one online match on screen: its overlay, its menu, and what is shown when it ends. */
export class OnlineController implements MatchController {
  readonly inputs: OnlineFeed;
  readonly setup: MatchSetup;
  readonly files: MatchFiles;
  readonly isCpuOnly: boolean;
  private readonly app: AppContext;
  private readonly parts: OnlineMatchParts;
  /** Taken at the start, since a player may have left by the end. */
  private readonly names: readonly [string, string];
  private readonly recorder: Recorder;
  private fight: Fight | undefined;
  private shownOutcome: MatchOutcome | undefined;

  constructor(app: AppContext, parts: OnlineMatchParts) {
    const { room, match, setup, files, lineup } = parts;
    this.app = app;
    this.parts = parts;
    this.setup = setup;
    this.files = files;
    this.isCpuOnly = !(match instanceof PlayedMatch);
    this.names = [nameOf(room, match.info.players[0]), nameOf(room, match.info.players[1])];
    this.inputs = new OnlineFeed(app, match, setup);
    const { stepper } = this.inputs;
    const info = {
      ...lineup,
      stage: lineup.stage.id,
      content: files,
      mode: 'online',
      playedAt: new Date().toISOString(),
    };
    this.recorder = new Recorder(stepper.match, info);
    stepper.listeners.push(() => this.recorder.record(stepper.words));
  }

  get firstPauseEntries(): MenuEntry[] {
    return this.isCpuOnly ? [] : [this.parts.delayEntry];
  }

  get pauseEntries(): MenuEntry[] {
    const run = (): void => {
      this.stop();
      this.parts.showRoom();
    };
    return [{ label: this.isCpuOnly ? 'Back to room' : 'Give up match', run }];
  }

  overlay(): ReturnType<typeof MatchOverlay> {
    const { inputs: feed, parts, names } = this;
    const own = parts.match instanceof PlayedMatch ? parts.match.seat : undefined;
    const label = (seat: Seat): string => (seat === own ? `${names[seat]} (you)` : names[seat]);
    return (
      <MatchOverlay
        names={[label(0), label(1)]}
        figures={() => feed.figures}
        wait={() => (feed.isWaiting ? waitOf(parts.room) : undefined)}
      />
    );
  }

  resultsNote(): string | undefined {
    const { room, match } = this.parts;
    const opponent =
      match instanceof PlayedMatch ? { id: match.opponent, name: this.names[otherSeat(match.seat)] } : undefined;
    return newsOf(room, opponent);
  }

  afterTick(fight: Fight): void {
    this.fight = fight;
    if (this.inputs.isRunning) this.showEnding();
  }

  /** A desync in the last second is found only when the players compare their results. */
  onRoomChange(): void {
    if (this.shownOutcome === 'finished') this.showEnding();
  }

  /** Takes the match off the screen. A player who does that before its end gives it up. */
  stop(): void {
    const { match } = this.parts;
    this.inputs.isRunning = false;
    this.shownOutcome = undefined;
    if (match instanceof PlayedMatch && !match.outcome) match.end('forfeit');
  }

  private showEnding(): void {
    const { app, fight, names } = this;
    const { room, match, resultsEntries, showRoom } = this.parts;
    const { outcome } = match;
    if (!fight || !outcome || outcome === this.shownOutcome) return;
    this.shownOutcome = outcome;
    this.inputs.isRunning = false;
    app.resume();
    if (outcome === 'finished') {
      app.showResults(fight, resultsEntries(), names);
      return;
    }
    const played = match instanceof PlayedMatch ? match : undefined;
    const hasGivenUp = played?.opponentReport?.outcome === 'forfeit';
    const [heading, text] = endingOf(hasGivenUp ? 'forfeit' : outcome, played && names[otherSeat(played.seat)]);
    const answers =
      played && outcome === 'desync' ? shareRecordings(room, played, this.recorder.replay(), app.notify) : undefined;
    app.screens.push(() => (
      <Dialog name="match-ended" heading={heading} answers={answers?.()} cancel="Back to room" onCancel={showRoom}>
        <p role="alert">{text}</p>
      </Dialog>
    ));
  }
}
