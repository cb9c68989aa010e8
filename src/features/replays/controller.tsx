import type { ComponentChildren } from 'preact';
import type { AppContext } from '../../app/context.ts';
import type { Fight, InputSource, MatchController } from '../../app/fight/controller.ts';
import { cpuAt, studyPairing } from '../../app/fight/cpu-input.ts';
import { waitFor } from '../../app/flow/wait-for.tsx';
import type { Match, MatchSetup } from '../../core/match.ts';
import { matchWinner } from '../../core/round.ts';
import type { Seat } from '../../core/seat.ts';
import { otherSeat, playerOf } from '../../core/seat.ts';
import { clockOf } from '../../lab/replay/format.ts';
import type { OpenReel } from '../../lab/replay/reel.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { ReplayAutosaver } from './autosaver.ts';
import { exportReplay } from './export.ts';
import { ReplayPlayer } from './player.ts';
import { ReplayBar } from './replay-bar.tsx';
import { showLink } from './sharing.tsx';
import { TakenOver, type TakeOver, TakeOverDialog } from './take-over.tsx';

/** Ticks for each number of the count before a take-over, in which hands find the controls. */
const COUNT_TICKS = 24;

/** A take-over in progress. */
interface Attempt extends TakeOver {
  readonly from: number;
  readonly opponent: InputSource | undefined;
  countdown: number;
}

/** Controls the match of a replay while it is watched or taken over. */
export class ReplayController implements MatchController {
  readonly inputs = [(match: Match) => this.word(0, match), (match: Match) => this.word(1, match)] as const;
  readonly setup: MatchSetup;
  private showing: { readonly fight: Fight; readonly player: ReplayPlayer } | undefined;
  private attempt: Attempt | undefined;
  private choice: TakeOver = { seat: 0, cpu: 0 };
  private readonly app: AppContext;
  private readonly autosaver: ReplayAutosaver;
  private readonly opened: OpenReel;
  private readonly back: MenuEntry;

  constructor(app: AppContext, autosaver: ReplayAutosaver, opened: OpenReel, back: MenuEntry) {
    this.app = app;
    this.autosaver = autosaver;
    this.opened = opened;
    this.back = back;
    this.setup = opened.setup;
  }

  get pauseEntries(): MenuEntry[] {
    const { app, attempt } = this;
    const { replay } = this.opened;
    if (attempt) return [...this.retryEntries(attempt), this.back];
    return [
      { label: 'Export', run: () => app.notify(exportReplay(replay)) },
      { label: 'Copy link', run: () => showLink(app, replay.recording) },
      this.back,
    ];
  }

  onStart(fight: Fight): void {
    this.showing = { fight, player: new ReplayPlayer(fight, this.opened.reel) };
    this.autosaver.show(fight, this.opened.replay);
  }

  speed(): number {
    const { attempt } = this;
    if (!attempt) return this.showing?.player.speed ?? 0;
    if (attempt.countdown === 0) return 1;
    attempt.countdown--;
    return 0;
  }

  overlay(fight: Fight): ComponentChildren {
    const { match } = fight;
    const { attempt, showing } = this;
    if (!attempt)
      return (
        showing && (
          <ReplayBar player={showing.player} onTakeOver={() => this.offerTakeOver(fight)} onMenu={this.app.pause} />
        )
      );
    return (
      <TakenOver
        seat={attempt.seat}
        name={match.fighters[attempt.seat].character.name}
        count={() => Math.ceil(attempt.countdown / COUNT_TICKS)}
        hasRunOut={() => !attempt.opponent && match.tick > this.opened.reel.length}
      />
    );
  }

  onEnd({ match }: Fight): void {
    const { attempt } = this;
    if (!attempt) return;
    const winner = matchWinner(match);
    const heading = winner === 0 ? 'Draw' : winner === playerOf(attempt.seat) ? 'You win' : 'You lose';
    const [again, leave] = this.retryEntries(attempt);
    this.app.screens.push(() => (
      <Dialog name="take-over-end" heading={heading} answers={[again]} cancel={leave.label} onCancel={leave.run} />
    ));
  }

  private word(seat: Seat, match: Match): number {
    const { attempt } = this;
    const { input } = this.app;
    // The seats may still be those of two players, who have a rematch to come back to.
    if (attempt?.seat === seat) return input.word(0) | input.word(1);
    return attempt?.opponent ? attempt.opponent(match) : this.opened.reel.input(seat, match);
  }

  private retryEntries({ from }: Attempt): [MenuEntry, MenuEntry] {
    return [
      { label: `Retry from ${clockOf(from)}`, run: () => this.goTo(from, this.choice) },
      { label: 'Back to replay', run: () => this.goTo(from) },
    ];
  }

  private offerTakeOver({ match, lineup, isOver }: Fight): void {
    const { app } = this;
    if (isOver) {
      app.notify('The match is over here. Go back a little to take over.');
      return;
    }
    const [one, two] = match.setup.characters;
    const begin = async (choice: TakeOver): Promise<void> => {
      this.choice = choice;
      const study = (): Promise<boolean> => studyPairing(app, lineup).then(() => true);
      const isReady = choice.cpu === 0 || (await waitFor(app, 'The CPU is warming up', study));
      if (isReady) this.goTo(match.tick, choice);
    };
    app.screens.push(() => (
      <TakeOverDialog
        names={[one.name, two.name]}
        tick={match.tick}
        first={this.choice}
        onDone={begin}
        onCancel={app.resume}
      />
    ));
  }

  /** Returns to a tick of the replay as it was played: to take over there, or else to watch, paused. */
  private goTo(from: number, choice?: TakeOver): void {
    if (!this.showing) return;
    const { fight, player } = this.showing;
    player.hold();
    player.seek(from);
    const opponent = choice?.cpu ? cpuAt(otherSeat(choice.seat), choice.cpu) : undefined;
    this.attempt = choice && { ...choice, from, opponent, countdown: 3 * COUNT_TICKS };
    // The recorded buttons are not the player's, so the one that chose this must not count as held.
    fight.stepper.words.fill(0);
    this.app.resume();
  }
}
