import type { Fight } from '../../app/fight/controller.ts';
import type { Mode } from '../../app/mode.ts';
import { createMatch } from '../../core/create.ts';
import { hash } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { Archive } from '../../lab/replay/archive.ts';
import { contentOf } from '../../lab/replay/content.ts';
import type { Replay } from '../../lab/replay/format.ts';
import { Recorder } from '../../lab/replay/recorder.ts';
import { browserVault } from './indexed-db.ts';

/** Records every real match, whatever its mode, and keeps it. */
export class ReplayAutosaver {
  readonly archive: Archive;
  private readonly recorders = new WeakMap<Fight, Recorder>();
  private readonly shown = new WeakMap<Fight, Replay>();
  private fight: Fight | undefined;
  private keptTicks = 0;

  constructor(notify: (message: string) => void) {
    this.archive = new Archive(browserVault(), notify, Date.now);
  }

  /** Call with every new fight. The one before it is kept as far as it went. */
  follow(fight: Fight, mode: Mode | undefined): void {
    void this.keep();
    this.fight = fight;
    this.keptTicks = 0;
    const { match, lineup, stepper } = fight;
    // Sparring is meddled with as it goes, and a replay's fighters are not the site's: neither is recorded.
    const content = mode && !match.setup.sparring && contentOf(lineup.fighters);
    // Nor is a match that goes on after an edit to its files, since it did not start from its setup.
    if (!content || hash(match) !== hash(createMatch(match.setup))) return;
    const occasion = { ...lineup, stage: lineup.stage.id, content, mode: mode.id, playedAt: new Date().toISOString() };
    const recorder = new Recorder(match, occasion);
    this.recorders.set(fight, recorder);
    stepper.listeners.push(() => {
      recorder.record(stepper.words);
      // A page that is closing gets no time to store anything, so each round is kept as it ends.
      if (match.round.phase >= RoundPhase.Result && match.round.frame === 0) void this.keep();
    });
  }

  /** Keeps the present match as it stands, if there is more of it than last time. Never rejects. */
  async keep(): Promise<void> {
    const recorder = this.fight && this.recorders.get(this.fight);
    if (!recorder?.hasFought || recorder.ticks === this.keptTicks) return;
    this.keptTicks = recorder.ticks;
    await this.archive.keep(recorder.replay());
  }

  /** Undefined for a fight that is not recorded. */
  replayOf(fight: Fight): Replay | undefined {
    const recorder = this.recorders.get(fight);
    return recorder?.hasFought ? recorder.replay() : undefined;
  }

  /** Notes that a fight is the showing of a replay. */
  show(fight: Fight, replay: Replay): void {
    this.shown.set(fight, replay);
  }

  /** After an error: what was being played or watched. A match is kept too, with the tick that failed. */
  rescue(): Replay | undefined {
    const { fight } = this;
    if (!fight) return undefined;
    try {
      const replay = this.recorders.get(fight)?.replay(fight.stepper.words);
      if (replay) void this.archive.keep(replay);
      return replay ?? this.shown.get(fight);
    } catch {
      // Whatever broke the game may break this too, and the error must still be shown.
      return undefined;
    }
  }
}
