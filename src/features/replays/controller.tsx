import type { ComponentChildren } from 'preact';
import type { Match, MatchSetup } from '../../core/match.ts';
import { matchWinner } from '../../core/round.ts';
import type { Seat } from '../../input/seats.ts';
import { clockOf } from '../../lab/replay/format.ts';
import type { OpenReel } from '../../lab/replay/reel.ts';
import { ReplayBar } from './replay-bar.tsx';
import { TakenOver, type TakeOver, TakeOverDialog } from './take-over.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Fight } from '../../app/fight/fight.ts';
import type { Game } from '../../app/app.tsx';
import { cpuAt, studyPairing } from '../../app/fight/cpu-input.ts';
import type { Bout, InputSource } from '../../app/mode.ts';
import { exportReplay } from './export.ts';
import { Projector } from './player.ts';
import { showLink } from './sharing.tsx';
import { waitFor } from '../../app/flow/wait-for.tsx';

/** Ticks for each number of the count before a take-over, in which hands find the controls. */
const BEAT = 24;

/** A take-over in progress. */
interface Attempt extends TakeOver {
  readonly from: number;
  readonly opponent: InputSource | undefined;
  countdown: number;
}

/** The bout of one replay being shown: watched, or taken over. */
export class Viewing implements Bout {
  readonly inputs = [(match: Match) => this.word(0, match), (match: Match) => this.word(1, match)] as const;
  readonly setup: MatchSetup;
  private showing: { readonly fight: Fight; readonly projector: Projector } | undefined;
  private attempt: Attempt | undefined;
  private choice: TakeOver = { seat: 0, cpu: 0 };
  private readonly game: Game;
  private readonly opened: OpenReel;
  private readonly back: MenuEntry;

  constructor(game: Game, opened: OpenReel, back: MenuEntry) {
    this.game = game;
    this.opened = opened;
    this.back = back;
    this.setup = opened.setup;
  }

  get pauseEntries(): MenuEntry[] {
    const { game, attempt } = this;
    const { replay } = this.opened;
    if (attempt) return [...this.waysOn(attempt), this.back];
    return [
      { label: 'Export', run: () => game.notify(exportReplay(replay)) },
      { label: 'Copy link', run: () => showLink(game, replay.recording) },
      this.back,
    ];
  }

  onStart(fight: Fight): void {
    const { game, opened } = this;
    const ways = { offerTakeOver: () => this.offerTakeOver(fight), openMenu: () => game.pause() };
    this.showing = { fight, projector: new Projector(fight, opened.reel, ways) };
    game.replays.show(fight, opened.replay);
  }

  speed(): number {
    const { attempt } = this;
    if (!attempt) return this.showing?.projector.speed ?? 0;
    if (attempt.countdown === 0) return 1;
    attempt.countdown--;
    return 0;
  }

  overlay({ match }: Fight): ComponentChildren {
    const { attempt, showing } = this;
    if (!attempt) return showing && <ReplayBar transport={showing.projector} />;
    return (
      <TakenOver
        seat={attempt.seat}
        name={match.fighters[attempt.seat].character.name}
        count={() => Math.ceil(attempt.countdown / BEAT)}
        hasRunOut={() => !attempt.opponent && match.tick > this.opened.reel.length}
      />
    );
  }

  onEnd({ match }: Fight): void {
    const { attempt } = this;
    if (!attempt) return;
    const winner = matchWinner(match);
    const heading = winner === 0 ? 'Draw' : winner === attempt.seat + 1 ? 'You win' : 'You lose';
    const [again, leave] = this.waysOn(attempt);
    this.game.screens.push(() => (
      <Dialog name="take-over-end" heading={heading} answers={[again]} cancel={leave.label} onCancel={leave.run} />
    ));
  }

  private word(seat: Seat, match: Match): number {
    const { attempt } = this;
    const { input } = this.game;
    // The seats may still be those of two players, who have a rematch to come back to.
    if (attempt?.seat === seat) return input.word(0) | input.word(1);
    return attempt?.opponent ? attempt.opponent(match) : this.opened.reel.input(seat, match);
  }

  private waysOn({ from }: Attempt): [MenuEntry, MenuEntry] {
    return [
      { label: `Retry from ${clockOf(from)}`, run: () => this.goTo(from, this.choice) },
      { label: 'Back to replay', run: () => this.goTo(from) },
    ];
  }

  private offerTakeOver({ match, lineup, isOver }: Fight): void {
    const { game } = this;
    if (isOver) {
      game.notify('The match is over here. Go back a little to take over.');
      return;
    }
    const [one, two] = match.setup.characters;
    const begin = async (choice: TakeOver): Promise<void> => {
      this.choice = choice;
      const study = (): Promise<boolean> => studyPairing(game, lineup).then(() => true);
      const isReady = choice.cpu === 0 || (await waitFor(game, 'The CPU is warming up', study));
      if (isReady) this.goTo(match.tick, choice);
    };
    game.screens.push(() => (
      <TakeOverDialog
        names={[one.name, two.name]}
        tick={match.tick}
        first={this.choice}
        onDone={begin}
        onCancel={game.resume}
      />
    ));
  }

  /** Returns to a tick of the replay as it was played: to take over there, or else to watch, paused. */
  private goTo(from: number, choice?: TakeOver): void {
    if (!this.showing) return;
    const { fight, projector } = this.showing;
    projector.hold();
    projector.seek(from);
    const opponent = choice?.cpu ? cpuAt(choice.seat === 0 ? 1 : 0, choice.cpu) : undefined;
    this.attempt = choice && { ...choice, from, opponent, countdown: 3 * BEAT };
    // The recorded buttons are not the player's, so the one that chose this must not count as held.
    fight.words.fill(0);
    this.game.resume();
  }
}
