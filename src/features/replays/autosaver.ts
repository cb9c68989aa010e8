import type { Fight } from '../../app/fight/controller.ts';
import type { Mode } from '../../app/mode.ts';
import { createMatch } from '../../core/create.ts';
import { hash } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import type { Replay } from '../../lab/replay/format.ts';
import { RecentReplays } from '../../lab/replay/recent-replays.ts';
import { Recorder } from '../../lab/replay/recorder.ts';
import { indexedDbStore } from './indexed-db.ts';

/** A page that is closing gets no time to store anything, so a match is saved this often as it goes. */
const SAVE_EVERY = 2 * TICKS_PER_SECOND;

/** Records every full match, whatever its mode, and saves it. */
export class ReplayAutosaver {
  readonly recentReplays: RecentReplays;
  private readonly recorders = new WeakMap<Fight, Recorder>();
  private readonly playbacks = new WeakMap<Fight, Replay>();
  private fight: Fight | undefined;
  private savedTicks = 0;

  constructor(site: string, notify: (message: string) => void) {
    this.recentReplays = new RecentReplays(indexedDbStore(site), notify, Date.now);
  }

  /** Call with every new fight. The previous one is saved as far as it went. */
  startRecording(fight: Fight, mode: Mode | undefined): void {
    void this.save();
    this.fight = fight;
    this.savedTicks = 0;
    const { lineup, stepper } = fight;
    const { match } = stepper;
    // Not recorded: sparring, whose state is edited during play, and replays, which are recorded already.
    const content = mode && !match.setup.sparring && !this.playbacks.has(fight) && fight.files;
    // Nor is a match that goes on after an edit to its files, since it did not start from its setup.
    if (!content || hash(match) !== hash(createMatch(match.setup))) return;
    const info = { ...lineup, stage: lineup.stage.id, content, mode: mode.id, playedAt: new Date().toISOString() };
    const recorder = new Recorder(match, info);
    this.recorders.set(fight, recorder);
    stepper.listeners.push(() => {
      recorder.record(stepper.words);
      const hasRoundEnded = match.round.phase >= RoundPhase.Result && match.round.frame === 0;
      if (hasRoundEnded || match.tick % SAVE_EVERY === 0) void this.save();
    });
  }

  /** Saves the current match if it has advanced since the last save. Never rejects. */
  async save(): Promise<void> {
    const recorder = this.fight && this.recorders.get(this.fight);
    if (!recorder?.hasFought || recorder.ticks === this.savedTicks) return;
    this.savedTicks = recorder.ticks;
    await this.recentReplays.save(recorder.replay());
  }

  /** Undefined for a fight that is not recorded. */
  replayOf(fight: Fight): Replay | undefined {
    const recorder = this.recorders.get(fight);
    return recorder?.hasFought ? recorder.replay() : undefined;
  }

  /** Notes that a fight is the playback of a replay, so that `rescue` can return that replay. */
  markAsPlayback(fight: Fight, replay: Replay): void {
    this.playbacks.set(fight, replay);
  }

  /**
   * After a crash, returns the replay being recorded or watched. A recording is also saved, with the tick that failed.
   */
  rescue(): Replay | undefined {
    const { fight } = this;
    if (!fight) return undefined;
    try {
      const replay = this.recorders.get(fight)?.replay(fight.stepper.words);
      if (replay) void this.recentReplays.save(replay);
      return replay ?? this.playbacks.get(fight);
    } catch {
      // Whatever broke the game may break this too, and the error must still be shown.
      return undefined;
    }
  }
}
