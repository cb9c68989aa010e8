import type { ComponentChildren } from 'preact';
import type { AppContext } from '../../app/context.ts';
import { exportReplay } from '../../app/export-replay.ts';
import type { Fight, InputSource, MatchController } from '../../app/fight/controller.ts';
import { cpuAt, prepareCpus } from '../../app/fight/cpu-input.ts';
import { waitFor } from '../../app/flow/wait-for.tsx';
import type { Match, MatchSetup } from '../../core/match.ts';
import { matchWinner } from '../../core/round.ts';
import type { Seat } from '../../core/seat.ts';
import { otherSeat, playerOf } from '../../core/seat.ts';
import type { MatchFiles } from '../../lab/replay/format.ts';
import { formatClock } from '../../lab/replay/format.ts';
import type { PlayableReplay } from '../../lab/replay/verified-replay.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { ReplayAutosaver } from './autosaver.ts';
import { ReplayPlayer } from './player.ts';
import { ReplayBar } from './replay-bar.tsx';
import { showLink } from './sharing.tsx';
import { TakenOver, type TakeOver, TakeOverDialog } from './take-over.tsx';

/** Ticks for each number of the countdown that lets the player get ready to take over. */
const COUNT_TICKS = 24;

/** A take-over in progress. */
interface ActiveTakeOver extends TakeOver {
  readonly from: number;
  readonly opponent: InputSource | undefined;
  countdown: number;
}

/** Controls the match of a replay while it is watched or taken over. */
export class ReplayController implements MatchController {
  readonly inputs = [(match: Match) => this.word(0, match), (match: Match) => this.word(1, match)] as const;
  readonly setup: MatchSetup;
  readonly files: MatchFiles;
  private playback: { readonly fight: Fight; readonly player: ReplayPlayer } | undefined;
  private takeOver: ActiveTakeOver | undefined;
  private choice: TakeOver = { seat: 0, cpu: 0 };
  private readonly app: AppContext;
  private readonly autosaver: ReplayAutosaver;
  private readonly opened: PlayableReplay;
  private readonly back: MenuEntry;

  constructor(app: AppContext, autosaver: ReplayAutosaver, opened: PlayableReplay, back: MenuEntry) {
    this.app = app;
    this.autosaver = autosaver;
    this.opened = opened;
    this.back = back;
    this.setup = opened.setup;
    this.files = opened.replay.content;
  }

  get pauseEntries(): MenuEntry[] {
    const { app, takeOver } = this;
    const { replay } = this.opened;
    if (takeOver) return [...this.retryEntries(takeOver), this.back];
    return [
      { label: 'Export', run: () => app.notify(exportReplay(replay)) },
      { label: 'Copy link', run: () => showLink(app, replay.recording) },
      this.back,
    ];
  }

  onStart(fight: Fight): void {
    this.playback = { fight, player: new ReplayPlayer(fight, this.opened.verified) };
    this.autosaver.markAsPlayback(fight, this.opened.replay);
  }

  speed(): number {
    const { takeOver } = this;
    if (!takeOver) return this.playback?.player.speed ?? 0;
    if (takeOver.countdown === 0) return 1;
    takeOver.countdown--;
    return 0;
  }

  overlay(fight: Fight): ComponentChildren {
    const { match } = fight;
    const { takeOver, playback } = this;
    if (!takeOver)
      return (
        playback && (
          <ReplayBar player={playback.player} onTakeOver={() => this.offerTakeOver(fight)} onMenu={this.app.pause} />
        )
      );
    return (
      <TakenOver
        seat={takeOver.seat}
        name={match.fighters[takeOver.seat].character.name}
        count={() => Math.ceil(takeOver.countdown / COUNT_TICKS)}
        hasRunOut={() => !takeOver.opponent && match.tick > this.opened.verified.length}
      />
    );
  }

  onEnd({ match }: Fight): void {
    const { takeOver } = this;
    if (!takeOver) return;
    const winner = matchWinner(match);
    const heading = winner === 0 ? 'Draw' : winner === playerOf(takeOver.seat) ? 'You win' : 'You lose';
    const [again, leave] = this.retryEntries(takeOver);
    this.app.screens.push(() => (
      <Dialog name="take-over-end" heading={heading} answers={[again]} cancel={leave.label} onCancel={leave.run} />
    ));
  }

  private word(seat: Seat, match: Match): number {
    const { takeOver } = this;
    const { input } = this.app;
    // Either seat's device works: the devices may still be assigned to two players, for their rematch.
    if (takeOver?.seat === seat) return input.word(0) | input.word(1);
    return takeOver?.opponent ? takeOver.opponent(match) : this.opened.verified.input(seat, match);
  }

  private retryEntries({ from }: ActiveTakeOver): [MenuEntry, MenuEntry] {
    return [
      { label: `Retry from ${formatClock(from)}`, run: () => this.goTo(from, this.choice) },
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
      const prepareCpu = (): Promise<boolean> => prepareCpus(app, lineup).then(() => true);
      const isReady = choice.cpu === 0 || (await waitFor(app, 'The CPU is warming up', prepareCpu));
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
    if (!this.playback) return;
    const { fight, player } = this.playback;
    player.pause();
    player.seek(from);
    const opponent = choice?.cpu ? cpuAt(otherSeat(choice.seat), choice.cpu) : undefined;
    this.takeOver = choice && { ...choice, from, opponent, countdown: 3 * COUNT_TICKS };
    // Clear the recorded inputs, so that the button that confirmed the menu does not count as held.
    fight.stepper.words.fill(0);
    this.app.resume();
  }
}
